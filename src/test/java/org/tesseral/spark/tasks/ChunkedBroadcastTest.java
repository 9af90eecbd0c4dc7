package org.tesseral.spark.tasks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.tesseral.input.models.ModelLoader;
import org.tesseral.input.models.ModelRequest;
import org.tesseral.job.Serialised;
import org.tesseral.model.GravityModel;
import org.tesseral.spark.Cluster;
import org.tesseral.spark.SparkRuntime;

class ChunkedBroadcastTest {
    @Test
    void aModelTravelsInPiecesAndIsRebuiltOnce() throws IOException {
        GravityModel model = ModelLoader.load(ModelRequest.named("synthetic:200"));
        var spark = SparkRuntime.context(Cluster.of(Map.of(), OptionalInt.empty()));

        ChunkedBroadcast<GravityModel> shipment = ChunkedBroadcast.inPieces(spark, model, 40_000);

        // Orders 0 to 137 have 64 coefficients or more: 292,560 bytes.
        assertThat(shipment.pieceCount()).isEqualTo(8);
        assertThat(shipment.get()).isSameAs(shipment.get()).isNotSameAs(model);
        for (int m = 0; m <= 200; m++) {
            assertThat(shipment.get().coefficients().cosines(m))
                    .isEqualTo(model.coefficients().cosines(m));
            assertThat(shipment.get().coefficients().sines(m))
                    .isEqualTo(model.coefficients().sines(m));
        }
        assertThat(shipment.unpack().coefficients().cosines(5))
                .isSameAs(shipment.get().coefficients().cosines(5));
        shipment.release();
    }

    @Test
    void embeddedSparkSharesTheDriversOwnValueUntilItIsReleased() throws IOException {
        double[] value = new double[1000];
        var spark = SparkRuntime.context(Cluster.of(Map.of(), OptionalInt.empty()));
        ChunkedBroadcast<double[]> sent = ChunkedBroadcast.of(spark, value);
        byte[] inATask = Serialised.bytesOf(sent);
        System.gc();
        ChunkedBroadcast<?> copy = Serialised.valueOf(inATask, ChunkedBroadcast.class);

        assertThat(inATask).hasSizeLessThan(Double.BYTES * value.length);
        assertThat(copy.get()).isSameAs(value);
        assertThat(copy.borrow()).isSameAs(value);
        sent.release();
        assertThatThrownBy(copy::borrow).hasMessage("the job has ended");
    }
}
