package org.tesseral.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.tesseral.field.Quantity;
import org.tesseral.plot.draw.Axis;
import org.tesseral.plot.draw.Interval;
import org.tesseral.plot.draw.Numbers;
import org.tesseral.plot.draw.Outline;
import org.tesseral.plot.draw.Typeface;
import org.tesseral.store.Captions;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnType;

class LetteringTest {
    private static List<String> texts(Axis axis) {
        return axis.ticks().stream().map(Axis.Tick::text).toList();
    }

    @Test
    void longitudesReadOnAcrossTheDateLine() {
        assertThat(texts(Axis.geographic(new Interval(160, 200), 8, "E", "W")))
                .containsExactly("160°E", "170°E", "180°", "170°W", "160°W");
        assertThat(texts(Axis.geographic(new Interval(-0.5, 0.5), 0.4, "N", "S")))
                .containsExactly("0.5°S", "0.0°", "0.5°N");
    }

    @Test
    void aCommonPowerOfTenGoesIntoTheLabel() {
        Axis axis = Axis.linear(new Interval(-4.2e-9, 4.2e-9), "x", "s", 5);
        assertThat(axis.label()).isEqualTo("x (10⁻⁹ s)");
        assertThat(texts(axis)).containsExactly("−4", "−2", "0", "2", "4");
    }

    @Test
    void aLogarithmicAxisIsLabelledInTheValuesThemselves() {
        assertThat(texts(Axis.logarithmic(new Interval(0.3, 150).map(Math::log10), "", "")))
                .containsExactly("0.5", "1", "2", "5", "10", "20", "50", "100");
    }

    @Property(seed = "6", tries = 300)
    void ticksAreFewAndDistinct(
            @ForAll @IntRange(min = -100_000, max = 100_000) int low,
            @ForAll @IntRange(min = 1, max = 1000) int span,
            @ForAll @IntRange(min = -20, max = 20) int exponent) {
        Interval range = new Interval(low, low + span).map(value -> value * Math.pow(10, exponent));
        assertThat(texts(Axis.linear(range, "", "", 10))).hasSizeBetween(4, 11).doesNotHaveDuplicates();
    }

    @Test
    void stepsAreGivenInTheirUsualUnit() {
        assertThat(List.of(Numbers.angle(1), Numbers.angle(0.7), Numbers.angle(2.5 / 60), Numbers.angle(3 / 3600.0)))
                .containsExactly("1°", "0.7°", "2.5′", "3″");
    }

    @Test
    void everySignThatCaptionsUseHasAnOutline() {
        StringBuilder all = new StringBuilder("Ωω−–·×…°′″" + Numbers.powerOfTen(-1234567890));
        for (Quantity quantity : Quantity.values()) {
            Column column = Column.of(quantity.column(), ColumnType.DOUBLE, quantity.unit());
            all.append(Captions.title(column)).append(Captions.symbol(column)).append(Headings.unit(column));
        }
        for (String file : List.of("letters-regular.gz", "letters-bold.gz")) {
            assertThat(Outline.read(file, 1).stream().map(Outline::key))
                    .containsAll(all.codePoints().boxed().toList());
        }
    }

    @Test
    void aLongNameIsCutToItsRoom() {
        String fitted = Typeface.REGULAR.fitted("名".repeat(100_000), 10, 200);
        assertThat(fitted).endsWith("…");
        assertThat(Typeface.REGULAR.width(fitted, 10)).isBetween(190.0, 200.0);
    }
}
