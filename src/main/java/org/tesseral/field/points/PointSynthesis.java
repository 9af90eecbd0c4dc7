package org.tesseral.field.points;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.tesseral.field.FieldPlan;
import org.tesseral.field.FieldSpec;
import org.tesseral.field.Places;
import org.tesseral.field.PointMethod;
import org.tesseral.harmonics.Kernel;
import org.tesseral.harmonics.interpolation.Mesh;
import org.tesseral.harmonics.legendre.LumpedSums;
import org.tesseral.model.Coefficients;
import org.tesseral.model.GravityModel;

/** A model's quantities at scattered points, summed directly or interpolated. Any number of threads may share this. */
public final class PointSynthesis {
    /** Points are summed over degree in batches of this many bytes, or of a quarter of the model if that is more. */
    private static final long BATCH_BYTES = 8L << 20;

    private static final int MOST_BLOCKS = 32;

    /** Setting up to interpolate, the compiler's work included, is worth this many operations: a tenth of a second. */
    private static final double COST_OF_STARTING = 6e9;

    /** The shells for the Earth's relief at degree 2190, and a few more. */
    private static final int USUAL_SHELLS = 14;

    /**
     * What a call will cost, in arithmetic operations.
     *
     * @param interpolates whether any of its points will be interpolated
     * @param fixed the part that a call with fewer points would cost too
     */
    public record CostEstimate(boolean interpolates, double cost, double fixed) {
        public CostEstimate plus(CostEstimate other) {
            return new CostEstimate(interpolates || other.interpolates, cost + other.cost, fixed + other.fixed);
        }
    }

    private final FieldPlan plan;
    private final Kernel kernel;
    private final long bytesPerPoint;
    private final int batch;
    private final double costPerPoint;
    private final WorkerPool<PointWorker> pointWorkers;
    private final WorkerPool<PatchWorker> patchWorkers;
    private @Nullable PatchPlanner planner;

    public PointSynthesis(GravityModel model, FieldSpec spec) {
        this(model, spec, Kernel.best());
    }

    public PointSynthesis(GravityModel model, FieldSpec spec, Kernel kernel) {
        plan = new FieldPlan(model, spec, OptionalDouble.empty());

        this.kernel = kernel;
        bytesPerPoint = Math.max(1, plan.bytesPerRing());
        long budget = Math.max(BATCH_BYTES, Coefficients.bytes(model.degree()) / 4);
        batch = LumpedSums.BLOCK
                * (int) Math.max(1, Math.min(MOST_BLOCKS, budget / (bytesPerPoint * LumpedSums.BLOCK)));
        costPerPoint = plan.cost(plan.site(30, 0));
        pointWorkers = new WorkerPool<>(() -> worker(this.kernel));
        patchWorkers = new WorkerPool<>(() -> new PatchWorker(plan, planner().mesh(), this.kernel));
    }

    /** Refuses a point where the field cannot be computed. Angles are in degrees, and the height in metres. */
    public void check(double latitude, double longitude, double height) {
        plan.check(latitude, longitude, height);
    }

    /** About how many arithmetic operations the direct sum takes for a point on the surface. */
    public double costPerPoint() {
        return costPerPoint;
    }

    /** The heap that one thread holds beside the points and their values, in bytes. */
    public long bytesPerWorker(boolean interpolating) {
        long direct = (batch + LumpedSums.BLOCK) * bytesPerPoint;
        if (!interpolating) {
            return direct;
        }
        Mesh mesh = Mesh.forDegree(plan.highestDegree());
        long rings = Math.min(PatchWorker.BATCH_BYTES / bytesPerPoint, 2L * USUAL_SHELLS * mesh.firstRow(0));
        return direct
                + Math.max(rings, 2 * LumpedSums.BLOCK * USUAL_SHELLS) * bytesPerPoint
                + (USUAL_SHELLS + 2L) * mesh.columns() * LumpedSums.BLOCK * Double.BYTES;
    }

    /** The heap that each point of a call takes while it is interpolated, with its place and its values, in bytes. */
    public long bytesPerInterpolatedPoint() {
        return Double.BYTES
                * (10L + plan.components().size() + plan.spec.quantities().size());
    }

    /** A worker of the direct method, for one thread. */
    public PointWorker worker(Kernel chosen) {
        return new PointWorker(plan, batch, chosen);
    }

    /** Estimates the cost of a call with this many points, from a sample of them. */
    public CostEstimate estimate(Places sample, double points) {
        if (!mayInterpolate(points) || sample.count() == 0) {
            return new CostEstimate(false, points * costPerPoint, 0);
        }
        plan.check(sample);
        PatchPlanner.Partition partition = divide(sample, points / sample.count());
        return isWorthwhile(partition)
                ? new CostEstimate(true, partition.cost(), partition.meshCost())
                : new CostEstimate(false, partition.directCost(), 0);
    }

    /** The values by quantity and point. They depend on which points are given together, and not on the threads. */
    public double[][] evaluate(Places places, TaskRunner threads) {
        plan.check(places);
        PatchPlanner.Partition partition = mayInterpolate(places.count()) ? divide(places, 1) : null;
        double[][] values = new double[plan.spec.quantities().size()][places.count()];
        if (partition == null || !isWorthwhile(partition)) {
            sumDirectly(places, places.indices(point -> true), values);
            return values;
        }
        List<Runnable> pieces = new ArrayList<>();
        for (Patch whole : partition.patches()) {
            for (Patch patch : whole.cut(threads.size(), places.latitudes())) {
                pieces.add(() -> interpolate(patch, places, values));
            }
        }
        pieces.add(() -> sumDirectly(places, partition.outliers(), values));
        threads.runner().accept(pieces);
        return values;
    }

    /** Whether a call with so many points could be worth interpolating, wherever they lie. */
    public boolean mayInterpolate(double points) {
        return points > 0
                && switch (plan.spec.method()) {
                    case DIRECT -> false;
                    case INTERPOLATED -> true;
                    case AUTO -> points * costPerPoint > COST_OF_STARTING;
                };
    }

    private PatchPlanner.Partition divide(Places places, double weight) {
        return planner().divide(places, weight, plan.spec.method() == PointMethod.INTERPOLATED);
    }

    private boolean isWorthwhile(PatchPlanner.Partition partition) {
        return plan.spec.method() == PointMethod.INTERPOLATED
                || partition.cost() + COST_OF_STARTING < partition.directCost();
    }

    private void sumDirectly(Places places, int[] chosen, double[][] values) {
        pointWorkers.use(worker -> worker.evaluate(places, chosen, values));
    }

    private void interpolate(Patch patch, Places places, double[][] values) {
        patchWorkers.use(worker -> pointWorkers.use(finisher -> worker.evaluate(patch, places, finisher, values)));
    }

    /** Made at first need, since it reads the whole model. */
    private synchronized PatchPlanner planner() {
        if (planner == null) {
            planner = new PatchPlanner(plan);
        }
        return planner;
    }
}
