package org.tesseral.input.terrain;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOConsumer;
import org.tesseral.input.terrain.crs.CoordinateSystem.Vertical;
import org.tesseral.input.terrain.crs.Wkt;
import org.tesseral.io.Checksums;
import org.tesseral.io.Contents;
import org.tesseral.io.FileSource;
import org.tesseral.io.Location;
import org.tesseral.io.Member;
import org.tesseral.model.TerrainRaster;
import org.tesseral.text.Messages;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/** Opens a raster of heights, or a directory or archive of its tiles. Only headers are read, and the first block. */
public final class TerrainFiles {
    /** The globe has 64,800 squares of a degree. */
    private static final int MOST_FILES = 200_000;

    private static final int DEEPEST_DIRECTORY = 4;

    /** Above this many bytes in all, files are identified by size and date, since a checksum would outlast the job. */
    private static final long LARGEST_CHECKSUM = 1L << 30;

    /** Overviews, and the masks, counts, errors and sources that come with ASTER, ALOS, Copernicus, ETOPO and GEBCO. */
    private static final Pattern COMPANION = Pattern.compile(
            "(?i).*(\\.(ovr|msk|aux)|[_.](num|msk|stk|edm|flm|hem|wbm|swb|acm|src|ql|qc|sid|geoid)\\.\\w+|_tid[_.].*|_ql_.*)");

    private static final Pattern RASTER_NAME = Pattern.compile("(?i).*\\.(tiff?|nc4?|cdf|grd)(\\.gz)?");

    private final List<Tile> tiles = new ArrayList<>();
    private final List<RasterFile> sidecars = new ArrayList<>();

    /** Tiles tend to share their faults, so only the first note with each wording is kept. */
    private final Map<String, Note> notes = new LinkedHashMap<>();

