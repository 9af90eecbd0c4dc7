package org.tesseral.input.tables.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;
import org.tesseral.input.tables.columns.ColumnRole;
import org.tesseral.input.tables.columns.Dimension;
import org.tesseral.input.tables.columns.FoundColumn;

/** The scanners of cells and numbers, against Commons CSV and the JDK. */
class ScanningTest {
    @Test
    void whatCommonsCsvWritesIsReadBackWhereverTheBufferEnds() throws IOException {
        Random random = new Random(1);
        List<String> pieces = List.of("a", "7", "\"", ",", "\n", "\r", "\r\n", " ", "é");
        for (int trial = 0; trial < 500; trial++) {
            List<List<String>> records = new ArrayList<>();
            StringBuilder text = new StringBuilder();
            for (int row = 0; row < 4; row++) {
                List<String> cells = new ArrayList<>();
                for (int column = 0; column < 3; column++) {
                    StringBuilder cell = new StringBuilder();
                    random.ints(random.nextInt(5), 0, pieces.size()).forEach(i -> cell.append(pieces.get(i)));
                    cells.add(cell.toString().strip());
                }
                records.add(cells);
                text.append(CSVFormat.RFC4180.format(cells.toArray())).append(pieces.get(4 + random.nextInt(3)));
            }
            CellScanner scanner = new CellScanner(
                    new StringReader(text.toString()), Separator.COMMA, 1 + random.nextInt(trial % 2 == 0 ? 9 : 99));
            List<List<String>> read = new ArrayList<>();
            for (Cells cells = new Cells(); scanner.next(cells); ) {
                read.add(List.copyOf(cells));
            }
            assertThat(read).isEqualTo(records);
            assertThat(scanner.lines()).isEqualTo(text.toString().lines().count());
        }
    }

    @Test
    void numbersOfAnyLengthAreCorrectlyRounded() {
        Random random = new Random(2);
        Numeral numeral = new Numeral();
        for (int trial = 0; trial < 20_000; trial++) {
            double near = random.nextGaussian() * Math.pow(10, random.nextInt(40) - 20);
            // Half way between two doubles, cut off anywhere: the hardest to round.
            BigDecimal half = new BigDecimal(near).add(new BigDecimal(Math.ulp(near) / 2));
            BigDecimal cut = half.round(new MathContext(1 + random.nextInt(70)));
            String text = random.nextBoolean() ? cut.toString() : cut.toPlainString();
            assertThat(numeral.scan(text.toCharArray(), 0, text.length(), '.')).isTrue();
            assertThat(numeral.value()).as(text).isEqualTo(Double.parseDouble(text));
        }
    }

    @Test
    void unitsAreConvertedInDecimal() {
        Random random = new Random(3);
        for (String factor : List.of("1000", "0.01", "0.001", "0.3048", "0.9")) {
            FoundColumn column =
                    new FoundColumn(ColumnRole.of("a", Dimension.LENGTH), 0, Double.parseDouble(factor), true);
            for (int trial = 0; trial < 2000; trial++) {
                BigDecimal value = BigDecimal.valueOf(random.nextInt(), random.nextInt(12));
                assertThat(column.converted(value.doubleValue()))
                        .isEqualTo(value.multiply(new BigDecimal(factor)).doubleValue());
            }
        }
    }
}
