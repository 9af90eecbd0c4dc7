package org.tesseral.input.tables.parquet;

import java.io.IOException;
import java.io.Serializable;
import java.util.Map;
import java.util.Optional;
import org.tesseral.io.Location;
import org.tesseral.store.parquet.ParquetFile;
import org.tesseral.store.parquet.PartWriter;
import org.tesseral.text.Messages;

/**
 * One Parquet file of a table.
 *
 * @param partition what the directories above the file say, as in year=2024
 */
public record ParquetPart(Location location, Map<String, String> partition) implements Serializable {
    /** The same file by its absolute address, which an executor can use too. */
    public ParquetPart resolved() {
        return new ParquetPart(location.resolved(), partition);
    }

    ParquetFile open() throws IOException {
        try {
            return new ParquetFile(location, /* ours= */ false);
        } catch (RuntimeException | OutOfMemoryError e) {
            throw ParquetFaults.inFooter(location.toString(), e);
        }
    }

    /** The metadata of a result in JSON, if Tesseral wrote this file. */
    public Optional<String> resultMetadata() {
        try (ParquetFile file = open()) {
            return file.footer(PartWriter.FOOTER_KEY);
        } catch (IOException e) {
            throw Messages.unreadable(location.toString(), e);
        }
    }
}