    /** The rasters that were found in formats that are not read. */
    private final List<RasterFile> foreign = new ArrayList<>();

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
                found.addFile(source, false, name -> onDisk(source.file().sibling(name)));
            }
            found.reportForeignFormats();
            if (found.tiles.isEmpty()) {
                return Optional.empty();
            }
            List<TerrainRaster.Sheet> sheets = Mosaic.sheetsOf(found.tiles);
            found.tiles.get(0).read(0, 0, 1, 1);
            return Optional.of(
                    new TerrainRaster(pathOrUri, found.checksum(), sheets, List.copyOf(found.notes.values())));
        } catch (IOException e) {
            throw Messages.unreadable(pathOrUri, e);
        }
    }

    private void note(Note note) {
        notes.putIfAbsent(note.message().template(), note);
    }

    private void reportForeignFormats() throws IOException {
        for (RasterFile file : foreign) {
            String remedy = conversion(file);
            if (tiles.isEmpty()) {
                throw file.unsupported(
                        "is a raster in a format that is not read; those that are read are GeoTIFF, netCDF, ESRI ASCII grids and SRTM's .hgt; %s",
                        remedy);
            }
            // Among tiles, a VRT is their index and a picture is their preview.
            if (!file.fileName().matches("(?i).*\\.(vrt|png|jpe?g)")
                    && tiles.stream().noneMatch(tile -> tile.file().stem().equals(file.stem()))) {
                note(Note.warning(
                        "unused-raster-part",
                        "%s is in a format that is not read, and is left out with any others like it; %s",
                        file.name(),
                        remedy));
            }
        }
    }

    /** GDAL drops the vertical system in the .prj of many formats, so the command has to state it again. */
    private String conversion(RasterFile file) throws IOException {
        Sidecars beside = new Sidecars(file, name -> onDisk(file.location().sibling(name)));
        RasterBand band = new RasterBand(file, beside, this::note);
        Optional<RasterFile> system = beside.find(".prj", true);
        band.system = Wkt.read(system.isPresent() ? Sidecars.text(system.get()) : "");
        return band.system.vertical() == Vertical.UNSTATED
                ? "convert it with: " + file.command("gdal_translate")
                : band.warping();
    }

    private static Optional<RasterFile> onDisk(Location file) throws IOException {
        return file.exists() && !file.isDirectory()
                ? Optional.of(RasterFile.of(new FileSource(file, Optional.empty()), false, file.size()))
                : Optional.empty();
    }

    private void addDirectory(Location directory, int depth) throws IOException {
        List<Location> children = directory.children();
        // The list spares a remote file system several requests for each tile.
        Set<String> names = children.stream().map(Location::name).collect(Collectors.toSet());
        Sidecars.Folder folder = name -> names.contains(name) ? onDisk(directory.child(name)) : Optional.empty();
        for (Location child : children) {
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
                } else {
                    note(Note.warning(
                            "unused-raster-part",
                            "%s is more than %d directories deep, and is not searched for tiles.",
                            child,
                            DEEPEST_DIRECTORY));
                }
            } else if (!COMPANION.matcher(child.name()).matches()) {
                addFile(new FileSource(child, Optional.empty()), true, folder);
            }
        }
    }

    private void addFile(FileSource source, boolean amongOthers, Sidecars.Folder directory) {
        try {
            Optional<RasterFile> srtm = source.member().isEmpty() ? packedSrtmTile(source.file()) : Optional.empty();
            if (srtm.isPresent()) {
                add(RasterFormat.SRTM, srtm.get(), directory);
                return;
            }
            // In an archive a sidecar may follow its raster, so all members are listed before any is read.
            Map<RasterFile, RasterFormat> rasters = new LinkedHashMap<>();
            Map<String, RasterFile> packedSidecars = new HashMap<>();
            forEachMember(source, member -> {
                boolean named = !amongOthers
                        && member.source().member().isPresent()
                                == source.member().isPresent();
                listSidecar(member, packedSidecars);
                if (named || !COMPANION.matcher(member.fileName()).matches()) {
                    listRaster(member, rasters);
                }
            });
            if (source.member().isPresent() && !rasters.isEmpty()) {
                forEachMember(
                        new FileSource(source.file(), Optional.empty()), member -> listSidecar(member, packedSidecars));
            }
            for (Map.Entry<RasterFile, RasterFormat> raster : rasters.entrySet()) {
                String path = raster.getKey().member();
                add(
                        raster.getValue(),
                        raster.getKey(),
                        path == null
                                ? directory
                                : name -> Optional.ofNullable(
                                        packedSidecars.get(path.substring(0, path.lastIndexOf('/') + 1) + name)));
            }
        } catch (IOException e) {
            throw Messages.unreadable(source.toString(), e);
        }
    }

    private static void forEachMember(FileSource source, IOConsumer<Member> action) throws IOException {
        try (Contents contents = source.open()) {
            for (Optional<Member> next = contents.next(); next.isPresent(); next = contents.next()) {
                action.accept(next.get());
            }
        }
    }

    private static void listSidecar(Member member, Map<String, RasterFile> byPath) throws IOException {
        Optional<String> path = member.source().member();
        if (path.isPresent() && Sidecars.NAME.matcher(path.get()).matches()) {
            byPath.put(path.get(), fileOf(member));
        }
    }

    private void listRaster(Member member, Map<RasterFile, RasterFormat> rasters) throws IOException {
        Optional<RasterFormat> format = RasterFormat.of(member);
        if (format.isPresent()) {
            rasters.put(fileOf(member), format.get());
        } else if (RasterFormat.isForeign(member)) {
            foreign.add(RasterFile.of(member.source(), isPacked(member), 0));
        } else if (RASTER_NAME.matcher(member.fileName()).matches()) {
            RasterFile file = RasterFile.of(member.source(), isPacked(member), 0);
            throw file.unsupported(
                    "is named as a raster, but is no GeoTIFF, netCDF or ESRI ASCII grid; if its download did not fail, convert it with: %s",
                    file.command("gdal_translate"));
        }
    }

    private void add(RasterFormat format, RasterFile file, Sidecars.Folder folder) throws IOException {
        Sidecars beside = new Sidecars(file, folder);
        tiles.add(format.read(new RasterBand(file, beside, this::note)));
        sidecars.addAll(beside.found());
    }

    private static RasterFile fileOf(Member member) throws IOException {
        boolean packed = isPacked(member);
        long size = packed
                ? IOUtils.skip(member.bytes(), RasterFile.LARGEST_PACKED + 1)
                : member.source().file().size();
        return RasterFile.of(member.source(), packed, size);
    }

    private static boolean isPacked(Member member) throws IOException {
        return member.source().member().isPresent()
                || isCompressed(member.source().file());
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
        List<Location> stored = Stream.concat(tiles.stream().map(Tile::file), sidecars.stream())
                .map(RasterFile::location)
                .distinct()
                .toList();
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
