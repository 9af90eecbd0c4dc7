package org.tesseral.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.color.ColorSpace;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tesseral.plot.draw.ColourScale;
import org.tesseral.plot.draw.Interval;
import org.tesseral.plot.draw.Palette;

class ColourScaleTest {
    /** CIE L*, by way of the JDK's colour profiles: not the space that the palettes are built in. */
    private static double lightness(int rgb) {
        float luminance = new Color(rgb).getColorComponents(ColorSpace.getInstance(ColorSpace.CS_CIEXYZ), null)[1];
        return 116 * Math.cbrt(luminance) - 16;
    }

    @Test
    void equalStepsOfValueAreEqualStepsOfLightness() {
        for (int step = 0; step < 10; step++) {
            double from = step / 10.0;
            double to = from + 0.1;
            assertThat(lightness(Palette.SEQUENTIAL.rgb(to)) - lightness(Palette.SEQUENTIAL.rgb(from)))
                    .isCloseTo(7.7, within(1.2));
            assertThat(lightness(Palette.DIVERGING.rgb(to / 2)) - lightness(Palette.DIVERGING.rgb(from / 2)))
                    .isCloseTo(7.5, within(1.2));
            assertThat(lightness(Palette.DIVERGING.rgb(from / 2)))
                    .isCloseTo(lightness(Palette.DIVERGING.rgb(1 - from / 2)), within(3.0));
        }
    }

    @Test
    void aSignedFieldIsCentredOnZeroAndNotRuledByOnePeak() {
        double[] values =
                IntStream.range(0, 1000).mapToDouble(index -> index % 30 - 9).toArray();
        values[0] = 5000;
        ColourScale scale = ColourScale.ofField(values, new Interval(-9, 5000), Optional.empty());
        assertThat(scale.range()).isEqualTo(new Interval(-20, 20));
        assertThat(scale.rgb(0)).isEqualTo(Palette.DIVERGING.rgb(0.5));
    }

    @Test
    void zeroStaysNeutralInALopsidedRange() {
        ColourScale scale = ColourScale.ofAll(new Interval(-5, 5), Optional.of(new Interval(-1, 4)));
        assertThat(scale.rgb(0)).isEqualTo(Palette.DIVERGING.rgb(0.5));
        assertThat(scale.rgb(-5)).isEqualTo(Palette.DIVERGING.rgb(0.375));
    }

    @Test
    void valuesOfOneSignUseTheWholeScale() {
        ColourScale scale = ColourScale.ofField(new double[] {19, 50}, new Interval(19, 50), Optional.empty());
        assertThat(scale.rgb(19)).isEqualTo(Palette.SEQUENTIAL.rgb(0));
        assertThat(scale.rgb(50)).isEqualTo(Palette.SEQUENTIAL.rgb(1));
    }

    @Test
    void soDoThoseThatBarelyCrossZero() {
        double[] values = IntStream.range(0, 1000)
                .mapToDouble(index -> index * 0.065 - 0.3)
                .toArray();
        ColourScale scale = ColourScale.ofField(values, new Interval(-0.3, 64.635), Optional.empty());
        assertThat(scale.rgb(-0.3)).isEqualTo(Palette.SEQUENTIAL.rgb(0));
        assertThat(scale.rgb(64.635)).isEqualTo(Palette.SEQUENTIAL.rgb(1));
    }
}
