package org.tesseral.input.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.tesseral.input.terrain.Rasters.open;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tesseral.Field;
import org.tesseral.Model;
import org.tesseral.Tool;
import org.tesseral.model.TerrainRaster;
import org.tesseral.model.TerrainSampler;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Note;

/**
 * Tags, attributes and sidecars that change what a number means. Every raster stores 450 at 50° N, 8° E. An outcome is
 * the height there, the height and words of a warning, or words of a refusal.
 */
class RasterMeaningTest {
    private static final String GRID = "ncols 2\nnrows 2\nxllcenter 8\nyllcenter 49\ncellsize 1\n450 2\n3 4\n";
    private static final String WGS84 =
            "GEOGCS[\"W\",DATUM[\"D\",SPHEROID[\"S\",6378137,298.257]],PRIMEM[\"G\",0],UNIT[\"Degree\",0.0174532925199433]]";

    @TempDir
    Path directory;

    @Tag("slow")
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -a_srs EPSG:4326+3855 -a_scale 0.1 -a_offset 5 | 50
            -a_srs EPSG:4326+5715                          | -450
            -a_srs EPSG:4326+8050                          | 137.16
            -a_srs EPSG:6319                               | above the ellipsoid
            -a_srs IAU_2015:49900                          | another body
            -a_srs EPSG:4214                               | 450; another datum (EPSG:4214)
            -a_srs EPSG:4326 -scale 450 451 0 0 -co SPARSE_OK=YES -a_offset 12 | 12
            -a_srs EPSG:4326 -scale 450 451 0 0 -co SPARSE_OK=YES -a_nodata 0  | NaN
            """)
    void geoTiff(String options, String outcome) throws Exception {
        assertOutcome(Rasters.translate(grid(), options, directory.resolve("a.tif")), outcome);
    }

    @Tag("slow")
    @Test
    void whatAGeoTiffHoldsAndIsNotUsedIsNamed() throws Exception {
        Path scaled = Rasters.translate(grid(), "-a_srs EPSG:4326+3855 -a_scale 0.1", directory.resolve("a.tif"));
        Rasters.replaceKey(scaled, 4096, 3855, 0);
        assertOutcome(scaled, "450; a scale of 0.1");
        Path pages = Rasters.translate(grid(), "-a_srs EPSG:4326", directory.resolve("b.tif"));
        assertOutcome(Rasters.translate(grid(), "-co APPEND_SUBDATASET=YES", pages), "450; several images");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            z:valid_range = 0s, 449s                                     | NaN
            z:valid_range = 450s, 450s                                   | 450
            z:valid_min = 451s                                           | NaN
            z:valid_max = 100s; z:scale_factor = 0.1                     | NaN
            z:valid_range = 0.f, 100.f; z:scale_factor = 0.1             | 45
            z:valid_range = 0.f, 44.f; z:scale_factor = 0.1              | NaN
            z:missing_value = "450"                                      | NaN
            z:scale_factor = "0.5"                                       | 225
            z:standard_name = "sea_floor_depth_below_geoid"              | -450
            z:standard_name = "sea_floor_depth"; z:positive = "up"       | 450; positive upward
            z:long_name = "Water depth"                                  | 450; positive = "down"
            z:long_name = "Water depth"; z:positive = "down"             | -450
            z:positive = "east"                                          | make that attribute
            z:standard_name = "land_ice_thickness"                       | 450; land_ice_thickness
            z:standard_name = "geoid_height_above_reference_ellipsoid"   | give a raster of the terrain
            z:standard_name = "height_above_reference_ellipsoid"         | above the ellipsoid
            z:standard_name = "height_above_reference_ellipsoid"; z:long_name = "Elevation relative to sea level" | 450
            z:units = "m s-1"                                            | which are no heights
            z:units = "m below sea level"                                | -450
            z:unit = "ft"                                                | 137.16
            z:units = "fathoms"                                          | 822.96
            x:units = "degrees_west"; x:scale_factor = -1.               | 450
            x:units = "days since 2000-01-01"                            | has an axis in
            x:units = "furlong"                                          | 450; taken for degrees
            z:grid_mapping = "crs"; crs:earth_radius = 3396190.          | another body
            z:grid_mapping = "crs"; crs:earth_radius = 6371229.          | 450
            z:grid_mapping = "crs: y x"; crs:semi_major_axis = 6378388.; crs:inverse_flattening = 297. | 450; another datum
            z:grid_mapping = "crs"; crs:longitude_of_prime_meridian = 2.3 | from Greenwich
            z:grid_mapping = "crs"; crs:grid_mapping_name = "rotated_latitude_longitude" | is projected
            """)
    void netcdf(String attributes, String outcome) throws Exception {
        for (String kind : List.of("nc3", "nc4")) {
            assertOutcome(netcdf(kind, "short z(y, x); " + attributes, "450, 2, 3, 4"), outcome);
        }
    }

    @Test
    void netcdfConventionsThatNeedNoAttribute() throws Exception {
        assertOutcome(netcdf("nc4", "ushort z(y, x); z:scale_factor = 0.1", "_, 2, 3, 4"), "NaN");
        assertOutcome(netcdf("nc3", "short z(y, x); z:positive = \"down\"", "-9999, 2, 3, 4"), "NaN");
        assertOutcome(netcdf("nc3", "byte z(y, x); z:valid_range = 0s, 255s", "-56, 2, 3, 4"), "200");
        assertThat(new TerrainSampler(open(netcdf("nc3", "short z(x, y)", "1, 2, 3, 4"))).height(49, 8))
                .isEqualTo(2);
    }

    @Tag("slow")
    @Test
    void theRemedyForSeveralGridsKeepsTheirMeaning() throws Exception {
        Path file = netcdf(
                "nc3",
                "x:units = \"degrees_east\"; y:units = \"degrees_north\"; short height(y, x); short z(y, x); z:scale_factor = 2.; z:units = \"ft\"; z:positive = \"down\"",
                "450, 2, 3, 4");
        assertThatThrownBy(() -> open(file))
                .satisfies(refusal -> Tool.run(
                        "sh",
                        "-c",
                        "cd \"$0\" && "
                                + refusal.getMessage()
                                        .replaceFirst(".*with: ", "")
                                        .replace(":NAME", ":z"),
                        directory));
        assertOutcome(directory.resolve("terrain.tif"), "-274.32");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            WGS84                                                                      | 450
            WGS84,VERTCS["V",VDATUM["D"],PARAMETER["Direction",-1.0],UNIT["Foot",0.3048]] | -137.16
            WGS84,VERTCS["V",VDATUM["D"],PARAMETER["Vertical_Shift",3],UNIT["Meter",1]] | not known
            WGS84,VERTCS["V",DATUM["D",SPHEROID["S",6378137,298.257]],UNIT["Meter",1]] | above the ellipsoid
            GEOGCS["Moon",DATUM["D",SPHEROID["S",1737400,0]],PRIMEM["R",0]]            | another body
            GEOGCS["Cut off",DATUM["D"                                                 | 450; not understood
            Projection GEOGRAPHIC/Datum WGS84/Zunits NO/Units DD/Xshift 0.0            | 450
            Projection GEOGRAPHIC/Datum NAD83/Zunits FEET/Units DD                     | 137.1603
            Projection GEOGRAPHIC/Zunits 10                                            | 45
            Projection GEOGRAPHIC/Datum NAD27                                          | 450; another datum
            Projection GEOGRAPHIC/Units DS                                             | not in degrees
            Projection UTM/Zone 32                                                     | is projected
            """)
    void projectionFile(String text, String outcome) throws IOException {
        Files.writeString(
                directory.resolve("grid.PRJ"),
                (text.startsWith("WGS84") ? WGS84 + text.substring(5) : text).replace("/", "\r\n"));
        assertOutcome(grid(), outcome);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <PAMRasterBand band="1"><NoDataValue>4.5E+02</NoDataValue></PAMRasterBand>         | NaN
            <PAMRasterBand band="1"><Offset>1</Offset><Scale>2</Scale><UnitType>dm</UnitType></PAMRasterBand> | 90.1
            <PAMRasterBand band="2"><Scale>2</Scale></PAMRasterBand>                           | 450
            <Subdataset name="other"><PAMDataset><PAMRasterBand band="1"><Scale>2</Scale></PAMRasterBand></PAMDataset></Subdataset> | 450
            <PAMRasterBand band="1"><Metadata><MDI key="positive">down</MDI></Metadata></PAMRasterBand> | -450
            <GCPList/>                                                                         | 450; control points
            <PAMRasterBand band="1"><Scale>2</Scale>                                           | is not XML
            """)
    void gdalsSidecarCountsInEveryFormat(String elements, String outcome) throws Exception {
        Path srtm = Files.write(
                directory.resolve("N49E008.hgt"),
                ByteBuffer.allocate(2 * 121 * 121).putShort((short) 450).array());
        for (Path file : List.of(grid(), srtm, netcdf("nc3", "short z(y, x)", "450, 2, 3, 4"))) {
            Files.writeString(Path.of(file + ".aux.xml"), "\ufeff<PAMDataset>" + elements + "</PAMDataset>");
            assertOutcome(file, outcome);
        }
    }

    @Test
    void aChangedSidecarChangesTheChecksum() throws IOException {
        Path sidecar = Files.writeString(directory.resolve("grid.prj"), "Projection GEOGRAPHIC\nZunits 10");
        String before = open(grid()).checksum();
        Files.writeString(sidecar, "Projection GEOGRAPHIC\nZunits 20");
        assertThat(open(grid()).checksum()).isNotEqualTo(before);
    }

    @Test
    void aDirectoryPassesOverCompanionsAndNamesWhatItLeavesOut() throws IOException {
        Files.writeString(directory.resolve("ETOPO_2022_v1_15s_N60E000_surface.asc"), GRID);
        Files.writeString(directory.resolve("ETOPO_2022_v1_15s_N60E000_surface_sid.asc"), GRID.replace("450", "1"));
        Files.writeString(directory.resolve("index.vrt"), "<VRTDataset/>");
        assertOutcome(directory, "450");
        Files.write(directory.resolve("n49_e009.dt1"), new byte[80]);
        assertOutcome(directory, "450; n49_e009.dt1 is in a format that is not read");
        Files.delete(directory.resolve("n49_e009.dt1"));
        Files.createDirectories(directory.resolve("a/b/c/d/e"));
        assertOutcome(directory, "450; is not searched");
    }

    @Test
    void aTableOfHarmonicsMayBeNamedLikeARaster() throws IOException {
        Path table = Files.writeString(directory.resolve("earth.dem"), "0 0 500 0\n1 0 0 0\n1 1 0 0\n");
        assertThat(TerrainFiles.open(table.toString())).isEmpty();
    }

    @Test
    void aRastersWarningReachesTheUser() throws IOException {
        Files.writeString(directory.resolve("grid.prj"), "Projection GEOGRAPHIC\nDatum NAD27");
        Model model = Model.loader().with("terrain", grid().toString()).load();
        assertThat(Field.of(model, "terrain_height").notes()).anyMatch(note -> note.contains("another datum (NAD27)"));
    }

    private Path grid() throws IOException {
        return Files.writeString(directory.resolve("grid.asc"), GRID);
    }

    private Path netcdf(String kind, String variables, String values) throws Exception {
        Path text = Files.writeString(
                directory.resolve("grid.cdl"),
                "netcdf grid { dimensions: y = 2; x = 2; variables: double y(y); double x(x); char crs; " + variables
                        + "; data: y = 50, 49; x = 8, 9; z = " + values + "; }");
        Tool.run("ncgen", "-k", kind, "-o", directory.resolve("grid.nc"), text);
        return directory.resolve("grid.nc");
    }

    private static void assertOutcome(Path file, String outcome) {
        if (!outcome.matches("NaN|-?\\d.*")) {
            assertThatThrownBy(() -> open(file))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining(outcome);
            return;
        }
        String[] parts = outcome.split("; ", -1);
        TerrainRaster raster = open(file);
        assertThat(new TerrainSampler(raster).height(50, 8)).isCloseTo(Double.parseDouble(parts[0]), within(1e-4));
        assertThat(raster.notes()).hasSize(parts.length - 1).allSatisfy(note -> {
            assertThat(note.level()).isEqualTo(Note.Level.WARNING);
            assertThat(note.toString()).contains(parts[1]);
        });
    }
}
