package org.tesseral.input.terrain;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.commons.io.IOUtils;
import org.tesseral.io.Checksums;
import org.tesseral.io.Contents;
import org.tesseral.io.FileSource;
import org.tesseral.io.Location;
import org.tesseral.io.Member;
import org.tesseral.model.TerrainRaster;
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;

/** Opens a raster of heights, or a directory or archive of its tiles. Only headers are read, and the first block. */
public final class TerrainFiles {
    /** The globe has 64,800 squares of a degree. */
    private static final int MOST_FILES = 200_000;

    private static final int DEEPEST_DIRECTORY = 4;

    /** Above this many bytes in all, files are identified by size and date, since a checksum would outlast the job. */
    private static final long LARGEST_CHECKSUM = 1L << 30;

    /** Overviews, and the masks, counts, errors and sources that come with ASTER, ALOS, Copernicus and GEBCO. */
    private static final Pattern COMPANION = Pattern.compile(
            "(?i).*(\\.(ovr|msk|aux)|[_.](num|msk|stk|edm|flm|hem|wbm|swb|acm|src|ql|qc)\\.\\w+|_tid[_.].*|_ql_.*)");

    private static final Pattern RASTER_NAME = Pattern.compile("(?i).*\\.(tiff?|nc4?|cdf|grd)(\\.gz)?");

    private final List<Tile> tiles = new ArrayList<>();
    private int files;

    private TerrainFiles() {}

    /** Empty if there is nothing there, or no raster: it may then be a series of harmonics. */
    public static Optional<TerrainRaster> open(String pathOrUri) {
        FileSource source = FileSource.of(pathOrUri);
        TerrainFiles found = new TerrainFiles();
        try {
            if (source.file().isDirectory()) {
                found.addDirectory(source.file(), 0);
            } else if (source.file().exists()) {
                found.addFile(source, false);
            }
            if (found.tiles.isEmpty()) {
                return Optional.empty();
            }
            List<TerrainRaster.Sheet> sheets = Mosaic.sheetsOf(found.tiles);
            found.tiles.get(0).read(0, 0, 1, 1);
            return Optional.of(new TerrainRaster(pathOrUri, found.checksum(), sheets));
        } catch (IOException e) {
            throw Messages.unreadable(pathOrUri, e);
        }
    }

    private void addDirectory(Location directory, int depth) throws IOException {
        for (Location child : directory.children()) {
            if (++files > MOST_FILES) {
                throw Refusal.TOO_LARGE.of(
                        "%s takes the tiles past the limit of %s files; name a directory with only those that are needed",
                        directory, Messages.count(MOST_FILES));
            }
            if (child.name().matches("[_.].*")) {
                continue;
            }
            if (child.isDirectory()) {
                if (depth < DEEPEST_DIRECTORY) {
                    addDirectory(child, depth + 1);
                }
            } else if (!COMPANION.matcher(child.name()).matches()) {
                addFile(new FileSource(child, Optional.empty()), true);
            }
        }
    }

    private void addFile(FileSource source, boolean amongOthers) {
        try {
            Optional<RasterFile> srtm = source.member().isEmpty() ? packedSrtmTile(source.file()) : Optional.empty();
            if (srtm.isPresent()) {
                tiles.add(SrtmReader.read(srtm.get()));
                return;
            }
            try (Contents contents = source.open()) {
                for (Optional<Member> next = contents.next(); next.isPresent(); next = contents.next()) {
                    boolean named = !amongOthers
                            && next.get().source().member().isPresent()
                                    == source.member().isPresent();
                    if (named || !COMPANION.matcher(next.get().fileName()).matches()) {
                        add(next.get());
                    }
                }
            }
        } catch (IOException e) {
            throw Messages.unreadable(source.toString(), e);
        }
    }

    private void add(Member member) throws IOException {
        Optional<RasterFormat> format = RasterFormat.of(member);
        if (format.isPresent()) {
            Location stored = member.source().file();
            boolean packed = member.source().member().isPresent() || isCompressed(stored);
            long size = packed ? IOUtils.skip(member.bytes(), RasterFile.LARGEST_PACKED + 1) : stored.size();
            tiles.add(format.get().read(RasterFile.of(member.source(), packed, size)));
        } else if (RASTER_NAME.matcher(member.fileName()).matches()) {
            throw Refusal.UNSUPPORTED.of(
                    "%s is named as a raster, but is no GeoTIFF, netCDF or ESRI ASCII grid; if its download did not"
                            + " fail, convert it with gdal_translate",
                    Messages.printable(member.name()));
        }
    }

    private static boolean isCompressed(Location file) throws IOException {
        try (InputStream bytes = file.open()) {
            String start = new String(bytes.readNBytes(3), ISO_8859_1);
            return start.startsWith("\u001f\u008b") || start.equals("BZh");
        }
    }

    /** A tile packed by itself states its size, so that thousands of them need not be unpacked to be placed. */
    private static Optional<RasterFile> packedSrtmTile(Location file) throws IOException {
        Optional<String> member = Optional.empty();
        long size = 0;
        if (file.name().matches("(?i)[NS]\\d\\d[EW]\\d{3}.*\\.hgt\\.zip")) {
            try (ZipInputStream zip = new ZipInputStream(file.open(), ISO_8859_1)) {
                ZipEntry first = zip.getNextEntry();
                if (first != null && first.getName().matches("(?i)[NS]\\d\\d[EW]\\d{3}\\.hgt")) {
                    member = Optional.of(first.getName());
                    size = first.getSize();
                }
            }
        } else if (file.name().matches("(?i).*\\.hgt\\.gz") && file.size() > Integer.BYTES && isCompressed(file)) {
            try (InputStream end = file.openAt(file.size() - Integer.BYTES)) {
                size = ByteBuffer.wrap(IOUtils.toByteArray(end, Integer.BYTES))
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .getInt();
            }
        }
        return SrtmReader.rowsIn(size) > 0
                ? Optional.of(RasterFile.of(new FileSource(file, member), true, size))
                : Optional.empty();
    }

    /** The checksum covers the tiles' positions too, because renaming an SRTM tile moves it. */
    private String checksum() throws IOException {
        List<Location> stored =
                tiles.stream().map(tile -> tile.file().location()).distinct().toList();
        long bytes = 0;
        StringBuilder stamps = new StringBuilder();
        for (Location file : stored) {
            bytes += file.size();
            stamps.append(file.stamp());
        }
        StringBuilder facts = new StringBuilder(bytes <= LARGEST_CHECKSUM ? Checksums.ofFiles(stored) : stamps);
        tiles.forEach(tile -> facts.append(tile.file().member()).append(tile.lattice()));
        return Checksums.ofText(facts.toString());
    }
}
