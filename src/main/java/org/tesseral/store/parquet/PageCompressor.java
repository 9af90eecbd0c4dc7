package org.tesseral.store.parquet;

import java.io.IOException;
import java.util.Optional;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.hadoop.util.HadoopCodecs;
import org.tesseral.io.HadoopSettings;
import org.tesseral.table.Compression;

/** One of Parquet's own codecs. Without compression, none of them is loaded. */
final class PageCompressor {
    private static final int USUAL_PAGE_BYTES = 1 << 20;

    private final CompressionCodecName name;
    private final Optional<CompressionCodecFactory> codecs;

    PageCompressor(Compression compression) {
        name = switch (compression) {
            case NONE -> CompressionCodecName.UNCOMPRESSED;
            case SNAPPY -> CompressionCodecName.SNAPPY;
            case ZSTD -> CompressionCodecName.ZSTD;
        };
        codecs = compression == Compression.NONE
                ? Optional.empty()
                : Optional.of(HadoopCodecs.newFactory(HadoopSettings.configuration(), USUAL_PAGE_BYTES));
    }

    CompressionCodecName name() {
        return name;
    }

    /** The bytes last until the next call. */
    BytesInput compress(BytesInput page) throws IOException {
        return codecs.isEmpty() ? page : codecs.get().getCompressor(name).compress(page);
    }

    void release() {
        codecs.ifPresent(CompressionCodecFactory::release);
    }
}
