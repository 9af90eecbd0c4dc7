package org.tesseral.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTextTest {
    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+A1", "-2+3", "@SUM(A1)", " =1", "\t1", "-"})
    void aFormulaIsMarkedAsText(String name) {
        assertThat(Csv.text(name)).isEqualTo("\"'" + name + "\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ISS (ZARYA)", "-12.5", "+3e-4", "00005", "a=b"})
    void otherTextIsUnchanged(String name) {
        assertThat(Csv.text(name)).isEqualTo("\"" + name + "\"");
    }

    @Property(seed = "6", tries = 300)
    void anyTextIsOneField(
            @ForAll @StringLength(max = 8) @Chars({'"', ',', '\n', '\r', '=', ' ', 'é', '1'}) String name)
            throws IOException {
        var records = CSVParser.parse(Csv.text(name) + ",1", CSVFormat.RFC4180).getRecords();
        assertThat(records).hasSize(1);
        assertThat(records.get(0).size()).isEqualTo(2);
        assertThat(records.get(0).get(0)).isIn(name, "'" + name).doesNotStartWith("=");
    }
}
