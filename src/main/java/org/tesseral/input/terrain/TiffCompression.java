package org.tesseral.input.terrain;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.InflaterInputStream;
import org.apache.commons.compress.compressors.lzw.LZWInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.commons.compress.compressors.zstandard.ZstdCompressorInputStream;
import org.apache.commons.io.IOUtils;

/** TIFF's lossless compressions, with their numbers in the Compression tag. */
enum TiffCompression {
    NONE(1),
    LZW(5),
    DEFLATE(8),
    OLD_DEFLATE(32946),
    PACKBITS(32773),
    LZMA(34925),
    ZSTD(50000);

    private static final int XZ_KIBIBYTES = 100 << 10;

    private final int code;

    TiffCompression(int code) {
        this.code = code;
    }

    static Optional<TiffCompression> withCode(long code) {
        return Arrays.stream(values()).filter(known -> known.code == code).findFirst();
    }

    /** Decompresses a block, which should hold no more than {@code most} bytes. */
    InputStream unpack(InputStream packed, int most) throws IOException {
        return switch (this) {
            case NONE -> packed;
            case LZW -> new Lzw(packed);
            case DEFLATE, OLD_DEFLATE -> new InflaterInputStream(packed);
            case PACKBITS -> unpackRuns(packed, most);
            case LZMA ->
                XZCompressorInputStream.builder()
                        .setInputStream(packed)
                        .setMemoryLimitKiB(XZ_KIBIBYTES)
                        .get();
            case ZSTD -> new ZstdCompressorInputStream(packed);
        };
    }

    /** A byte n is followed by n + 1 literal bytes, or, if it is negative, by one byte that is repeated 1 − n times. */
    private static InputStream unpackRuns(InputStream packed, int most) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream(most);
        for (int head = packed.read(); head >= 0 && out.size() < most; head = packed.read()) {
            if (head < 128) {
                out.write(IOUtils.toByteArray(packed, head + 1));
            } else if (head > 128) {
                byte repeated = IOUtils.toByteArray(packed, 1)[0];
                for (int i = 257 - head; i > 0; i--) {
                    out.write(repeated);
                }
            }
        }
        return new ByteArrayInputStream(out.toByteArray());
    }

    /** TIFF's dialect: codes of 9 to 12 bits, high bit first, which widen one entry before the table needs it. */
    private static final class Lzw extends LZWInputStream {
        private static final int WIDEST = 12;
        private static final int CLEAR = 256;
        private static final int END = 257;

        private boolean ended;

        Lzw(InputStream packed) {
            super(packed, ByteOrder.BIG_ENDIAN);
            setClearCode(DEFAULT_CODE_SIZE);
            initializeTables(WIDEST);
            setTableSize(END + 1);
        }

        @Override
        protected int addEntry(int previousCode, byte character) {
            int entry = addEntry(previousCode, character, 1 << WIDEST);
            if (getTableSize() == (1 << getCodeSize()) - 1 && getCodeSize() < WIDEST) {
                incrementCodeSize();
            }
            return entry;
        }

        @Override
        protected int decompressNextSymbol() throws IOException {
            int code = ended ? END : readNextCode();
            while (code == CLEAR) {
                setTableSize(END + 1);
                resetCodeSize();
                resetPreviousCode();
                code = readNextCode();
            }
            if (code < 0 || code == END) {
                ended = true;
                return -1;
            }
            if (code > getTableSize()) {
                throw new IOException("an unknown code");
            }
            boolean unfinished = code == getTableSize();
            if (unfinished) {
                addRepeatOfPreviousCode();
            }
            return expandCodeToOutputStack(code, unfinished);
        }
    }
}
