package org.tesseral.spark.sql;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.apache.spark.SparkConf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tesseral.options.Option;
import org.tesseral.options.OptionGroup;
import org.tesseral.options.Options;

class SourceOptionsTest {
    private static final Option<String> TEXT = Option.of("text", "", "", text -> text);
    private static final Option<List<String>> FILES = Option.paths("files", "", "");
    private static final Options JOB = Options.of(List.of(new OptionGroup("", List.of(TEXT, FILES))));

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ['geoid', 't_r']                     | geoid,t_r
            ('geoid',)                           | geoid
            [7000000.0, 1e-05, -3]               | 7000000.0,1e-05,-3
            [np.float64(0.1), np.int64(2)]       | 0.1,2
            [ 0 30 60]                           | [ 0 30 60]
            [  0   1 ... 998 999]                | [  0   1 ... 998 999]
            [1, None]                            | [1, None]
            [[1, 2], [3]]                        | [[1, 2], [3]]
            normal(7000km, 1km)                  | normal(7000km, 1km)
            (old) models/a (1)                   | (old) models/a (1)
            """)
    void aPythonListIsItsItemsAndAnythingElseStaysAsItIs(String printed, String taken) {
        assertThat(new SourceOptions(Map.of("text", printed)).givenTo(JOB).get(TEXT))
                .isEqualTo(taken);
    }

    @Test
    void aListOfFilesKeepsTheCommasInTheirNames() {
        assertThat(new SourceOptions(Map.of("files", "['a, b.txt', 'c.txt']"))
                        .givenTo(JOB)
                        .get(FILES))
                .containsExactly("a, b.txt", "c.txt");
    }

    @Test
    void noneLeavesAnOptionOut() {
        assertThat(new SourceOptions(Collections.singletonMap("text", null))
                        .givenTo(JOB)
                        .has(TEXT))
                .isFalse();
    }

    @Test
    void onlySpark3NeedsToBeGivenTheVectorModule() {
        SparkConf conf = new SparkConf(false);
        assertThat(TableNotes.missingModule("4.0.1", conf)).isEmpty();
        assertThat(TableNotes.missingModule("3.5.7", conf).orElseThrow()).contains("spark.executor.extraJavaOptions");
        conf.set("spark.executor.defaultJavaOptions", "--add-modules jdk.incubator.vector");
        assertThat(TableNotes.missingModule("3.5.7", conf)).isEmpty();
    }
}
