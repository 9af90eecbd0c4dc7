package org.tesseral.harmonics.legendre;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tesseral.Tool;
import org.tesseral.harmonics.Kernel;
import org.tesseral.harmonics.fourier.LongitudeSum;
import org.tesseral.harmonics.fourier.Phases;
import org.tesseral.harmonics.fourier.Spectrum;
import org.tesseral.model.Coefficients;

/** A loop that the compiler fails to vectorise still gives right answers, but puts each vector on the heap. */
class RingKernelAllocationTest {
    private static final int DEGREE = 400;
    private static final int RINGS = 32;

    /** The groups' own state. One boxed vector in a single loop would add several times this. */
    private static final long STATE_BYTES = 40_000;

    @Test
    void theVectorKernelIsInUse() {
        assertThat(Kernel.fallbackReason()).isEmpty();
        assertThat(Kernel.best().label()).matches("vector-(128|256|512)");
    }

    @Test
    void withoutTheModuleTheScalarKernelRunsAndNamesTheOption() throws IOException, InterruptedException {
        assertThat(Tool.java(RingKernelAllocationTest.class.getName(), 1))
                .contains("scalar", "--add-modules=jdk.incubator.vector");
    }

    /** In a JVM of its own, where compiling is not left to the background. */
    @Test
    void theCompiledLoopsAllocateNothing() throws IOException, InterruptedException {
        String output = Tool.java(
                "-Xbatch", "--add-modules=jdk.incubator.vector", RingKernelAllocationTest.class.getName(), 3000);
        List<Long> bytes = output.lines()
                .filter(line -> line.matches("\\d+"))
                .map(Long::valueOf)
                .toList();
        assertThat(bytes).hasSize(4).allSatisfy(least -> assertThat(least).isLessThan(STATE_BYTES));
    }

    /** Prints, for each pass, the least that one synthesis allocated in up to so many. */
    public static void main(String[] arguments) {
        Kernel kernel = Kernel.best();
        System.out.println(kernel.label() + " " + Kernel.fallbackReason().orElse(""));
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        for (Derivative derivative :
                List.of(Derivative.VALUE, Derivative.RADIAL, Derivative.NORTH, Derivative.NORTH_NORTH)) {
            Runnable synthesis = synthesis(derivative, kernel);
            long least = Long.MAX_VALUE;
            for (int run = 0; run < Integer.parseInt(arguments[0]) && least >= STATE_BYTES; run++) {
                long before = threads.getCurrentThreadAllocatedBytes();
                synthesis.run();
                least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
            }
            System.out.println(least);
        }
    }

    private static Runnable synthesis(Derivative derivative, Kernel kernel) {
        OptionalDouble ratio = derivative == Derivative.VALUE ? OptionalDouble.of(1) : OptionalDouble.empty();
        LumpedSums sums = new LumpedSums(
                new SumPlan(Series.of(Coefficients.zeros(DEGREE)), List.of(derivative), ratio), kernel, true);
        List<Ring> rings = IntStream.range(0, RINGS)
                .mapToObj(i -> new Ring(Phases.cosDegrees(i + 20), Phases.sinDegrees(i + 20), 1))
                .toList();
        Spectrum spectrum = new Spectrum(DEGREE, kernel);
        List<LongitudeSum> longitudes =
                List.of(LongitudeSum.of(kernel, DEGREE, 0, 0.3, 1200), LongitudeSum.of(kernel, DEGREE, 0, 0.31, 200));
        double[][] rows = new double[kernel.lanes()][1200];
        double[] lanes = new double[kernel.lanes()];
        return () -> {
            sums.compute(rings);
            for (int vector = 0; vector < RINGS / kernel.lanes(); vector++) {
                sums.spectrum(derivative, vector, false, spectrum);
                longitudes.forEach(sum -> sum.sum(spectrum, rows));
                spectrum.sumAt(lanes, lanes, rows[0], 0);
            }
        };
    }
}
