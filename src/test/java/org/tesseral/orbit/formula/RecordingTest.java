package org.tesseral.orbit.formula;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.tesseral.harmonics.Kernel;

class RecordingTest {
    private static final int PITCH = 16;
    private static final int ROWS = 12;
    private static final int LANES = 13;
    private static final List<Operation> ARITHMETIC = List.of(
            Operation.ADD,
            Operation.SUBTRACT,
            Operation.MULTIPLY,
            Operation.DIVIDE,
            Operation.MULTIPLY_ADD,
            Operation.ROOT,
            Operation.MAGNITUDE,
            Operation.MINIMUM,
            Operation.MAXIMUM);

    private static int arity(Operation operation) {
        return switch (operation) {
            case ROOT, MAGNITUDE -> 1;
            case MULTIPLY_ADD -> 3;
            default -> 2;
        };
    }

    private static double inJava(Operation operation, double... x) {
        return switch (operation) {
            case ADD -> x[0] + x[1];
            case SUBTRACT -> x[0] - x[1];
            case MULTIPLY -> x[0] * x[1];
            case DIVIDE -> x[0] / x[1];
            case MULTIPLY_ADD -> x[0] * x[1] + x[2];
            case ROOT -> Math.sqrt(x[0]);
            case MAGNITUDE -> Math.abs(x[0]);
            case MINIMUM -> Math.min(x[0], x[1]);
            default -> Math.max(x[0], x[1]);
        };
    }

    private record Value(Term term, double[] lanes) {}

    /** Long enough to be cut, with values that outlive their rows' contents and the code in between. */
    @Property(tries = 40, seed = "5")
    void aRecordingDoesWhatItsOperationsDoOneByOne(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 600) int length) {
        Random random = new Random(seed);
        double[] data = random.doubles(400 * PITCH, 0.5, 2).toArray();
        double[] expected = Arrays.copyOf(data, ROWS * PITCH);
        Recording recording = new Recording();
        List<Value> values = new ArrayList<>(List.of(new Value(
                recording.constant(1.5), random.doubles(LANES).map(x -> 1.5).toArray())));
        for (int i = 0; i < length; i++) {
            int row = random.nextInt(ROWS) * PITCH;
            int kind = random.nextInt(100);
            if (kind < 25) {
                values.add(new Value(recording.load(row), Arrays.copyOfRange(expected, row, row + LANES)));
            } else if (kind < 45) {
                Value value = values.get(random.nextInt(values.size()));
                recording.store(row, value.term());
                System.arraycopy(value.lanes(), 0, expected, row, LANES);
            } else if (kind == 45) {
                recording.call(count -> Arrays.fill(data, row, row + count, 0.75));
                Arrays.fill(expected, row, row + LANES, 0.75);
            } else {
                Operation operation = ARITHMETIC.get(random.nextInt(ARITHMETIC.size()));
                List<Value> operands = random.ints(arity(operation), 0, values.size())
                        .mapToObj(values::get)
                        .toList();
                values.add(new Value(
                        recording.apply(
                                operation, operands.stream().map(Value::term).toArray(Term[]::new)),
                        IntStream.range(0, LANES)
                                .mapToDouble(lane -> inJava(
                                        operation,
                                        operands.stream()
                                                .mapToDouble(operand -> operand.lanes()[lane])
                                                .toArray()))
                                .toArray()));
            }
        }
        int[] rows = {ROWS};
        recording.compile(Kernel.SCALAR, () -> rows[0]++ * PITCH).run(data, LANES);
        assertThat(Arrays.copyOf(data, ROWS * PITCH)).isEqualTo(expected);
    }

    /** Each operation takes operands of its own from the rows and the constants, which makes the longest loop that a piece can. */
    private static List<Instruction> lines(Random random, int operations) {
        List<Instruction> lines = new ArrayList<>();
        for (int i = 0; i < operations; i++) {
            Operation operation = ARITHMETIC.get(i % ARITHMETIC.size());
            boolean constant = random.nextBoolean();
            lines.add(new Instruction(
                    constant ? Operation.CONSTANT : Operation.LOAD, List.of(), constant ? i % 3 : i % ROWS * PITCH));
            int fresh = lines.size() - 1;
            lines.add(new Instruction(
                    operation, List.of(fresh, Math.max(0, fresh - 1), 0).subList(0, arity(operation)), 0));
        }
        for (int row = 0; row < ROWS; row++) {
            lines.add(new Instruction(Operation.STORE, List.of(2 * operations - 1 - 2 * row), (ROWS + row) * PITCH));
        }
        return lines;
    }

    @Test
    void theVectorFormGivesTheScalarFormsBitsAndSoonAllocatesNothing() {
        Random random = new Random(2);
        List<Instruction> lines = lines(random, Pieces.MOST_TERMS - ROWS);
        double[] constants = {0.3, 1.7, 2.9};
        double[] scalars = random.doubles(2 * ROWS * PITCH, 0.5, 2).toArray();
        double[] vectors = scalars.clone();
        LoopWriter.scalar(lines, true).run(scalars, constants, PITCH, 1);
        Part code = LoopWriter.vector(lines);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long allocated = Long.MAX_VALUE;
        // The optimising compiler works in the background, and may have a queue from earlier tests.
        long deadline = System.nanoTime() + 60_000_000_000L;
        while (allocated > 0 && System.nanoTime() < deadline) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int call = 0; call < 100; call++) {
                code.run(vectors, constants, PITCH, Kernel.VECTOR.lanes());
            }
            allocated = threads.getCurrentThreadAllocatedBytes() - before;
            assertThat(vectors).isEqualTo(scalars);
        }
        assertThat(Arrays.stream(scalars).filter(Double::isFinite).count()).isEqualTo(scalars.length);
        assertThat(allocated).isZero();
    }
}
