package org.tesseral.input.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tesseral.Duck;
import org.tesseral.input.Damage;
import org.tesseral.model.Ellipsoid;

/** Seeded damage ends in points or in a refusal of one line. The property {@code fuzz.tries} makes the run longer. */
class DamagedTablesTest {
    private static final int TRIES = Integer.getInteger("fuzz.tries", 60);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            A 8.5 47.4 408 1.5/"B C" -68.1 -16.5 3640 NA/                   | name=1,lon=2,lat=3,height_ft=4
            Title/B;L;Z;g/deg;deg;km;mGal/47,5;8,25;1,4;981.260,12/1;2;3;4/ | lat=1,lon=2,height=3
            id,B,L,top_km,ok/1,47.5,8.25,0.4,true/2,"1",2 deg,300 m,false/  | lat=B,lon=L,height=top_km
            x_km,y_km,z_km,n/4277.0015,638.99925,4671.00075,1/0,0,7000,2/   |
            description of columns/ 1 longitude [degree]/ 2 latitude [degree]/ 3 h_over_ell [meter]/end_of_head/1 2 3/ |
            """)
    void text(String lines, String columns) throws IOException {
        ColumnChoices choices = columns == null ? ColumnChoices.NONE : ColumnChoices.parse(columns);
        damage(lines.replace('/', '\n').getBytes(UTF_8), choices);
    }

    @Test
    void parquet(@TempDir Path directory) throws IOException {
        Path file = directory.resolve("points.parquet");
        Duck.rows(
                "COPY (SELECT i / 2 lat, i::DECIMAL(9, 2) lon, i height, 'n' || i % 3 AS name FROM range(40) t(i)) TO '"
                        + file + "'");
        damage(Files.readAllBytes(file), ColumnChoices.NONE);
    }

    private static void damage(byte[] whole, ColumnChoices choices) throws IOException {
        PointRequest request = new PointRequest(Ellipsoid.WGS84, true, OptionalDouble.empty(), Optional.empty());
        for (int seed = 0; seed < TRIES; seed++) {
            Damage.readDamaged(whole, seed, path -> {
                InputTable input = InputTable.at(path, new TableFormat(Optional.empty(), choices));
                PointTable table = PointTable.check(input, request, (lat, lon, height) -> {}, List.of());
                table.forEach(point -> {
                    assertThat(point.lat()).isBetween(-90.0, 90.0);
                    assertThat(point.lon() + point.height()).isFinite();
                    assertThat(point.carried()).hasSameSizeAs(table.carriedColumns());
                });
            });
        }
    }
}
