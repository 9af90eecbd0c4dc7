package org.tesseral.orbit.frames;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringTokenizer;
import org.orekit.data.BodiesElements;
import org.orekit.data.FundamentalNutationArguments;
import org.orekit.utils.IERSConventions;
import org.tesseral.orbit.math.Trig;
import org.tesseral.time.Epoch;
import org.tesseral.time.OrekitData;

/**
 * The series of X, Y and s + XY/2: tables 5.2a, b and d of the IERS Conventions (2010), as Orekit's jar holds them. Each term's
 * angle is an earlier angle plus or minus one fundamental argument, so its sine and cosine take one complex product. Safe to
 * share between threads.
 */
final class PoleSeries {
    private static final List<String> TABLES = List.of("tab5.2a.txt", "tab5.2b.txt", "tab5.2d.txt");
    private static final int ARGUMENTS = 14;
    private static final int POWERS = 6;
    private static final double MICROARCSECOND = Math.PI / 648e9;

    /** An earlier angle plus an argument, with this sign. Angle 0 is zero, and angle n is the n-th of these. */
    private record Step(int from, int argument, int sign) {}

    /** One term of the series. {@code sum} is the index of its table times {@link #POWERS}, plus its power of the time. */
    private record Term(int sum, int angle, double ofSine, double ofCosine) {}

    private final FundamentalNutationArguments arguments = IERSConventions.IERS_2010.getNutationArguments(
            null, OrekitData.context().getTimeScales());
    private final List<Step> steps = new ArrayList<>();
    private final Map<Step, Integer> angles = new HashMap<>();
    private final List<Term> terms = new ArrayList<>();

    PoleSeries() {
        for (int table = 0; table < TABLES.size(); table++) {
            String name = "/assets/org/orekit/IERS-conventions/2010/" + TABLES.get(table);
            try (InputStream file = Objects.requireNonNull(IERSConventions.class.getResourceAsStream(name), name)) {
                read(table * POWERS, new String(file.readAllBytes(), StandardCharsets.UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** In radians. */
    double[] at(Epoch date) {
        BodiesElements sky = arguments.evaluateAll(date.date());
        double[] radians = {
            sky.getL(), sky.getLPrime(), sky.getF(), sky.getD(), sky.getOmega(), sky.getLMe(), sky.getLVe(),
            sky.getLE(), sky.getLMa(), sky.getLJu(), sky.getLSa(), sky.getLUr(), sky.getLNe(), sky.getPa()
        };
        double[][] turns = new double[ARGUMENTS][2];
        for (int i = 0; i < ARGUMENTS; i++) {
            Trig.cosSin(radians[i] / Trig.TURN, turns[i]);
        }
        double[] sums = sums(turns);
        double[] values = new double[TABLES.size()];
        for (int sum = sums.length - 1; sum >= 0; sum--) {
            values[sum / POWERS] = values[sum / POWERS] * sky.getTC() + sums[sum] * MICROARCSECOND;
        }
        return values;
    }

    /** From the cosine and the sine of each argument. */
    private double[] sums(double[][] turns) {
        double[] cos = new double[steps.size() + 1];
        double[] sin = new double[cos.length];
        cos[0] = 1;
        for (int angle = 1; angle < cos.length; angle++) {
            Step step = steps.get(angle - 1);
            double turnCos = turns[step.argument()][0];
            double turnSin = turns[step.argument()][1] * step.sign();
            cos[angle] = cos[step.from()] * turnCos - sin[step.from()] * turnSin;
            sin[angle] = sin[step.from()] * turnCos + cos[step.from()] * turnSin;
        }
        double[] sums = new double[TABLES.size() * POWERS];
        for (Term term : terms) {
            sums[term.sum()] += term.ofSine() * sin[term.angle()] + term.ofCosine() * cos[term.angle()];
        }
        return sums;
    }

    private void read(int firstSum, String table) {
        int sum = firstSum - 1;
        for (String line : table.lines().map(String::strip).toList()) {
            if (line.endsWith("t^5")) {
                String[] polynomial =
                        line.replace(" ", "").replaceAll("t(\\^.)?", "").split("(?=[+-])", -1);
                for (int power = 0; power < POWERS; power++) {
                    terms.add(new Term(firstSum + power, 0, 0, Double.parseDouble(polynomial[power])));
                }
            } else if (line.startsWith("j =")) {
                sum++;
            } else if (sum >= firstSum && !line.isEmpty()) {
                StringTokenizer cells = new StringTokenizer(line.substring(line.indexOf(' ')));
                double ofSine = Double.parseDouble(cells.nextToken());
                double ofCosine = Double.parseDouble(cells.nextToken());
                terms.add(new Term(sum, angle(cells), ofSine, ofCosine));
            }
        }
    }

    /** The angle with these multiples of the arguments. */
    private int angle(StringTokenizer multiples) {
        int angle = 0;
        for (int argument = 0; argument < ARGUMENTS; argument++) {
            int multiple = Integer.parseInt(multiples.nextToken());
            for (int i = 0; i < Math.abs(multiple); i++) {
                angle = angles.computeIfAbsent(new Step(angle, argument, Integer.signum(multiple)), step -> {
                    steps.add(step);
                    return steps.size();
                });
            }
        }
        return angle;
    }
}
