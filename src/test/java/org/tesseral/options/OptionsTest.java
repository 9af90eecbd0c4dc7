package org.tesseral.options;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tesseral.engine.JobTypes;
import org.tesseral.text.Message;

class OptionsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            grid   | step       | 5m                  | 5arcmin              | 6m
            grid   | height     | 250km               | 250000               | 250
            grid   | region     | 170/-170/0/10       | 170/190/0/600arcmin  | 170/-170/0/11
            grid   | quantities | gradient            | T_R, t-lat,t_lon     | t_lon,t_lat,t_r
            grid   | reference  | POINT_MASS          | point-mass           | oblate
            orbits | a          | 7000km:7100km:50km  | 7e6:7.1e6:5e4        | 7000km:7100km:25km
            orbits | duration   | 1d                  | 24h                  | 1h
            orbits | epoch      | 2024-01-01          | 2024-01-01T01:00+01  | 2024-01-02
            orbits | forces     | sun,moon            | Moon, Sun            | sun
            """)
    void resumingComparesValuesAndNotTheirSpelling(String job, String name, String first, String same, String other) {
        Options none = JobTypes.named(job).options();
        Map<String, String> recorded = none.with(name, first).recorded();
        assertThat(none.with(name, same).changesFrom(recorded)).isEmpty();
        assertThat(none.with(name, other).changesFrom(recorded))
                .map(Object::toString)
                .containsExactly("--" + name + " was " + first + " and is now " + other);
    }

    @Test
    void aDefaultIsTheSameAsItsValueAndAnOptionLeftOutIsAChange() {
        Options none = JobTypes.GRID.options();
        assertThat(none.with("step", "60m").changesFrom(none.recorded())).isEmpty();
        assertThat(none.changesFrom(none.with("degree", "8").recorded()))
                .map(Object::toString)
                .containsExactly("--degree was 8 and is now not given");
    }

    @Test
    void aFrontEndSpellsTheOptionsOfAMessageAndLeavesItsArgumentsAlone() {
        Message remedy = Message.of("give {--model-gm} (or %s), or --conf", Option.flag("degree", ""));
        Message whole = Message.of("%s is 5%% off by %.1f m: %s", "my --old {--x} 50%s $1.csv", 2.25, remedy);
        assertThat(Caller.SQL.render(whole))
                .isEqualTo(
                        "my --old {--x} 50%s $1.csv is 5% off by 2.3 m: give option `model-gm` (or option `degree`), or --conf");
        assertThat(whole)
                .hasToString("my --old {--x} 50%s $1.csv is 5% off by 2.3 m: give --model-gm (or --degree), or --conf");
    }
}
