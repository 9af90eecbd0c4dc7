package org.tesseral.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
    private static final List<String> NAMES =
            List.of("geoid", "gravity", "gravity_anomaly", "height_anomaly", "t_rr", "--degree", "--e", "EGM2008");

    @ParameterizedTest
    @CsvSource({
        "geiod, geoid",
        "gravty, gravity",
        "Gravity-Anomaly, gravity_anomaly",
        "trr, t_rr",
        "--degre, --degree",
        "-e, --e",
        "egm08, EGM2008",
        "anomaly, gravity_anomaly or height_anomaly"
    })
    void namesWhatWasMeant(String typed, String meant) {
        assertThat(Spelling.hint(typed, NAMES)).isEqualTo(" Did you mean " + meant + "?");
    }

    @Test
    void staysQuietWhenNothingIsNear() {
        for (String typed : List.of("temperature", "", "--q", "x".repeat(100_000))) {
            assertThat(Spelling.hint(typed, NAMES)).isEmpty();
        }
    }
}
