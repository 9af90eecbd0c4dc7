package org.tesseral.input.tables.parquet;

import java.util.List;
import java.util.Set;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.tesseral.store.parquet.ParquetFile;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Refusal;

/** Explains failures of Parquet's reader, which fails alike on damaged files and on features that it lacks. */
final class ParquetFaults {
    /** Spark has no Brotli or LZO codec, and writers disagree on how LZ4 is framed. */
    private static final Set<CompressionCodecName> DOUBTFUL =
            Set.of(CompressionCodecName.BROTLI, CompressionCodecName.LZO, CompressionCodecName.LZ4);

    private ParquetFaults() {}

    static BadInputException inFooter(String file, Throwable cause) {
        if (cause instanceof NullPointerException && ParquetFile.thrownIn(cause, "getLogicalTypeAnnotation")) {
            return Refusal.UNSUPPORTED.of(
                    cause,
                    "%s has a column of a type that is newer than this Spark, such as float16 or geometry; convert"
                            + " it or leave it out",
                    file);
        }
        return damaged(file, cause);
    }

    static BadInputException inRows(String file, List<BlockMetaData> groups, Throwable cause) {
        return groups.stream()
                .flatMap(group -> group.getColumns().stream())
                .map(ColumnChunkMetaData::getCodec)
                .filter(codec -> DOUBTFUL.contains(codec) && cause instanceof RuntimeException)
                .findFirst()
                .map(codec -> Refusal.UNSUPPORTED.of(
                        cause,
                        "%s is compressed with %s, which could not be unpacked; write it with snappy, zstd or gzip",
                        file,
                        codec))
                .orElseGet(() -> damaged(file, cause));
    }

    /** Parquet's reader trusts the sizes that it reads, so damage may also end in an array too large. */
    private static BadInputException damaged(String file, Throwable cause) {
        if (cause instanceof OutOfMemoryError) {
            return Refusal.TOO_LARGE.of(
                    cause,
                    "%s has a row group that does not fit the heap; if it is not damaged, raise spark.driver.memory,"
                            + " or write it with smaller row groups",
                    file);
        }

        return Refusal.DAMAGED.of(
                cause, "%s cannot be read as Parquet (%s); copy or write it again", file, ParquetFile.reason(cause));
    }
}
