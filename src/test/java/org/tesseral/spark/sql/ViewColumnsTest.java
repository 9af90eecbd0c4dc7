package org.tesseral.spark.sql;

import static org.apache.spark.sql.functions.col;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.Metadata;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesseral.Run;

/** A view's columns are understood as those of a file are. */
@Tag("slow")
class ViewColumnsTest {
    private static SparkSession spark;

    @BeforeAll
    static void startSpark(@TempDir Path directory) {
        spark = Run.sparkSession().getOrCreate().newSession();
        SparkSession.setActiveSession(spark);
    }

    @AfterAll
    static void forgetSession() {
        SparkSession.clearActiveSession();
    }

    @Test
    void minutesHemispheresAndUnitsInMetadataPlaceThePoint() {
        Row plain =
                computed(spark.sql("SELECT -51.8D lat, 22.5D lon, 250D height")).first();
        Row parts = computed(spark.sql("SELECT 51 lat_deg, 48 lat_min, 'S' `N/S`, 22.5D lon, 0.25D height")
                        .withColumn("height", col("height").as("height", Metadata.fromJson("{\"unit\": \"km\"}"))))
                .first();
        assertThat(parts.<Double>getAs("t_r")).isCloseTo(plain.<Double>getAs("t_r"), within(1e-13));
    }

    @Test
    void aColumnThatLooksLikeAHeightIsNamed() {
        Dataset<Row> table = computed(spark.sql("SELECT 1D lat, 2D lon, 3D station_height"));
        assertThat(table.schema().apply("t_r").metadata().json()).contains("'station_height' holds the heights");
    }

    private static Dataset<Row> computed(Dataset<Row> positions) {
        positions.createOrReplaceTempView("places");
        return spark.read()
                .format("tesseral")
                .option("job", "points")
                .option("view", "places")
                .option("quantities", "t_r")
                .load();
    }
}
