package org.tesseral.input.models;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.tesseral.input.models.download.CacheFiles;
import org.tesseral.input.models.formats.BinaryNumbers;
import org.tesseral.input.models.formats.ModelFile;
import org.tesseral.input.models.formats.ModelFiles;
import org.tesseral.input.models.formats.ReadSettings;
import org.tesseral.io.Checksums;
import org.tesseral.io.FileSource;
import org.tesseral.model.Coefficients;
import org.tesseral.model.DegreeLimit;
import org.tesseral.model.TideSystem;
import org.tesseral.text.Messages;

/**
 * Binary copies of large static models, so that each is parsed once. A copy that is stale, damaged or of too low a
 * degree is ignored and replaced, and a cache that cannot be written only costs time.
 */
record ParsedCache(Path directory, long smallestFile) {
    /** Bytes; a smaller file is parsed in a tenth of a second. */
    static final long SMALLEST_FILE = 16L << 20;

    /** To be changed with the layout, and whenever a reader would give another result. */
    private static final String VERSION = "tesseral-model-4  ";

    private static final int BUFFER = 1 << 16;

    ModelFiles.Parsed read(FileSource source, ReadSettings settings) {
        String stamp;
        try {
            // A copy does not keep the standard deviations.
            if (settings.withErrors() || source.file().size() < smallestFile) {
                return ModelFiles.read(source, settings);
            }
            stamp = VERSION + source.file().stamp();
        } catch (IOException e) {
            throw Messages.unreadable(source.toString(), e);
        }
        String entry = Checksums.ofText(source.file().uri() + "#" + source.member()) + ".bin";
        return load(directory.resolve(entry), stamp, settings.limit().toDegreeTwo(), source.toString())
                .orElseGet(() -> stored(entry, stamp, ModelFiles.read(source, settings)));
    }

    private ModelFiles.Parsed stored(String entry, String stamp, ModelFiles.Parsed model) {
        ModelFile file = model.file();
        // Notes tell of gaps in the degrees that were kept, so they may not hold for another request.
        if (!file.timeVariable()
                && file.geoid().correction() == null
                && model.span().isEmpty()
                && file.notes().isEmpty()) {
            try {
                CacheFiles.writeWhole(directory, entry, path -> write(path, stamp, model));
            } catch (IOException unwritable) {
                // The file will be parsed again next time.
            }
        }
        return model;
    }

    private static void write(Path path, String stamp, ModelFiles.Parsed model) throws IOException {
        CRC32C crc = new CRC32C();
        ModelFile file = model.file();
        Coefficients coefficients = file.coefficients();
        try (DataOutputStream out = new DataOutputStream(
                new CheckedOutputStream(new BufferedOutputStream(Files.newOutputStream(path), BUFFER), crc))) {
            out.writeUTF(stamp);
            out.writeUTF(model.checksum());
            out.writeUTF(file.header().name());
            out.writeUTF(file.header().tideSystem().name());
            out.writeDouble(file.header().gm().orElse(Double.NaN));
            out.writeDouble(file.header().radius().orElse(Double.NaN));
            out.writeUTF(file.header().content().name());
            out.writeBoolean(file.listsDegreeZero());
            out.writeInt(file.degree());
            out.writeInt(coefficients.degree());
            out.writeLong(crc.getValue());
            ByteBuffer run = ByteBuffer.allocate((coefficients.degree() + 1) * 2 * Double.BYTES)
                    .order(ByteOrder.LITTLE_ENDIAN);
            for (int m = 0; m <= coefficients.degree(); m++) {
                run.asDoubleBuffer().put(coefficients.cosines(m)).put(coefficients.sines(m));
                out.write(run.array(), 0, coefficients.cosines(m).length * 2 * Double.BYTES);
                out.writeLong(crc.getValue());
            }
        }
    }

    private static Optional<ModelFiles.Parsed> load(Path path, String stamp, DegreeLimit limit, String model) {
        CRC32C crc = new CRC32C();
        try (DataInputStream in = new DataInputStream(
                new CheckedInputStream(new BufferedInputStream(Files.newInputStream(path), BUFFER), crc))) {
            if (!in.readUTF().equals(stamp)) {
                return Optional.empty();
            }
            String checksum = in.readUTF();
            String name = in.readUTF();
            String tideSystem = in.readUTF();
            OptionalDouble gm = readOptional(in);
            OptionalDouble radius = readOptional(in);
            String content = in.readUTF();
            boolean listsDegreeZero = in.readBoolean();
            int degree = in.readInt();
            int stored = in.readInt();
            verify(in, crc);
            int kept = limit.within(degree, model);
            if (kept > stored) {
                return Optional.empty();
            }
            Coefficients coefficients = limit.allocate(degree, model);
            BinaryNumbers numbers = new BinaryNumbers(in, ByteOrder.LITTLE_ENDIAN);
            for (int m = 0; m <= kept; m++) {
                numbers.read(stored - m + 1, coefficients.cosines(m));
                numbers.read(stored - m + 1, coefficients.sines(m));
                verify(in, crc);
            }
            ModelFile.Header header = new ModelFile.Header(
                    name, gm, radius, TideSystem.valueOf(tideSystem), ModelFile.Content.valueOf(content));
            return Optional.of(new ModelFiles.Parsed(
                    ModelFile.of(header, degree, coefficients, listsDegreeZero), checksum, Optional.empty()));
        } catch (IOException absentOrDamaged) {
            return Optional.empty();
        }
    }

    /** There is a check after each order, so that a low degree need not read the rest. */
    private static void verify(DataInputStream in, CRC32C crc) throws IOException {
        long expected = crc.getValue();
        if (in.readLong() != expected) {
            throw new IOException("the copy is damaged");
        }
    }

    private static OptionalDouble readOptional(DataInputStream in) throws IOException {
        double value = in.readDouble();
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
