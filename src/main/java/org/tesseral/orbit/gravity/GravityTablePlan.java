package org.tesseral.orbit.gravity;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tesseral.model.GravityModel;

/**
 * The layout of a {@link GravityTable}, with its size and cost. It takes milliseconds to make, and depends on its
 * arguments alone, never on the machine.
 */
public final class GravityTablePlan implements Serializable {
    private static final long serialVersionUID = 1L;

    /** A range of heights that needs more layers than this is not tabulated. */
    private static final int MOST_LAYERS = 16;

    // Seconds of one core.
    private static final double BUILD_PER_FLOAT = 2.5e-8;
    private static final double BUILD_PER_TERM = 1e-9;
    private static final double EVALUATION = 3e-7;

    final GravityModel model;
    final int order;

    /** From the lowest up. */
    final List<TableLayer> layers;

    private final double error;

    private GravityTablePlan(GravityModel model, int order, List<TableLayer> layers, double error) {
        this.model = model;
        this.order = order;
        this.layers = List.copyOf(layers);
        this.error = error;
    }

    /**
     * Plans the smallest table that is accurate enough. It is empty if the table would be beyond any heap.
     *
     * @param order the highest order of the model that is used
     * @param lowest the least distance from the body's centre, in metres
     * @param highest the greatest distance, in metres
     * @param error the position error in metres that the table may add to an orbit
     * @param duration the time in seconds after which that error holds
     */
    public static Optional<GravityTablePlan> of(
            GravityModel model, int order, double lowest, double highest, double error, double duration) {
        if (!(lowest > 0 && highest > lowest && Double.isFinite(highest) && error > 0 && duration > 0)) {
            throw new IllegalArgumentException("a table needs a range of radii, and a positive error and duration");
        }
        TableErrors errors = new TableErrors(model, order, error, duration);

        List<TableLayer> layers = new ArrayList<>();
        double outermostRatio = model.radius() / highest;
        double innerRatio = model.radius() / lowest;
        while (innerRatio > outermostRatio) {
            Optional<TableLayer> layer = errors.thickestLayer(innerRatio, outermostRatio);
            if (layer.isEmpty() || layers.size() == MOST_LAYERS || layer.get().floats() > Integer.MAX_VALUE / 2) {
                return Optional.empty();
            }
            layers.add(layer.get());
            innerRatio = layer.get().outerRatio();
        }
        return Optional.of(new GravityTablePlan(model, order, layers, errors.positionError(layers.get(0))));
    }

    /** The heap that the finished table takes, in bytes. */
    public long bytes() {
        return Float.BYTES * layers.stream().mapToLong(TableLayer::floats).sum();
    }

    /** The further heap that each thread takes while it helps to build the table, in bytes. */
    public long bytesPerBuilder() {
        return layers.stream().mapToLong(LayerBuilder::bytes).max().orElseThrow();
    }

    /** About how long one core takes to build the table, in seconds. */
    public double buildSeconds() {
        return layers.stream()
                .mapToDouble(layer -> BUILD_PER_FLOAT * layer.floats()
                        + BUILD_PER_TERM * TableLayer.NODE * layer.rings() * layer.degree() * layer.degree() / 4)
                .sum();
    }

    /** About how long one core takes to interpolate at one position, in seconds. */
    public double evaluationSeconds() {
        return EVALUATION;
    }

    /**
     * The position error in metres that the table may add. It exceeds the error that was asked for if single precision
     * is too coarse for that, however fine the mesh.
     */
    public double error() {
        return error;
    }
}
