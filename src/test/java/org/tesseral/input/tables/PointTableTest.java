package org.tesseral.input.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tesseral.input.Samples.refusal;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesseral.input.Samples;
import org.tesseral.input.points.PointTable;
import org.tesseral.table.Column;
import org.tesseral.table.ParquetSchema;

class PointTableTest {
    private static final String CLEAN = "name,lat,lon,height\nZürich,47.375,8.5,1408.25\nLa Paz,-16.5,291.875,3640\n";
    private static final List<ReadPoint> EXPECTED = List.of(
            new ReadPoint(47.375, 8.5, 1408.25, List.of("Zürich")),
            new ReadPoint(-16.5, 291.875, 3640, List.of("La Paz")));

    @TempDir
    Path directory;

    @Test
    void encodingsLineEndsAndArchivesMakeNoDifference() {
        Samples.savedForms(CLEAN)
                .forEach((form, bytes) ->
                        assertThat(points(table(bytes))).as(form).isEqualTo(EXPECTED));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sep=;\nname;lat;lon;height\nZürich;47,375;8,5;1.408,25\nLa Paz;-16,5;291,875;3.640\n;;;\n",
                "name,lat,lon,height\nZürich,47.375,8.5,\"1,408.25\"\nLa Paz,-16.5,291.875,\"3,640\"\n",
                "name,lat,lon,height\nZürich,\"47,375\",\"8,5\",\"1 408,25\"\nLa Paz,\"\u221216,5\",\"291,875\",3640\n",
                "NAME\tLongitude (°E)\tLATITUDE\th_km\nZürich\t8.5\t47.375\t1.40825\nLa Paz\t291.875\t-16.5\t3.64\n",
                "name\t\tlat\tlon\theight\nZürich\t47.375\t8.5\t1408.25\n\"La Paz\"\t-16.5\t291.875\t3640\n",
                "# name lat [deg] lon [deg] height [m]\n  Zürich  47.375 8.5 1408.25\n# moved\n\"La Paz\" -16.5 291.875 3.64e3\n",
                "Sites with lat lon height\nSurvey, 2024\n\n,name,lat,lon,height,\n,Zürich,47.375,8.5,1408.25,\n,,,,,\n,La Paz,-16.5,291.875,3640,",
                "name,lat,lon,height\n-,deg,deg,km\nZürich,47.375,8.5,1.40825\nLa Paz,-16.5,291.875,3.64\n",
                "name,lat,lon,height\nZürich,47.375,8.5,1408.25\nname,lat,lon,height\nLa Paz,-16.5,291.875,3640\n",
                "| name | lat | lon | height |\n|---|---|---|---|\n| Zürich | 47.375 | 8.5 | 1408.25 |\n| La Paz | -16.5 | 291.875 | 3640 |\n",
                "name,lat,lon,height\nZürich,47°22'30\"N,E 8 30,1408.25 m\nLa Paz,16.5S,291:52:30,3.64km\n"
            })
    void everyOrdinaryFormReadsLikeTheCleanOne(String text) {
        assertThat(points(table(text.getBytes(UTF_8)))).isEqualTo(EXPECTED);
    }

    @Test
    void aWesternCodePageIsAssumedWithANoteAndAnyOtherMustBeNamed() {
        PointTable western = table(CLEAN.getBytes(Charset.forName("windows-1252")));
        assertThat(points(western)).isEqualTo(EXPECTED);
        assertThat(western.notes()).singleElement().asString().contains("Windows-1252", "--encoding");

        Charset cyrillic = Charset.forName("windows-1251");
        byte[] bytes = "name,lat,lon\nПулково,59.8,30.3\n".getBytes(cyrillic);
        assertThat(refusal(() -> table(bytes))).contains("--encoding");
        assertThat(points(table(bytes, Optional.of(cyrillic), 0)).get(0).carried())
                .containsExactly("Пулково");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            47.1 8.5/46 7                           | has no header, so the order of its columns is not known
            x,y/1,2                                 | no line names the columns lat and lon
            lat,lon                                 | has a header but no points
            lat,lon/1,2//120,30                     | line 4: lat 120.0 is outside -90 to 90; are lat and lon swapped?
            lat,lon/1,400                           | line 2: lon 400.0 is outside
            lat,lon,height/1,2,                     | line 2: height is empty
            lat,lon/1,2/NaN,2                       | line 3: lat 'NaN' is not an angle
            lat,lon/1,2/#DIV!,2                     | line 3: lat '#DIV!' is not an angle
            lat,lon/47,5,8,5                        | line 2: the row has 4 cells and the header 2
            lat,lon/47E,8N                          | line 2: lat '47E' has a sign, a compass point
            lat;lon;height/47;8;1,234               | line 2: height '1,234' is ambiguous
            lat,lon,h,H/1,2,3,4                     | both 'h' and 'H' could be height
            lat,lon,height [fathom]/1,2,3           | the unit in the heading 'height [fathom]' is not known
            lat,lon,n/1,2,"open/3,4,x               | line 2: a quoted cell does not end
            n,lat,lon/a,1,2/b,3,4/Total,4,6         | line 4: the last row looks like a spreadsheet's total
            """)
    void aDoubtfulTableIsRefusedWithTheCause(String lines, String message) {
        assertThat(refusal(() -> table(lines.replace('/', '\n').getBytes(UTF_8))))
                .contains("points", message);
    }

    @Test
    void otherFilesAreNamedForWhatTheyAre() {
        assertThat(refusal(() -> table(Samples.zip(Map.of("[Content_Types].xml", new byte[1])))))
                .contains("save the sheet as CSV");
        assertThat(refusal(() -> table(("lat,lon\n1,\"" + "x".repeat(2 << 20)).getBytes(UTF_8))))
                .contains("limit");
    }

    @Test
    void carriedColumnsTakeTheNarrowestTypeThatLosesNothing() {
        PointTable table = table("""
                lat,lon,count,weight,ok,code,id,remark,Geoid,remark
                1,2,5,1,TRUE,007,12345678901234567,"=1+2, ""x\"\"
                more",NA,#1
                3,4,NA,2.5,false,12,1.5,,3.5,b
                """.getBytes(UTF_8));
        assertThat(table.carriedColumns())
                .extracting(
                        type -> type.name() + " " + ParquetSchema.field(type).getPrimitiveTypeName())
                .containsExactly(
                        "count INT64",
                        "weight DOUBLE",
                        "ok BOOLEAN",
                        "code BINARY",
                        "id BINARY",
                        "remark BINARY",
                        "Geoid_input DOUBLE",
                        "remark_2 BINARY");
        List<ReadPoint> points = points(table);
        assertThat(points.get(0).carried())
                .containsExactly(5L, 1.0, true, "007", "12345678901234567", "=1+2, \"x\"\nmore", null, "#1");
        assertThat(points.get(1).carried()).containsExactly(null, 2.5, false, "12", "1.5", null, 3.5, "b");
    }

    @Test
    void onlyAColumnNamedAsAHeightIsOne() {
        byte[] bytes = "name,lat_rad,lon,height_anomaly,elevation\n#7,0.5,2,3,4\n".getBytes(UTF_8);
        PointTable table = table(bytes, Optional.empty(), 250e3);
        assertThat(table.carriedColumns())
                .extracting(Column::name)
                .containsExactly("name", "height_anomaly", "elevation");
        assertThat(points(table).get(0).height()).isEqualTo(250e3);
        assertThat(points(table).get(0).lat()).isCloseTo(Math.toDegrees(0.5), within(1e-13));
        assertThat(table(bytes).notes()).singleElement().asString().contains("at height 0");
        assertThat(refusal(() -> table(CLEAN.getBytes(UTF_8), Optional.empty(), 5)))
                .contains("leave out --height");
    }

    @Test
    void aTableThatChangesBetweenThePassesIsRefused() {
        PointTable table = table(CLEAN.getBytes(UTF_8));
        Samples.write(directory.resolve("points"), CLEAN + "Oslo,60,11,0\n");
        assertThat(refusal(() -> points(table))).contains("changed");
    }

    private PointTable table(byte[] bytes) {
        return table(bytes, Optional.empty(), 0);
    }

    private PointTable table(byte[] bytes, Optional<Charset> encoding, double height) {
        String path = Samples.write(directory.resolve("points"), bytes);
        return ReadPoint.table(path, encoding, height, List.of("lat", "lon", "height", "geoid"));
    }

    private static List<ReadPoint> points(PointTable table) {
        return ReadPoint.allOf(table);
    }
}
