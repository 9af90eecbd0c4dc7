package org.tesseral.input.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tesseral.Duck;
import org.tesseral.input.points.PointTable;
import org.tesseral.text.Note;

/** The units and coordinate systems that other programs put into a Parquet file's footer. */
class ParquetFootersTest {
    /** As pyarrow wrote it, for lat with the "units" rad, lon with none, and h with the "unit" km. */
    private static final String ARROW =
            "/////2gBAAAQAAAAAAAKAAwABgAFAAgACgAAAAABBAAMAAAACAAIAAAABAAIAAAABAAAAAMAAADYAAAAlAAAAAQAAABG////"
                    + "AAABAxQAAABoAAAACAAAABAAAAAAAAAAAQAAAGgAAAACAAAAKAAAAAQAAAA4////EAAAAAQAAAACAAAAa20AAAQAAAB1bml0"
                    + "AAAAAFj///8QAAAABAAAAAEAAAB4AAAACQAAAGxvbmdfbmFtZQAAAFb///8AAAIAEAAUAAgABgAHAAwAAAAQABAAAAAAAAED"
                    + "EAAAABwAAAAEAAAAAAAAAAMAAABsb24AAAAGAAYABAAGAAAAAgASABgACAAGAAcADAAAABAAFAASAAAAAAABAxQAAABMAAAA"
                    + "CAAAABAAAAAAAAAAAwAAAGxhdAABAAAADAAAAAgADAAEAAgACAAAABAAAAAEAAAAAwAAAHJhZAAFAAAAdW5pdHMABgAIAAYA"
                    + "BgAAAAAAAgA=";

    @TempDir
    Path directory;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            ARROW:schema    |
            PANDAS_ATTRS    | {"source": "x", "units": {"lat": "radians", "lon": null, "h": "km"}}
            table_meta_yaml | datatype: [{name: lat, unit: rad, datatype: float64}, {name: h, unit: km, datatype: float64}]
            org.apache.spark.sql.parquet.row.metadata | {"fields": [{"name": "lat", "metadata": {"unit": "rad"}}, {"name": "h", "metadata": {"units": "km"}}]}
            """)
    void unitsAreUsed(String key, String value) {
        PointTable table = table(key, value == null ? ARROW : value);
        ReadPoint point = ReadPoint.allOf(table).get(0);
        assertThat(point.lat()).isCloseTo(90 / Math.PI, within(1e-13));
        assertThat(List.of(point.lon(), point.height())).containsExactly(5.0, 250.0);
        assertThat(table.notes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            null                                                                 |
            {"type": "GeographicCRS", "name": "WGS 84 (CRS84)"}                  |
            {"type": "ProjectedCRS", "name": "OSGB36 / Grid", "conversion": {}}  |
            {"type": "GeographicCRS", "name": "NAD27"}                           | coordinate system 'NAD27'
            "GEOGCRS[\\"ED50\\"]"                                                | coordinate system 'ED50'
            {"components": [{"name": "WGS 84"}, {"name": "EGM96 height"}]}       | give --heights sea-level
            {"components": [{"name": "NAD83"}, {"name": "NAVD88 height (ftUS)"}]} | give --columns height_ftus=h
            {"components": 3}                                                    | entry geo cannot be read
            """)
    void aGeoParquetSystemOtherThanOursIsNamed(String crs, String warning) {
        List<Note> notes = table("geo", "{\"primary_column\": \"g\", \"columns\": {\"g\": {\"crs\": " + crs + "}}}")
                .notes();
        if (warning == null) {
            assertThat(notes).isEmpty();
        } else {
            assertThat(notes.get(0).level()).isEqualTo(Note.Level.WARNING);
            assertThat(notes.get(0).toString()).contains(warning);
        }
    }

    private PointTable table(String key, String value) {
        Path file = directory.resolve("points.parquet");
        Duck.rows("COPY (SELECT 0.5::DOUBLE lat, 5 lon, 0.25::DOUBLE h) TO '" + file
                + "' (FORMAT parquet, KV_METADATA {'" + key + "': '" + value + "'})");
        return ReadPoint.table(file.toString(), Optional.empty(), 0, List.of());
    }
}
