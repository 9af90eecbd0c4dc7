package org.tesseral.input.tables.parquet;

import java.io.Serializable;
import java.util.Map;
import org.tesseral.io.Location;

/**
 * One Parquet file of a table.
 *
 * @param partition what the directories above the file say, as in year=2024
 */
public record ParquetPart(Location location, Map<String, String> partition) implements Serializable {
    /** By its full address, which means the same on an executor. */
    public ParquetPart resolved() {
        return new ParquetPart(location.resolved(), partition);
    }
}
