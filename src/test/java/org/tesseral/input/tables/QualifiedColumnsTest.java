package org.tesseral.input.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tesseral.input.Samples.refusal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tesseral.input.Samples;
import org.tesseral.input.points.HeightDatum;
import org.tesseral.input.points.PointRequest;
import org.tesseral.input.points.PointTable;
import org.tesseral.input.tables.columns.ColumnChoices;
import org.tesseral.input.tables.columns.ColumnRole;
import org.tesseral.input.tables.columns.Dimension;
import org.tesseral.input.tables.columns.Header;
import org.tesseral.input.tables.columns.Lookalikes;
import org.tesseral.model.Ellipsoid;
import org.tesseral.text.Note;

/** Columns, headings and titles that change what a coordinate means. In the tables here, a backslash ends a line. */
class QualifiedColumnsTest {
    @TempDir
    Path directory;

    /** Each table holds 33°27' S, 70°39'36" W, 304.8 m. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            INDEX,DATE,LATITUDE,N/S,LONGITUDE,E/W,HEIGHT\\1,2020/05/14,33.450000,S,70.660000,W,304.8 m |
            lat,lon,h,NS,EW\\33.45,70.66,304.8,s,w                          |
            lat,lat_dir,lon,lon_dir,h\\-33.45,South,-70.66,West,304.8       |
            GPSLat Ref,lat,x,lon,Longitude Ref,h\\S,33.45,1,70.66,W,304.8   |
            lat,,lon,,h\\33.45,S,70.66,W,304.8                              |
            lat,Hem,lon,Hem,h\\33.45,S,70.66,W,304.8                        |
            lat,lon,h,lat_sign,lon_sign\\33.45,70.66,304.8,-1,-             |
            lat_deg,lat_min,lon_deg,lon_min,h\\-33,27,-70,39.6,304.8        |
            lat_deg;lat_min;lon_deg;lon_min;h\\-33;-27;-70;39,600;304,8     |
            LatD,LatM,LatS,NS,LonD,LonM,LonS,EW,h\\33,27,0,S,70,39,36,W,304.8 |
            LATD LATM LATS NS LOND LONM LONS EW h\\33 27 0 S 70 39 36 W 304.8 |
            Lat,Min,Sec,,Lon,Min.1,Sec.1,,h\\33°,27',0,S,70°,39',36,W,304.8 |
            Latitude Degrees,Latitude Minutes,Longitude Degrees,Longitude Minutes,h\\-33,27,-70,39.6,304.8 |
            lat_deg_s,lat_min,lon_deg_w,lon_min,h\\33,27,70,39.6,304.8      |
            33 27 S 70 39 36 W 304.8 | lat=1,lat_min=2,lat_hemisphere=3,lon=4,lon_min=5,lon_sec=6,lon_hemisphere=7,height=8
            Latitude (°S),Longitude (°W),Height (m)\\33.45,70.66,304.8      |
            Latitude (°S),Longitude (°W),h\\33°27',70.66W,304.8             |
            lat_south,lon_west,h\\33.45 deg,70.66,304.8                     |
            South Latitude,West Longitude (deg),h\\33.45,70.66,304.8        |
            Lat S,Long W,h\\33.45,70.66,304.8                               |
            lat,lon (positive west),h\\-33.45,70.66,304.8                   |
            lat,lon,h\\degrees_south,degrees_west,ft\\33.45,70.66,1000      |
            #id,degrees,degrees,ft\\n,lat,lon,h\\1,-33.45,-70.66,1000        |
            lat_radians,lon_radians,h\\-0.5838126347921033,-1.2332496494591931,304.8 |
            Lat (deg),Lat (min),Lat (sec),Lat (N/S),Lon (deg),Lon (min),Lon (sec),Lon (hem),h\\33,27,0,S,70,39,36,W,304.8 |
            Lat °;Lat ';Lat '';Lon (°);Lon (′);Lon (″);h\\-33;27;0;-70;39;36;304.8 |
            lat,checked,lon,h\\-33.45,N,-70.66,304.8                        |
            B (°S),L °W,h\\33.45,70.66,304.8                                | lat=1,lon=2
            B,L,h\\33.45,70.66,304.8                                        | lat_south=B,lon_west=L
            south,west,h\\-33.45,-70.66,304.8                               | lat=south,lon=west
            LATITUDE N/S,LONGITUDE E/W,HEIGHT\\33.45S,070.66W,304.8         |
            lat,lon,feet\\-33.45,-70.66,1000                                | height=feet
            lat,lon,elev_ft_msl\\-33.45,-70.66,1000                         | height=3
            lat,lon,height (US ft)\\-33.45,-70.66,999.998                   |
            lat,lon,depth_km\\-33.45,-70.66,-0.3048                         | depth=depth_km
            lat,lon,height_ellipsoidal_ft\\-33.45,-70.66,1000               |
            lat,lon,h,lat_min,lat_max,lon_min,lon_max\\-33.45,-70.66,304.8,-34,-33,-71,-70 |
            lat,lon,h,lat_m,lat_s,lon_w,NS,EW\\-33.45,-70.66,304.8,5,0.1,3,-1,0.2 |
            latitude,longitude,h,LatD,LatM,NS\\-33.45,-70.66,304.8,33,27,S  |
            lat,lon,wind,h\\-33.45,-70.66,E,304.8                           |
            Datum,lat,lon,h\\17.05.2024,-33.45,-70.66,304.8                 |
            geodeticDatum,epsg,lat,lon,h,h_unit\\WGS84,4326,-33.45,-70.66,304.8,metres |
            lat,lon,h,crs,unit,vertical_datum\\-33.45,-70.66,304.8,271.5,mm,ellipsoid |
            ~# %ECSV 1.0\\# datatype:\\# - {name: lat, unit: deg, datatype: float64}\\# - {name: h, unit: km, datatype: float64}\\lat lon h\\-33.45 -70.66 0.3048~ |
            """)
    void everyFormGivesTheSamePlaceWithNoWarning(String lines, String columns) {
        PointTable table = table(lines, columns, false);
        assertPlace(table, -33.45, -70.66, 304.8);
        assertThat(warnings(table)).isEmpty();
    }

    @Test
    void theSignBelongsToTheWholeAngle() {
        assertThat(ReadPoint.allOf(table("lat_deg,lat_min,lon_deg,lon_min\\51,48,22,35\\-0,30,0,-15", null, false)))
                .extracting(point -> List.of(point.lat(), point.lon()))
                .containsExactly(List.of(51.8, 1355 / 60.0), List.of(-0.5, -0.25));
        assertPlace(table("lat,NS,lon,EW\\10,N,289.5,W", null, false), 10, 289.5, 0);
        assertPlace(
                table("Station,Latitude (°N),Longitude (°W),Height (m)\\A,39.75,105.2,1700", null, false),
                39.75,
                -105.2,
                1700);
    }

    @ParameterizedTest
    @CsvSource({"height_sea_level_m", "Height (m a.s.l.)", "ALT_AMSL", "elevation above mean sea level", "msl_alt"})
    void aHeightAboveSeaLevelIsReadOrNamed(String heading) {
        String lines = "longitude,latitude," + heading + ",gravity_mgal\\29.3,-29.5,2900.0,978400.5";
        assertPlace(table(lines, null, true), -29.5, 29.3, 2900);
        assertThat(warnings(table(lines, null, false)))
                .singleElement()
                .asString()
                .contains("'" + heading + "'", "--heights sea-level");
    }

    /** The warning's own advice is followed, and must give 33° 27' N and 304.8 m with no more warnings. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lat,lon,heigth\\33.45,5,304.8                    | 'heigth'
            lat,lon,station_height_m\\33.45,5,304.8          | 'station_height_m'
            lat,lon,GPSAltitude\\33.45,5,304.8               | 'GPSAltitude'
            lat,lon,Höhe [km]\\33.45,5,0.3048                | 'Höhe [km]'
            lat,lon,ele\\33.45,5,304.8                       | 'ele'
            lat,lon,z_ft\\33.45,5,1000                       | 'z_ft'
            lat,lon,Depth (m)\\33.45,5,-304.8                | 'Depth (m)'
            lat,lon,height,height_unit\\33.45,5,1000,ft      | 'height_unit'
            lat,lon,height,Units\\33.45,5,1000,Feet          | 'Units'
            Heights in feet\\lat,lon,height\\33.45,5,1000    | The title
            h,lat,a,lon,b\\304.8,33,27,5,0                   | 'a'
            """)
    void aColumnThatMayMatterIsNamedWithAdviceThatWorks(String lines, String named) {
        String warning = warnings(table(lines, null, false)).get(0);
        assertThat(warning).contains(named);
        Matcher advice = Pattern.compile("give --columns (\\w+=\\w+)").matcher(warning);
        assertThat(advice.find()).as(warning).isTrue();
        PointTable mended = table(lines, advice.group(1), false);
        assertPlace(mended, 33.45, 5, 304.8);
        assertThat(warnings(mended)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lat,lon,h,datum\\1,2,3,WGS 84\\1,2,3,NAD27       |          | coordinate system 'NAD27'
            lat,lon,h,SRID\\1,2,3,4230                       |          | coordinate system '4230'
            Datum: Tokyo\\lat,lon,h\\1,2,3                   |          | The file gives the coordinate system 'Tokyo'
            lat,lon,h,alt_datum_cd\\1,2,3,NAVD88             |          | heights on 'NAVD88'
            lat,lon,h,crs\\1,2,3,WGS 84 + EGM96 height       |          | give --heights sea-level
            lat,lon,h,coord_units\\1,2,3,radians             |          | lat_radians and lon_radians
            lat,lon,h,height_unit\\1,2,3,fathoms             |          | convert it
            lat,lon,h,t\\1,2,3,2020-01-01                    | time=t   | names 't' as time, but no value depends on it
            lat,lon,depth\\1,2,3                             | height=3 | give --columns depth=depth instead
            lat_geocentric,lon,h\\1,2,3                      | lat=1    | is taken as the geodetic latitude
            lat (dms),lon,h\\51.4830,2,3                     |          | write it as 51:48:30
            lat,hemisphere,lon,h\\1,Sud,2,3                  |          | 'hemisphere' is not used
            lat_deg,lat_min,lon,h\\1.5,20,2,3                |          | 'lat_min', is not added
            """)
    void whatCannotBeUsedGetsOneWarning(String lines, String columns, String text) {
        assertThat(warnings(table(lines, columns, false)))
                .singleElement()
                .asString()
                .contains(text);
    }

    @Test
    void aUnitMayRepeatTheDatumOfItsHeading() {
        assertPlace(
                table("#t,degrees,degrees,ft msl\\Time,Latitude,Longitude,AltMSL\\0,40,-111,1000", null, true),
                40,
                -111,
                304.8);
    }

    @Test
    void aVerticalDatumThatTheJobUsesIsNoWarning() {
        assertThat(warnings(table("lat,lon,h,vertical_datum\\1,2,3,NAVD88", null, true)))
                .isEmpty();
        assertThat(warnings(table("lat,lon,h,vertical_datum\\1,2,3,WGS84", null, true)))
                .singleElement()
                .asString()
                .contains("leave out --heights");
    }

    @Test
    void aSidecarsDatumIsNamed() {
        Samples.write(
                directory.resolve("points.prj"),
                "GEOGCS[\"ED50\",DATUM[\"European_Datum_1950\",TOWGS84[-87,-98,-121]]]");
        assertThat(warnings(table("lat,lon,h\\1,2,3", null, false)))
                .singleElement()
                .asString()
                .contains("'ED50'");
        Samples.write(directory.resolve("points.prj"), "GEOGCS[\"GCS_WGS_1984\",DATUM[\"D_WGS_1984\"]]");
        assertThat(warnings(table("lat,lon,h\\1,2,3", null, false))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lat,NS,lon\\-33,N,5                              |                       | does not go with the hemisphere 'N'
            lat_deg,lat_min,lon\\33,75,5                     |                       | line 2: lat_min '75' is not a number from 0 to 60
            33.5,20,5                                        | lat=1,lat_min=2,lon=3 | has a fraction, and minutes
            west_lon,east_lon,lat\\1,2,3                     |                       | both 'west_lon' and 'east_lon' could be lon
            lat,lon,depth_fathoms\\1,2,3                     | depth=3               | is not known for depth
            lat,lon,top_yd\\1,2,3                            | height=top_yd         | is not known for height
            B,L,Z\\deg,deg,fathom\\1,2,3                     | lat=1,lon=2,height=3  | is not known for height
            lat,lon,h\\deg,deg,hPa\\1,2,3                    |                       | is not known for height
            """)
    void whatContradictsItselfOrHasAnUnknownUnitIsRefused(String lines, String columns, String text) {
        assertThat(refusal(() -> table(lines, columns, false))).contains(text);
    }

    @Test
    void negativeValuesUnderAWestHeadingMustBeSettled() {
        String lines = "lat,Longitude (°W)\\40,-105.2";
        assertThat(refusal(() -> table(lines, null, false)))
                .contains("to the west, give --columns lon_east=2", "to the east, give --columns lon_west=2");
        assertPlace(table(lines, "lon_east=2", false), 40, -105.2, 0);
        assertPlace(table(lines, "lon_west=2", false), 40, 105.2, 0);
    }

    @Test
    void onlyHeadingsThatResembleAMissingColumnAreNamed() {
        assertThat(warnings(table(
                        "lat,lon,weight,geoid_height,height_anomaly,height_sigma,hour,zone\\1,2,3,4,5,6,7,8",
                        null,
                        false)))
                .isEmpty();
        List<String> typed = List.of("a", "dry_mass", "inclinaton", "mass_sigma", "massive", "comment");
        Header header = new Header(typed, typed, Set.of());
        List<ColumnRole> missing =
                List.of(ColumnRole.of("mass", Dimension.MASS), ColumnRole.of("i", Dimension.ANGLE, "inclination"));
        assertThat(Lookalikes.warnings(header, List.of(0), missing, true))
                .extracting(Note::toString)
                .satisfiesExactly(
                        text -> assertThat(text).contains("'dry_mass'", "--columns mass=dry_mass"),
                        text -> assertThat(text).contains("'inclinaton'", "--columns i=inclinaton"));
    }

    /** The position is that of the VLBI station at Aira, whose catalogue counts longitudes westwards. */
    @Test
    void aLongitudeThatDisagreesWithTheAxesIsWarnedOfAndTheRemedyGivesTheRightOne() {
        String lines = "X (m),Y (m),Z (m),Lon,Lat,ALT_CODE\\-3530219.6,4118797.5,3344015.7,LON,31.82,H";
        assertThat(warnings(table(lines.replace("LON", "130.60"), null, false))).isEmpty();
        assertThat(warnings(table(lines.replace("LON", "229.40"), null, false)))
                .singleElement()
                .asString()
                .contains("longitude 130.6", "--columns x=1,y=2,z=3");
        PointTable mended = table(lines.replace("LON", "229.40"), "x=1,y=2,z=3", false);
        assertThat(ReadPoint.allOf(mended).get(0).lon()).isCloseTo(130.60, within(0.005));
    }

    private static void assertPlace(PointTable table, double lat, double lon, double height) {
        ReadPoint point = ReadPoint.allOf(table).get(0);
        assertThat(new double[] {point.lat(), point.lon(), point.height()})
                .containsExactly(new double[] {lat, lon, height}, within(1e-8));
    }

    private static List<String> warnings(PointTable table) {
        return table.notes().stream()
                .filter(note -> note.level() == Note.Level.WARNING)
                .map(Note::toString)
                .toList();
    }

    private PointTable table(String lines, @Nullable String columns, boolean seaLevel) {
        String path = Samples.write(directory.resolve("points.csv"), lines.replace('\\', '\n'));
        ColumnChoices choices = columns == null ? ColumnChoices.NONE : ColumnChoices.parse(columns);
        Optional<HeightDatum> heights = Optional.of(HeightDatum.SEA_LEVEL).filter(datum -> seaLevel);
        return PointTable.check(
                InputTable.at(path, new TableFormat(Optional.empty(), choices)),
                new PointRequest(Ellipsoid.WGS84, true, OptionalDouble.empty(), heights),
                (lat, lon, height) -> {},
                List.of());
    }
}
