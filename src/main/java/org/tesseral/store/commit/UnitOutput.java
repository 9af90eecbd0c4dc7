package org.tesseral.store.commit;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.tesseral.io.Location;
import org.tesseral.job.Json;
import org.tesseral.job.Metadata;
import org.tesseral.store.Totals;
import org.tesseral.store.parquet.PartWriter;
import org.tesseral.table.ResultSink;
import org.tesseral.table.TableSchema;
import org.tesseral.table.TableSink;
import org.tesseral.table.Tallies;

/** What one attempt at a unit of work writes. Closing it without a commit leaves nothing behind. */
public final class UnitOutput implements ResultSink, Closeable {
    private record OpenPart(String table, String name, Location scratch, OutputStream stream, PartWriter writer) {}

    private final StagingArea staging;
    private final Metadata metadata;
    private final String footer;
    private final Runnable checkCancelled;
    private final List<OpenPart> parts = new ArrayList<>();
    private final Tallies tallies = new Tallies();

    /** {@code checkCancelled} runs before each row group, and stops the attempt by throwing. */
    public UnitOutput(StagingArea staging, Metadata metadata, Runnable checkCancelled) {
        this.staging = staging;
        this.metadata = metadata;
        this.footer = metadata.toJson();
        this.checkCancelled = checkCancelled;
    }

    @Override
    public synchronized TableSink openPart(String table, long key) throws IOException {
        TableSchema stored = metadata.table(table);
        Location scratch = staging.scratch().child(UUID.randomUUID().toString());
        OutputStream stream = scratch.create();
        PartWriter writer = new PartWriter(stream, stored, footer, checkCancelled);
        parts.add(new OpenPart(table, String.format(Locale.ROOT, "part-%012d.parquet", key), scratch, stream, writer));
        return writer;
    }

    @Override
    public Tallies tallies() {
        return tallies;
    }

    /** Puts the parts in their places, and then records that the unit is done. */
    public synchronized CommitRecord commit(int unit) throws IOException {
        CommitRecord receipt = new CommitRecord(unit, metadata.kernel(), publish());
        staging.receipt(unit).publishText(Json.GSON.toJson(receipt), staging.scratch());
        return receipt;
    }

    synchronized Totals publish() throws IOException {
        for (OpenPart part : parts) {
            part.writer().close();
        }
        List<Totals.Part> published = new ArrayList<>();
        for (OpenPart part : parts) {
            Location target = staging.tables().child(part.table()).child(part.name());
            // An earlier attempt's file holds the same rows, and stays.
            part.scratch().moveTo(target);
            published.add(
                    new Totals.Part(part.table(), part.name(), part.writer().rows(), target.size()));
        }
        return new Totals(published, tallies.counts(), tallies.peaks());
    }

    @Override
    public synchronized void close() throws IOException {
        for (OpenPart part : parts) {
            try {
                part.stream().close();
            } catch (IOException alreadyReported) {
                // Only a part whose writing has failed is still open, and it is about to go.
            }
            part.scratch().delete();
        }
    }
}
