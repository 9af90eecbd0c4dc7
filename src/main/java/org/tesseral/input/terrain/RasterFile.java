package org.tesseral.input.terrain;

import com.google.errorprone.annotations.FormatMethod;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.UUID;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.tesseral.io.Contents;
import org.tesseral.io.FileSource;
import org.tesseral.io.Location;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Message;
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;

/**
 * Random access to the bytes of one raster. It keeps no file open, so it can be sent to an executor. A file that is
 * compressed as a whole, or lies in an archive, is unpacked into memory.
 *
 * @param name what messages call it
 * @param member its path in an archive, if it lies in one
 * @param size in bytes, once unpacked
 * @param identity its key in the {@link BlockCache}
 */
record RasterFile(String name, Location location, @Nullable String member, boolean packed, long size, UUID identity)
        implements Serializable {
    /** The most bytes that are unpacked into memory. */
    static final long LARGEST_PACKED = 256L << 20;

    static RasterFile of(FileSource source, boolean packed, long size) {
        RasterFile file = new RasterFile(
                Messages.printable(source.toString()),
                source.file().resolved(),
                source.member().orElse(null),
                packed,
                size,
                UUID.randomUUID());
        if (packed && size > LARGEST_PACKED) {
            throw file.tooLarge(
                    "unpacks to more than the limit of %s; unpack it first", Messages.bytes(LARGEST_PACKED));
        }
        return file;
    }

    /** The last part of its path, inside the archive if there is one. */
    String fileName() {
        return member == null ? location.name() : member.substring(member.lastIndexOf('/') + 1);
    }

    /** The name without its extensions, which a download shares with what was unpacked or converted from it. */
    String stem() {
        return fileName().replaceFirst("(\\.\\p{Alpha}\\w{1,3})+$", "");
    }

    /** Refuses the file if it does not hold this range of bytes. */
    void require(long position, long length) {
        if (position < 0 || length < 0 || position > size - length) {
            throw damaged("it is cut off, or refers to bytes past its end");
        }
    }

    ByteBuffer read(long position, int length) {
        require(position, length);
        if (packed) {
            return ByteBuffer.wrap(unpacked(), (int) position, length).slice();
        }
        try (InputStream in = location.openAt(position)) {
            return ByteBuffer.wrap(IOUtils.toByteArray(in, length));
        } catch (IOException e) {
            throw Messages.unreadable(name, e);
        }
    }

    InputStream open() throws IOException {
        return packed ? new ByteArrayInputStream(unpacked()) : location.open();
    }

    private byte[] unpacked() {
        return BlockCache.get(identity, -1, byte[].class, size, () -> {
            checkHeap(size);
            try (Contents contents = new FileSource(location, Optional.ofNullable(member)).open()) {
                InputStream in = contents.next().orElseThrow(EOFException::new).bytes();
                byte[] all = IOUtils.toByteArray(in, (int) size);
                // Reading on to the end makes gzip or zip verify its checksum.
                if (in.read() >= 0) {
                    throw damaged("it is longer than it says");
                }
                return all;
            } catch (IOException e) {
                throw Messages.unreadable(name, e);
            }
        });
    }

    /** Refuses the file if a piece of this size would take over a third of the heap. */
    void checkHeap(long bytes) {
        if (bytes > Runtime.getRuntime().maxMemory() / 3) {
            throw tooLarge(
                    "needs %s at once, which is over a third of the heap; give the driver more memory, or %s",
                    Messages.bytes(bytes), retiling());
        }
    }

    /** A refusal whose first word is the file's name. */
    @FormatMethod
    BadInputException unsupported(String problem, Object... arguments) {
        return Refusal.UNSUPPORTED.of("%s %s", name, Message.of(problem, arguments));
    }

    @FormatMethod
    BadInputException tooLarge(String problem, Object... arguments) {
        return Refusal.TOO_LARGE.of("%s %s", name, Message.of(problem, arguments));
    }

    @FormatMethod
    BadInputException damaged(String sign, Object... arguments) {
        return Refusal.DAMAGED.of("%s is damaged (%s); copy or download it again", name, Message.of(sign, arguments));
    }

    /** The remedy for a raster that is not in degrees on WGS 84. Without -novshift, GDAL would change its heights too. */
    String warping(String systems) {
        return "convert it with: "
                + command("gdalwarp -overwrite -novshift " + systems + " -r bilinear -ot Float32 -dstnodata -32768");
    }

    /** The same for a raster that does not name its system. */
    String warpingFromUnknown() {
        return warping("-s_srs EPSG:CODE -t_srs EPSG:4326");
    }

    String retiling() {
        return "rewrite it with: " + command("gdal_translate -co TILED=YES -co COMPRESS=DEFLATE");
    }

    /** Completes a GDAL command with this file as its input, and the name of its output. */
    String command(String start) {
        return start + " " + shellWord(pathForGdal()) + " " + convertedName();
    }

    /** The output of a remedy, which may itself need another. */
    String convertedName() {
        return fileName().equals("terrain.tif") ? "terrain2.tif" : "terrain.tif";
    }

    String pathForGdal() {
        if (member != null) {
            return (location.name().matches("(?i).*\\.zip") ? "/vsizip/" : "/vsitar/") + location + "/" + member;
        }
        return packed ? "/vsigzip/" + location : location.toString();
    }

    static String shellWord(String text) {
        return text.matches("[\\w./:+@=,-]+")
                ? text
                : "'" + Messages.printable(text).replace("'", "'\\''") + "'";
    }
}
