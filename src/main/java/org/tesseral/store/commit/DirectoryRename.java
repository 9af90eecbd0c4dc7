package org.tesseral.store.commit;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.tesseral.io.Checksums;
import org.tesseral.io.Location;
import org.tesseral.result.Manifest;
import org.tesseral.result.Metadata;
import org.tesseral.result.Totals;
import org.tesseral.store.StoredResult;
import org.tesseral.table.TableSchema;

/**
 * The commit on a local disk or HDFS: the staging area's {@code tables/} is renamed into place, in one step. A result that is
 * being replaced waits in the staging area between the two renames, and comes back after a crash there.
 */
record DirectoryRename(StagingArea staging) implements CommitProtocol {
    /** Where the old result waits. */
    static Location replacedIn(StagingArea staging) {
        return staging.directory().child("replaced");
    }

    @Override
    public void begin(CommitPlan plan) throws IOException {
        staging.scratch().createDirectories();
        staging.records().createDirectories();
        for (TableSchema table : plan.metadata().tables()) {
            staging.tables().child(table.name()).createDirectories();
        }
        publishDurably(staging.plan(), plan.toJson());
        staging.directory().syncDirectory();
    }

    @Override
    public boolean isOpen() throws IOException {
        return staging.tables().exists() && staging.plan().exists();
    }

    @Override
    public PartFile create(String table, long key) throws IOException {
        Location scratch = newScratchFile();
        String name = CommitProtocol.partName(key, "");
        return new Scratched(
                name,
                scratch.createDurable(),
                scratch,
                staging.tables().child(table).child(name));
    }

    private record Scratched(String name, OutputStream stream, Location scratch, Location target) implements PartFile {
        @Override
        public void keep(Totals.Part written, List<Totals.Part> parts, List<CommitRecord.Waiting> waiting)
                throws IOException {
            // An earlier attempt's file holds the same rows, and stays. Its footer may name another kernel.
            parts.add(
                    scratch.moveTo(target)
                            ? written
                            : new Totals.Part(
                                    written.table(), name, written.rows(), target.size(), Checksums.crc32cOf(target)));
        }

        @Override
        public void dropUnlessKept() throws IOException {
            try {
                stream.close();
            } catch (IOException alreadyReported) {
                // Only a part whose writing has failed is still open, and it is about to go.
            }
            scratch.delete();
        }
    }

    /** A commit record that a power cut takes only costs its unit, so nobody waits for it to reach the disk. */
    @Override
    public void put(Location file, byte[] content) throws IOException {
        Location scratch = newScratchFile();
        try (OutputStream out = scratch.create()) {
            out.write(content);
        }
        if (!scratch.moveTo(file)) {
            scratch.delete();
        }
    }

    @Override
    public boolean isIntact(CommitRecord record) throws IOException {
        for (Totals.Part part : record.totals().parts()) {
            if (part.fault(part.in(staging.tables())).isPresent()) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void keepOnly(Totals intact, List<TableSchema> tables) throws IOException {
        for (TableSchema table : tables) {
            for (Location extra : unlisted(intact, table)) {
                extra.delete();
            }
        }
    }

    private List<Location> unlisted(Totals totals, TableSchema table) throws IOException {
        Set<String> listed =
                totals.partsOf(table.name()).stream().map(Totals.Part::file).collect(Collectors.toSet());
        return staging.tables().child(table.name()).children().stream()
                .filter(file -> file.name().endsWith(".parquet") && !listed.contains(file.name()))
                .toList();
    }

    @Override
    public boolean publish(StoredResult result, List<CommitRecord.Waiting> waiting, List<String> folders)
            throws IOException {
        for (TableSchema table : result.metadata().tables()) {
            Location folder = staging.tables().child(table.name());
            Set<String> unclaimed = new HashSet<>(folder.list());
            for (Totals.Part part : result.totals().partsOf(table.name())) {
                if (!unclaimed.remove(part.file())) {
                    throw new IOException(folder.child(part.file()) + " is missing");
                }
            }
            if (unclaimed.stream().anyMatch(name -> name.endsWith(".parquet"))) {
                throw new IOException(folder + " holds parts that no unit wrote");
            }
            folder.syncDirectory();
        }
        Location description = staging.tables().child(Metadata.FILE);
        description.delete();
        publishDurably(description, result.toJson());
        staging.tables().syncDirectory();
        return swapIn();
    }

    private boolean swapIn() throws IOException {
        Location output = staging.output();
        if (output.exists()) {
            replacedIn(staging).delete();
            output.moveTo(replacedIn(staging));
        }
        try {
            boolean moved = staging.tables().moveTo(output);
            // Before the old result is deleted.
            output.parent().ifPresent(Location::syncDirectory);
            return moved;
        } catch (IOException e) {
            recover(List.of());
            throw e;
        }
    }

    @Override
    public void recover(List<String> folders) throws IOException {
        if (isOpen()) {
            if (replacedIn(staging).exists()) {
                replacedIn(staging).moveTo(staging.output());
            }
        } else if (Manifest.isAt(staging.output())) {
            remove(folders);
        }
    }

    /** Renames first, so that tasks still at work find no directory to add to while it is being emptied. */
    @Override
    public void remove(List<String> folders) throws IOException {
        if (staging.directory().exists()) {
            Location doomed = staging.directory().sibling("discarded-" + UUID.randomUUID());
            staging.plan().delete();
            (staging.directory().moveTo(doomed) ? doomed : staging.directory()).delete();
        }
    }

    private void publishDurably(Location file, String text) throws IOException {
        Location scratch = newScratchFile();
        scratch.writeText(text);
        scratch.moveTo(file);
    }

    private Location newScratchFile() {
        return staging.scratch().child(UUID.randomUUID().toString());
    }
}
