package org.tesseral.store.commit;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tesseral.io.Location;
import org.tesseral.job.Json;
import org.tesseral.store.Totals;
import org.tesseral.table.TableSchema;

/**
 * The directory in which one job's result grows until it is whole.
 *
 * <pre>
 * plan.json   what is being computed, and how it is cut into units
 * scratch/    files being written, each under a name of its own
 * tables/     finished parts under their final names; this becomes the result
 * done/       a receipt for each unit whose parts are all in tables/
 * </pre>
 *
 * Every attempt at a unit writes the same rows under the same names, and only whole files reach tables/. So retried,
 * speculative and resumed attempts need no coordination: whichever file stays, each row is there once.
 */
public record StagingArea(Location directory) implements Serializable {
    Location plan() {
        return directory.child("plan.json");
    }

    /** Goes with the draft, and is emptied when a job resumes. */
    public Location scratch() {
        return directory.child("scratch");
    }

    Location tables() {
        return directory.child("tables");
    }

    Location receipts() {
        return directory.child("done");
    }

    Location receipt(int unit) {
        return receipts().child(Integer.toString(unit));
    }

    /** Whether this machine sees the draft. */
    public boolean exists() throws IOException {
        return tables().exists();
    }

    /** The units that have a receipt. */
    public List<Integer> finishedUnits() throws IOException {
        return receipts().list().stream()
                .filter(name -> name.matches("\\d+"))
                .map(Integer::valueOf)
                .toList();
    }

    /**
     * The receipts of the units whose files are all intact. Everything else is deleted, since a crash of the machine
     * can leave a file cut short under its final name.
     */
    public List<CommitRecord> salvage(List<TableSchema> stored) throws IOException {
        List<CommitRecord> intact = new ArrayList<>();
        for (int unit : finishedUnits()) {
            String json = receipt(unit).readText();
            if (json.endsWith("}")) {
                CommitRecord receipt = Json.GSON.fromJson(json, CommitRecord.class);
                if (isIntact(receipt)) {
                    intact.add(receipt);
                    continue;
                }
            }
            receipt(unit).delete();
        }
        Set<Location> kept = new HashSet<>();
        intact.forEach(receipt -> receipt.totals().parts().forEach(part -> kept.add(part.in(tables()))));
        for (TableSchema table : stored) {
            Location folder = tables().child(table.name());
            for (String name : folder.list()) {
                if (name.endsWith(".parquet") && !kept.contains(folder.child(name))) {
                    folder.child(name).delete();
                }
            }
        }
        for (String name : scratch().list()) {
            scratch().child(name).delete();
        }
        return intact;
    }

    private boolean isIntact(CommitRecord receipt) throws IOException {
        for (Totals.Part part : receipt.totals().parts()) {
            Location file = part.in(tables());
            if (!file.exists() || file.size() != part.bytes()) {
                return false;
            }
        }
        return true;
    }
}
