package org.tesseral.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tesseral.input.Samples.refusal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesseral.input.Samples;
import org.tesseral.input.models.ModelLoader;
import org.tesseral.input.models.ModelRequest;
import org.tesseral.input.points.PointTable;
import org.tesseral.input.tables.ReadPoint;

class HadoopInputTest {
    private static final String MOUNT = "spark.hadoop.fs.viewfs.mounttable.inputs.link./data";

    @Test
    void uriInputsGoThroughHadoopWithSparksSettings(@TempDir Path directory) throws IOException {
        Samples.write(directory.resolve("moon table.txt"), "4.9028e12 1738000.0 2 0\n2 0 -9e-5 0\n");
        Path parts = Files.createDirectory(directory.resolve("points"));
        Samples.write(parts.resolve("part-0.csv"), "lat,lon\n1,2\n");
        Samples.write(parts.resolve("part-1.csv"), "lat,lon\n3,4\n5,6\n");
        Samples.write(parts.resolve("_SUCCESS"), "");
        System.setProperty(MOUNT, directory.toUri().toString());
        try {
            ModelRequest moon = ModelRequest.named("viewfs://inputs/data/moon table.txt");
            assertThat(ModelLoader.load(moon).coefficients().c(2, 0)).isEqualTo(-9e-5);
            PointTable table = ReadPoint.table("viewfs://inputs/data/points", Optional.empty(), 0, List.of());
            assertThat(table.count()).isEqualTo(3);
            assertThat(refusal(() -> ModelLoader.load(ModelRequest.named("viewfs://inputs/data/none"))))
                    .contains("no such file");
        } finally {
            System.clearProperty(MOUNT);
        }
    }

    @Test
    void anUnknownSchemeIsBadInput() {
        assertThat(refusal(() -> ModelLoader.load(ModelRequest.named("nosuchfs:/model.gfc"))))
                .contains("nosuchfs:/model.gfc", "No FileSystem");
    }
}
