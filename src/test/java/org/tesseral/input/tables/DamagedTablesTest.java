package org.tesseral.input.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesseral.Duck;
import org.tesseral.input.Damage;
import org.tesseral.input.Samples;
import org.tesseral.input.points.PointRequest;
import org.tesseral.input.points.PointTable;
import org.tesseral.input.tables.columns.ColumnChoices;
import org.tesseral.model.Ellipsoid;

@Tag("slow")
class DamagedTablesTest {

    /** Tables, with a slash for each line break, and their {@code --columns}. */
    private static final Map<String, String> CHOSEN = new TreeMap<>(Map.of(
            "A 8.5 47.4 408 1.5/\"B C\" -68.1 -16.5 3640 NA/", "name=1,lon=2,lat=3,height_ft=4",
            "Title/B;L;Z;g/deg;deg;km;mGal/47,5;8,25;1,4;981.260,12/1;2;3;4/", "lat=1,lon=2,height=3",
            "id,B,L,top_km,ok/1,47.5,8.25,0.4,true/2,\"1\",2 deg,300 m,false/", "lat=B,lon=L,height=top_km"));

    @Test
    void tablesWithTheirOwnHeadingsEndInPointsOrAClearError() throws IOException {
        Damage.toText(
                        List.of(
                                "Sites\nname,lat,lon,height [km],n\n\"A, B\",47.5,8.25,0.4,1\nC,-16.5,291,3.6,2.5\n",
                                "lat;lon;h\n47,5;8,25;1.400,5\n47°30'N;8;0\n",
                                "# lat lon name\n47.5 8.25 \"A B\"\n1 2 C\n",
                                "x_km,y_km,z_km,n\n4277.0015,638.99925,4671.00075,1\n0,0,7000,2\n",
                                "description of columns\n 1 longitude [degree]\n 2 latitude [degree]\n 3 h_over_ell [meter]\nend_of_head\n1 2 3\n"))
                .readBy(800, path -> read(path, ColumnChoices.NONE));
    }

    @Test
    void thoseWithChosenColumnsDoToo() throws IOException {
        for (Map.Entry<String, String> table : CHOSEN.entrySet()) {
            Damage.toText(List.of(table.getKey().replace('/', '\n')))
                    .readBy(60, path -> read(path, ColumnChoices.parse(table.getValue())));
        }
    }

    @Test
    void anAngleWithEndlessSpacesInItIsRefused(@TempDir Path directory) {
        String file = Samples.write(directory.resolve("wide.csv"), "lat;lon\n0,5;9" + " ".repeat(60_000) + "9x\n");
        assertThat(Samples.refusal(() -> read(file, ColumnChoices.NONE))).contains("line 2");
    }

    @Test
    void parquetDoesToo(@TempDir Path directory) throws IOException {
        List<byte[]> files = new ArrayList<>();
        Path file = directory.resolve("points.parquet");
        for (String codec : List.of("uncompressed", "snappy", "zstd", "gzip")) {
            Duck.rows(
                    "COPY (SELECT i / 2 lat, i::DECIMAL(9, 2) lon, i height, 'n' || i % 3 AS name FROM range(40) t(i)) TO '"
                            + file + "' (COMPRESSION " + codec + ")");
            files.add(Files.readAllBytes(file));
        }
        Damage.toBytes(files).readBy(120, path -> read(path, ColumnChoices.NONE));
    }

    private static void read(String path, ColumnChoices choices) {
        PointRequest request = new PointRequest(Ellipsoid.WGS84, true, OptionalDouble.empty(), Optional.empty());
        InputTable input = InputTable.at(path, new TableFormat(Optional.empty(), choices));
        PointTable table = PointTable.check(input, request, (lat, lon, height) -> {}, List.of());
        ReadPoint.allOf(table).forEach(point -> {
            assertThat(point.lat()).isBetween(-90.0, 90.0);
            assertThat(point.lon() + point.height()).isFinite();
            assertThat(point.carried()).hasSameSizeAs(table.carriedColumns());
        });
    }
}
