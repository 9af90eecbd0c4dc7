package org.tesseral.input.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tesseral.input.Samples.refusal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tesseral.ReferenceData;
import org.tesseral.input.Samples;
import org.tesseral.input.points.HeightDatum;
import org.tesseral.input.points.PointRequest;
import org.tesseral.input.points.PointTable;
import org.tesseral.input.tables.columns.ColumnChoices;
import org.tesseral.model.Ellipsoid;
import org.tesseral.table.Column;
import org.tesseral.text.Note;
import org.tesseral.text.Spelling;

/** Which column is taken for which. In the tables here, a slash ends a line. */
class ColumnChoicesTest {
    @TempDir
    Path directory;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            60 5 316/61 6 7                                 | lat=1,lon=2,height=3
            5,60,316/6,61,7                                 | lon=1, LAT=2, height=3
            60,0;5,0;316,0/61;6;7                           | lat=1,lon=2,height=3
            60,0 5,0 316,0/61 6 7                           | lat=1,lon=2,height=3
            A;60°N;5°E;0,316/B;61°N;6°E;0,007               | name=1,lat=2,lon=3,height_km=4
            # rows: 2/Survey of 2024, sheet 3//60 5 316/61 6 7 | lat=1,lon=2,height=3
            META 120 2008.3 2008.4 2008.5/60 5 316/61 6 7   | lat=1,lon=2,height=3
            META 120 2008.3 2008.4 2008.5/lat lon height/60 5 316/61 6 7 |
            Survey,,,/,,,/A,60,5,316/B,61,6,7               | lat=2,lon=3,height=4
            B,L,Z/60,5,316/61,6,7                           | lat=B,lon=l,height=Z
            B,L,Z/60,5,316/61,6,7                           | lat=1,lon=2,height=3
            B,L,Z/deg,deg,km/60,5,0.316/61,6,0.007          | lat=1,lon=2,height=3
            B,L,Hoehe [km]/60,5,0.316/61,6,0.007            | lat=B,lon=L,height=Hoehe
            B,L,top_km/60,5,0.316/61,6,0.007                | lat=B,lon=2,height=top_km
            B,L,height/60,5,316/61,6,7                      | lat=1,lon=2
            lat,lon,height/5,60,316/6,61,7                  | lat=lon,lon=lat
            lat,lon,height,gps/60,5,270,316/61,6,1,7        | height=gps
            lat,lon,h,H/60,5,316,270/61,6,7,1               | height=h
            x,y,z/5,60,316/6,61,7                           | lat=y,lon=x,height=z
            lat  lon  Ell height  Geoid height/60 5 316 46/61 6 7 45 |
            lat [deg],lon,height [m]/deg,deg,m/60,5,316/61,6,7 |
            lat,lon,height_km/deg,deg,[km]/60,5,0.316/61,6,0.007 |
            lat,lon,Z/deg,deg,km/60,5,316/61,6,7            | height_m=Z
            lat,lon,h_over_ell/60,5,316/61,6,7              |
            lat,lon,height_km/60,5,316 m/61,6,0.007km       |
            """)
    void eachColumnIsFoundWithNoNoteOnTheHeights(String lines, String columns) {
        PointTable table = table(lines, columns, null);
        assertThat(places(table)).containsExactly(List.of(60.0, 5.0, 316.0), List.of(61.0, 6.0, 7.0));
        assertThat(table.notes()).allMatch(note -> note.toString().startsWith("To keep column names distinct"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            60 5/61 6               | lat=1,lon=3           | has only 2 columns
            60 5/61 6               | lat=1,lon=1           | two meanings
            60 5/61 6               | lat=1                 | has no header
            60 5 1/61 6 1           | lat=1,lon=2,heigth=3  | Did you mean height?
            60 5/61 6               | lat=0,lon=1           | a number from 1
            60 5/61 6               | lat=1,lat=2           | given twice
            NA,5/61,6               | lat=1,lon=2           | line 1: lat 'NA' is not an angle
            NaN,NaN/61,6            | lat=1,lon=2           | line 1: lat 'NaN' is not an angle
            60 5 1/61 6             | lat=1,lon=2           | line 2: the row has 2 cells and the first 3
            60,5 x 8,25             | lat=1,lon=3           | commas or spaces could part the cells
            lat,lon,gps/60,5,1      | height=gsp            | has no such column. Did you mean gps?
            lat,lon,h_m/deg,deg,km/1,2,3 |                  | line 2: the unit 'km' is not that of the heading 'h_m'
            a,b/c,d                 | lat=1,lon=2           | no row with numbers
            lat,lon,x,y,z/1,2,3,4,5 | lat=lat,x=x           | name those of one kind
            x,y,z/3172,277,5500     |                       | in metres unless they say km
            x,y,z/5.1,60.2,316      |                       | Name longitudes and latitudes with --columns
            x,y,z/297000,6700000,316 |                      | eastings, northings and heights
            x_km,y,z/3172,277,5500  |                       | give each its unit
            """)
    void choicesThatDoNotFitAreRefused(String lines, String columns, String message) {
        assertThat(refusal(() -> table(lines, columns, null))).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            height,ellipsoidal_height |             | 316 | taken from 'ellipsoidal_height', not from 'height'
            height,ellipsoidal_height | sea-level   | 270 | taken from 'height'
            H-orto,H-ell              |             | 316 |
            H-orto,H-ell              | sea-level   | 270 | taken from 'H-orto'
            H,h                       | sea-level   | 270 | taken from 'H'
            H,h                       | ellipsoidal | 316 | taken from 'h'
            Height (MSL),Height (ell) |             | 316 |
            H,n                       |             | 270 | 'H' is taken as the height above the ellipsoid; if it is above sea level, give --heights
            altitude_m,n              |             | 270 | give --heights sea-level
            altitude,n                | ellipsoidal | 270 |
            h,n                       |             | 270 |
            elevation,n               |             | 0   | To use 'elevation', which is above sea level, give --heights sea-level
            elevation,n               | sea-level   | 270 |
            z,n                       |             | 0   | If 'z' holds the heights, give --columns height=z
            """)
    void theHeightIsTheOneThatFitsAndAGuessIsNoted(String headings, String datum, double height, String note) {
        PointTable table = table("lat,lon," + headings + "/60,5,270,316", null, datum);
        assertThat(places(table)).containsExactly(List.of(60.0, 5.0, height));
        List<String> notes = table.notes().stream()
                .map(Note::toString)
                .filter(each -> !each.startsWith("To keep"))
                .toList();
        assertThat(notes)
                .hasSize(note == null ? 0 : 1)
                .allMatch(each -> each.toString().contains(note));
    }

    @Test
    void theFirstRowMayStartWithACellOfTwoLines() {
        assertThat(points(table("\"A/B\",60,5", "lat=2,lon=3", null)).get(0).carried())
                .containsExactly("A\nB");
    }

    @Test
    void heightsThatCannotBeMeantAreNamed() {
        assertThat(refusal(() -> table("lat,lon,h_ell/1,2,3", null, "sea-level")))
                .contains("'h_ell' is a height above the ellipsoid");
        assertThat(table("lat,lon,height/1,2,3/1,2,-9999", null, null).notes())
                .singleElement()
                .asString()
                .contains("-9999 m in 1 of the rows");
        assertThat(table("lat,lon,height/1,2,6378200/80,2,6358000", null, null).notes())
                .singleElement()
                .asString()
                .contains("not from its centre");
        PointTable grid =
                table("height_over_ell  250000.0000 m/longitude latitude g/end_of_head ==/5 60 1", null, null);
        assertThat(places(grid)).containsExactly(List.of(60.0, 5.0, 250e3));
    }

    @Test
    void earthFixedAxesComeBackAsTheLatitudeAndHeightThatGaveThem() {
        double e2 = Ellipsoid.WGS84.eccentricitySquared();
        for (double lat : new double[] {-90, -33.3, 0, 1e-7, 45, 89.999999, 90}) {
            for (double height : new double[] {-11_000, 0, 400e3, 3.6e7, 4e8}) {
                double sin = Math.sin(Math.toRadians(lat));
                double normal = 6_378_137 / Math.sqrt(1 - e2 * sin * sin);
                double fromAxis = (normal + height) * Math.cos(Math.toRadians(lat));
                String row =
                        -fromAxis / 2 + "," + -fromAxis * Math.sqrt(0.75) + "," + (normal * (1 - e2) + height) * sin;
                PointTable table = table("X,Y,Z/" + row, null, null);
                List<Double> place = places(table).get(0);
                assertThat(place.get(0)).isCloseTo(lat, within(1e-13));
                assertThat(place.get(1)).isCloseTo(-120, within(1e-13));
                assertThat(place.get(2)).isCloseTo(height, within(1e-8 + 1e-15 * height));
                assertThat(table.carriedColumns()).extracting(Column::name).containsExactly("X", "Y", "Z");
            }
        }
        assertThat(table("x,y,z,vx/7e6,0,0,0", null, null).notes().get(0).toString())
                .contains("inertial");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            47,5 | 981.260,12   | 3       | 981260.12 |
            47.5 | 981,260.12   | NA      | 981260.12 |
            47,5 | 981 260,12   | 1.000   | 981260.12 |
            47.5 | 981'260.12   | +3.     | 981260.12 |
            47   | 981.260,12   | 3       | 981260.12 |
            47.5 | 981.260,12   | 3       | 981260.12 | is read with a decimal comma
            47.5 | −9.8126D+05  | 1e+300  |           | is kept as text, since '1e+300' on line 3
            47.5 | −9.8126D+05  | 1       | -981260   |
            47,5 | 1,234        | 1       | 1.234     |
            47   | 1,234        | 1       |           | nothing shows whether its commas
            47.5 | 10.0.100.200 | 1       |           |
            47.5 | +4712345678  | 1       |           |
            """)
    void aCarriedNumberIsOneHoweverItIsSpelled(String lat, String first, String second, Double value, String note) {
        String rows = lat + ";8;1;" + first + "/1;2;3;" + second + "/1;2;3;" + first;
        PointTable table = table("lat;lon;height;g/" + rows, null, null);
        assertThat(points(table).get(0).carried()).containsExactly(value == null ? first : (Object) value);
        assertThat(table.notes())
                .hasSize(note == null ? 0 : 1)
                .allMatch(each -> each.toString().contains(note));
    }

    @Test
    void publishedTablesAreRead() {
        PointTable levelling = at(ReferenceData.path("reference/levelling/gps_levelling_data.txt"), null, null);
        assertThat(points(levelling).get(0))
                .isEqualTo(new ReadPoint(
                        61.6929259311394,
                        5.1957949286442,
                        318.507,
                        List.of("A29T0259", 272.38523126005, 46.12176873995)));
        assertThat(levelling.carriedColumns())
                .extracting(Column::name)
                .containsExactly("Station", "H-orto", "Geoid height");

        Path list = ReferenceData.path("reference/icgem/point20001.txt");
        assertThat(refusal(() -> at(list, null, null))).contains("has no header", "--columns");
        List<List<Double>> listed = places(at(list, "lat=1,lon=2", null));
        assertThat(listed).hasSize(1346);
        for (String columns : Arrays.asList(null, "lat=3,lon=2,height=4")) {
            PointTable computed = at(ReferenceData.path("reference/icgem/point20001_GGM.dat.gz"), columns, null);
            List<List<Double>> found = places(computed);
            assertThat(found).hasSameSizeAs(listed);
            for (int i = 0; i < found.size(); i++) {
                assertThat(found.get(i).get(0)).isCloseTo(listed.get(i).get(0), within(1e-12));
                assertThat(found.get(i).get(1)).isCloseTo(listed.get(i).get(1), within(1e-12));
            }
            assertThat(computed.carriedColumns()).extracting(Column::name).contains("identifier", "gravity_potential");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            terrain/Rome-30m-DEM.tif                    | --terrain
            terrain/N43E007.hgt.zip                     | --terrain
            terrain/Iceland.nc                          | --terrain
            terrain/SRTMGL3_40.09_-105.56_40.209999999999994_-105.44.asc | --terrain
            models/grace/TN-13_GEOC_CSR_RL0602.txt      | --replace
            models/grace/TN-14_C30_C20_GSFC_SLR.txt     | --replace
            models/icgem/JGM3.gfc                       | --model
            models/grace/GSM-2_2008122-2008153_0030_EIGEN_G---_0004in.gz | --model
            orbits/stations.tle                         | orbits takes it
            """)
    void aFileOfAnotherKindIsNamedWithItsOption(String file, String option) {
        Path path = ReferenceData.path(file);
        for (String columns : Arrays.asList(null, "lat=2,lon=3")) {
            assertThat(refusal(() -> at(path, columns, null))).contains(option);
        }
    }

    private PointTable table(String lines, @Nullable String columns, @Nullable String datum) {
        return at(Path.of(Samples.write(directory.resolve("points"), lines.replace('/', '\n'))), columns, datum);
    }

    private static PointTable at(Path file, @Nullable String columns, @Nullable String datum) {
        ColumnChoices choices = columns == null ? ColumnChoices.NONE : ColumnChoices.parse(columns);
        Optional<HeightDatum> heights =
                Optional.ofNullable(datum).map(name -> Spelling.choice("", name, HeightDatum.values()));
        return PointTable.check(
                InputTable.at(file.toString(), new TableFormat(Optional.empty(), choices)),
                new PointRequest(Ellipsoid.WGS84, true, OptionalDouble.empty(), heights),
                (lat, lon, height) -> {},
                List.of("lat", "lon", "height"));
    }

    private static List<ReadPoint> points(PointTable table) {
        return ReadPoint.allOf(table);
    }

    private static List<List<Double>> places(PointTable table) {
        return points(table).stream()
                .map(point -> List.of(point.lat(), point.lon(), point.height()))
                .toList();
    }
}
