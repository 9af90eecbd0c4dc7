package org.tesseral.bench;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.tesseral.orbit.OrbitSummary;
import org.tesseral.orbit.ToleranceCase;
import org.tesseral.orbit.integration.Integrator;
import org.tesseral.orbit.integration.StepRule;
import org.tesseral.orbit.state.State;

/**
 * Fits {@link StepRule}: it makes each constant in turn bolder and more careful, and prints the worst error over the
 * tolerance and the steps that this takes. The constants must keep the worst error near one tolerance, which
 * leaves almost a factor of two for orbits that were not drawn. The argument is the number of bodies, 250 by default.
 */
public final class StepRuleBenchmark {
    /** The tolerance's test draws its cases from 0, so that it does not meet these. */
    private static final int FIRST_CASE = 10_000;

    /** With shorter steps, and degrees five hundred times weaker, it stands for the truth. */
    private static final StepRule CAREFUL = new StepRule(1e-4, 0.8, 2, 2.5, 0.9, 0.11);

    private static final List<String> CONSTANTS =
            List.of("negligible", "coupledPhase", "forcedPhase", "aliasedPhase", "circleAngle", "eccentricShare");

    private StepRuleBenchmark() {}

    public static void main(String[] args) {
        List<ToleranceCase> cases = IntStream.range(0, args.length == 0 ? 250 : Integer.parseInt(args[0]))
                .mapToObj(number -> ToleranceCase.draw(FIRST_CASE + number, 8).regular())
                .toList();
        List<List<State>> truths = cases.stream()
                .map(drawn -> drawn.ends(new Integrator.Auto(CAREFUL), drawn.tolerance()))
                .toList();
        StepRule rule = StepRule.FITTED;
        report("as fitted", rule, cases, truths);
        for (int constant = 0; constant < CONSTANTS.size(); constant++) {
            for (double factor : constant == 0 ? new double[] {0.3, 3} : new double[] {0.9, 1.1}) {
                double[] k = {
                    rule.negligible(),
                    rule.coupledPhase(),
                    rule.forcedPhase(),
                    rule.aliasedPhase(),
                    rule.circleAngle(),
                    rule.eccentricShare()
                };
                k[constant] *= factor;
                report(
                        CONSTANTS.get(constant) + " = " + (float) k[constant],
                        new StepRule(k[0], k[1], k[2], k[3], k[4], k[5]),
                        cases,
                        truths);
            }
        }
    }

    private static void report(String name, StepRule rule, List<ToleranceCase> cases, List<List<State>> truths) {
        double worst = 0;
        long steps = 0;
        for (int c = 0; c < cases.size(); c++) {
            ToleranceCase drawn = cases.get(c);
            List<OrbitSummary> flown = drawn.propagator(new Integrator.Auto(rule), drawn.tolerance())
                    .propagate(drawn.orbits());
            for (int i = 0; i < flown.size(); i++) {
                OrbitSummary.Outcome end = flown.get(i).outcome().orElseThrow();
                worst = Math.max(
                        worst, end.last().state().distanceTo(truths.get(c).get(i)) / drawn.tolerance());
                steps += end.evaluations();
            }
        }
        System.out.printf(Locale.ROOT, "%-28s worst error %6.2f tolerances, %,d steps%n", name, worst, steps);
    }
}
