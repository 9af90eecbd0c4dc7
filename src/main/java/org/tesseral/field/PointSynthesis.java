package org.tesseral.field;

import java.util.OptionalDouble;
import org.tesseral.harmonics.Kernel;
import org.tesseral.harmonics.legendre.LumpedSums;
import org.tesseral.model.Coefficients;
import org.tesseral.model.GravityModel;
import org.tesseral.text.BadInputException;

/** A model's quantities at scattered points. Threads share this, and each computes with a worker of its own. */
public final class PointSynthesis {
    /** The sums of the points that share an order's table take this much, or a quarter of the model if that is more. */
    private static final long BATCH_BYTES = 8L << 20;

    private static final int MOST_BLOCKS = 32;

    private final FieldPlan plan;
    private final long bytesPerPoint;
    private final int batch;

    public PointSynthesis(GravityModel model, FieldSpec spec) {
        plan = new FieldPlan(model, spec, OptionalDouble.empty());
        bytesPerPoint = plan.stages.stream()
                .mapToLong(stage -> stage.sums().bytesPerRing())
                .sum();
        long budget = Math.max(BATCH_BYTES, Coefficients.bytes(model.degree()) / 4);
        batch = LumpedSums.BLOCK
                * (int) Math.max(1, Math.min(MOST_BLOCKS, budget / (bytesPerPoint * LumpedSums.BLOCK)));
    }

    /** Refuses a point where the field cannot be computed. Angles are in degrees, and the height in metres. */
    public void check(double latitude, double longitude, double height) {
        if (!(Math.abs(longitude) <= 720)) {
            throw new BadInputException("longitude " + longitude + " is not between -720 and 720 degrees");
        }
        plan.check(latitude, height);
    }

    /** About how many arithmetic operations a point on the surface takes. */
    public double costPerPoint() {
        Site typical = plan.site(30, 0);
        return plan.stages.stream()
                .mapToDouble(stage -> stage.sums().cost(plan.ring(stage.source(), typical)))
                .sum();
    }

    /** The heap that one worker holds beside the points and their values, in bytes. */
    public long bytesPerWorker() {
        return (batch + LumpedSums.BLOCK) * bytesPerPoint;
    }

    public PointWorker worker(Kernel kernel) {
        return new PointWorker(this, plan, batch, kernel);
    }
}
