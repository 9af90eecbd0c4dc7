package org.tesseral.store.commit;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.jspecify.annotations.Nullable;
import org.tesseral.io.Checksums;
import org.tesseral.result.Json;
import org.tesseral.result.Metadata;
import org.tesseral.result.Totals;
import org.tesseral.store.parquet.PartWriter;
import org.tesseral.table.TableSchema;
import org.tesseral.table.TableSink;
import org.tesseral.table.Tallies;

/** What one attempt at a unit of work writes. Closing it without a commit leaves nothing behind. */
public final class UnitOutput implements Closeable {
    private record OpenPart(String table, CommitProtocol.PartFile file, CRC32C checksum, PartWriter writer) {}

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
        this.footer = metadata.toJsonTree().toString();
        this.checkCancelled = checkCancelled;
    }

    public synchronized TableSink openPart(String table, long key) throws IOException {
        TableSchema stored = metadata.table(table);
        CommitProtocol.PartFile file = staging.protocol().create(table, key);
        CRC32C checksum = new CRC32C();
        PartWriter writer = new PartWriter(
                new CheckedOutputStream(file.stream(), checksum),
                stored,
                metadata.compression(),
                footer,
                checkCancelled);
        parts.add(new OpenPart(table, file, checksum, writer));
        return writer;
    }

    public Tallies tallies() {
        return tallies;
    }

    /** Keeps the parts and any checkpoint of the values for the next stage, and then records that the unit is done. */
    public synchronized CommitRecord commit(int unit, Optional<byte[]> checkpoint) throws IOException {
        String checksum = null;
        if (checkpoint.isPresent()) {
            CRC32C crc = new CRC32C();
            crc.update(checkpoint.get());
            checksum = Checksums.finish(crc);
            staging.protocol().put(staging.checkpoint(unit), checkpoint.get());
        }
        CommitRecord record = keep(unit, checksum);
        staging.protocol().put(staging.record(unit), Json.GSON.toJson(record).getBytes(StandardCharsets.UTF_8));
        return record;
    }

    synchronized CommitRecord keep(int unit, @Nullable String checkpoint) throws IOException {
        for (OpenPart part : parts) {
            part.writer().close();
        }
        List<Totals.Part> kept = new ArrayList<>();
        List<CommitRecord.Waiting> waiting = new ArrayList<>();
        for (OpenPart part : parts) {
            PartWriter writer = part.writer();
            Totals.Part written = new Totals.Part(
                    part.table(), part.file().name(), writer.rows(), writer.bytes(), Checksums.finish(part.checksum()));
            part.file().keep(written, kept, waiting);
        }
        return new CommitRecord(
                unit, metadata.kernel(), new Totals(kept, tallies.counts(), tallies.peaks()), waiting, checkpoint);
    }

    @Override
    public synchronized void close() throws IOException {
        for (OpenPart part : parts) {
            part.file().dropUnlessKept();
        }
    }
}
