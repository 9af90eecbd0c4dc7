package org.tesseral.field.grid;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.tesseral.field.FieldPlan;
import org.tesseral.field.NormalGravity;
import org.tesseral.field.PointMethod;
import org.tesseral.field.Site;
import org.tesseral.field.points.PointSynthesis;
import org.tesseral.field.points.ShellRule;
import org.tesseral.harmonics.interpolation.Shells;

/**
 * What the threads of a grid on terrain share: the plan for the height of the ground, and the rule that chooses the
 * shells, which are the surfaces of constant height between which the nodes are interpolated.
 */
final class TerrainPlan {
    /** Metres; the heights of the Earth's land, for sizing the bands before the terrain is known. */
    private static final double RELIEF = 9000;

    /** The share of gravity itself that interpolating in height may miss. */
    private static final double GRAVITY_TOLERANCE = 1e-14;

    final FieldPlan ground;
    final PointSynthesis points;

    /** Whether each node is summed by itself. */
    final boolean direct;

    /** The shells that the greatest relief would take. */
    final int mostShells;

    private final FieldPlan plan;
    private final ShellRule rule;
    private final NormalGravity normal;

    TerrainPlan(FieldPlan plan, Grid grid) {
        this.plan = plan;
        ground = new FieldPlan(plan.model, plan.spec.ground(plan.model), OptionalDouble.of(0));
        points = new PointSynthesis(plan.model, plan.spec);
        rule = new ShellRule(plan, plan.series);
        normal = new NormalGravity(plan.model, plan.spec);
        double poleward = Math.max(Math.abs(grid.latitude(0)), Math.abs(grid.latitude(grid.rows() - 1)));
        mostShells = Math.min(
                ShellRule.MOST,
                shells(poleward, poleward, grid.height(), grid.height() + RELIEF)
                        .count());
        direct = plan.spec.method() == PointMethod.DIRECT
                || (plan.spec.method() == PointMethod.AUTO && grid.columns() <= mostShells / 2);
    }

    /**
     * The shells for nodes between two latitudes and two heights; more than {@link ShellRule#MOST} if none will do.
     *
     * <p>A grid interpolates its finished quantities, so that each formula still serves a whole row at once. Norms and
     * ratios are smooth as far as the height where gravity vanishes, and the shells must allow for that distance too.
     */
    Shells shells(double poleward, double equatorward, double lowest, double highest) {
        double radius = plan.site(poleward, 0).radius();
        Site weakest = plan.site(equatorward, highest);
        double rate = plan.spec.rotationRate();
        double gradient = 2 * plan.model.gm() / StrictMath.pow(radius + lowest, 3) + rate * rate;
        double clearance = normal.at(weakest).size() / gradient - (highest - lowest);
        double ratio = clearance > 0 ? (highest - lowest) / (4 * clearance) : 1;
        int fewest = 1;
        boolean varies = IntStream.range(0, plan.spec.quantities().size()).anyMatch(plan::dependsOnHeight);
        while (varies && fewest <= ShellRule.MOST && StrictMath.pow(ratio, fewest) > GRAVITY_TOLERANCE) {
            fewest++;
        }
        return rule.between(radius, lowest, highest, fewest);
    }
}
