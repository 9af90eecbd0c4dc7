package org.tesseral.input.terrain;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tesseral.io.Contents;
import org.tesseral.io.FileSource;
import org.tesseral.io.Location;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;

/**
 * A raster's bytes, at any position. It holds no open file, and what is compressed as a whole is unpacked into memory.
 *
 * @param name for messages
 * @param member its path in an archive
 * @param size in bytes, unpacked
 */
record RasterFile(String name, Location location, @Nullable String member, boolean packed, long size, UUID identity)
        implements Serializable {
    /** Bytes. */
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
            throw file.refusal(
                    "unpacks to more than the limit of " + Messages.bytes(LARGEST_PACKED) + "; unpack it first");
        }
        return file;
    }

    /** Its own name, without directories or the archive's. */
    String fileName() {
        return member == null ? location.name() : member.substring(member.lastIndexOf('/') + 1);
    }

    /** Refuses a stretch that the file does not hold. */
    void require(long position, long length) {
        if (position < 0 || length < 0 || position > size - length) {
            throw refusal("is cut off or damaged: it refers to bytes past its end; copy or download it again");
        }
    }

    ByteBuffer read(long position, int length) {
        require(position, length);
        if (packed) {
            return ByteBuffer.wrap(unpacked(), (int) position, length).slice();
        }
        try (InputStream in = location.openAt(position)) {
            return ByteBuffer.wrap(fully(in, length));
        } catch (IOException e) {
            throw Messages.unreadable(name, e);
        }
    }

    InputStream open() throws IOException {
        return packed ? new ByteArrayInputStream(unpacked()) : location.open();
    }

    private byte[] unpacked() {
        return RecentPieces.get(identity, -1, byte[].class, size, () -> {
            checkHeap(size);
            try (Contents contents = new FileSource(location, Optional.ofNullable(member)).open()) {
                InputStream in = contents.next().orElseThrow(EOFException::new).bytes();
                byte[] all = fully(in, (int) size);
                // Only at the end is the packer's checksum verified.
                if (in.read() >= 0) {
                    throw damaged("it is longer than it says");
                }
                return all;
            } catch (IOException e) {
                throw Messages.unreadable(name, e);
            }
        });
    }

    static byte[] fully(InputStream in, int length) throws IOException {
        byte[] bytes = new byte[length];
        if (in.readNBytes(bytes, 0, length) < length) {
            throw new EOFException();
        }
        return bytes;
    }

    /** Refuses to hold so many bytes at once if they would take over a third of the heap. */
    void checkHeap(long bytes) {
        if (bytes > Runtime.getRuntime().maxMemory() / 3) {
            throw refusal("needs " + Messages.bytes(bytes) + " at once, which is over a third of the heap; give the"
                    + " driver more memory, or " + retiling());
        }
    }

    /** The problem follows the file's name. */
    BadInputException refusal(String problem) {
        return Refusal.BAD_VALUE.of("%s %s", name, Messages.printable(problem));
    }

    BadInputException damaged(String sign) {
        return refusal("is damaged (" + sign + "); copy or download it again");
    }

    /** For a raster that is not in degrees on a present-day datum. */
    BadInputException notGeographic(String problem, boolean namesItsSystem) {
        return refusal(problem + "; convert it with: "
                + command("gdalwarp " + (namesItsSystem ? "" : "-s_srs EPSG:CODE ")
                        + "-t_srs EPSG:4326 -r bilinear -ot Float32 -dstnodata -32768"));
    }

    String retiling() {
        return "rewrite it with: " + command("gdal_translate -co TILED=YES -co COMPRESS=DEFLATE");
    }

    /** A command of GDAL's that reads this file and writes another. */
    String command(String start) {
        return start + " " + shellWord(pathForGdal()) + " terrain.tif";
    }

    String pathForGdal() {
        if (member != null) {
            return (location.name().matches("(?i).*\\.zip") ? "/vsizip/" : "/vsitar/") + location + "/" + member;
        }
        return packed ? "/vsigzip/" + location : location.toString();
    }

    static String shellWord(String text) {
        return text.matches("[\\w./:+@=,-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }
}
