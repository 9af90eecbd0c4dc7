package org.tesseral.input.models.formats;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.tesseral.io.Lines;
import org.tesseral.text.Note;

/** Records which coefficients a file has listed and in what order, to tell a sparse model from one that was cut off. */
final class Coverage {
    /** EGM2008 and its successors stop at this order, though their degrees go on to 2190. */
    private static final int ELLIPSOIDAL_ORDER = 2159;

    private static final Comparator<Index> BY_DEGREE =
            Comparator.comparingInt(Index::n).thenComparingInt(Index::m);
    private static final Comparator<Index> BY_ORDER =
            Comparator.comparingInt(Index::m).thenComparingInt(Index::n);

    private final List<BitSet> degreesOfOrder = new ArrayList<>();

    private int highestDegree;
    private int lastDegree;
    private int lastOrder;
    private boolean sortedByDegree = true;
    private boolean sortedByOrder = true;

    record Index(int n, int m) {
        /** Reads a degree and an order in Fortran's 2I3, which runs them together from order 100 on: {@code 360360}. */
        static Index readPacked(Lines lines) {
            int first = lines.integer("a degree");
            return first >= 100_000
                    ? new Index(first / 1000, first % 1000)
                    : new Index(first, lines.integer("an order"));
        }

        @Override
        public String toString() {
            return "degree " + n + ", order " + m;
        }
    }

    /**
     * The coefficients that are not listed.
     *
     * @param first the one of lowest degree
     * @param onlyAtEnd whether the file is complete as far as it goes
     */
    record Gaps(long count, Index first, boolean onlyAtEnd) {
        Note note(String model) {
            return Note.of(
                    "model-gaps",
                    "%s leaves out %s of its coefficients, from %s on; they are taken as zero.",
                    model,
                    count,
                    first);
        }
    }

    /** Records a coefficient, and returns false if it was listed before. */
    boolean add(int n, int m) {
        while (degreesOfOrder.size() <= m) {
            degreesOfOrder.add(new BitSet());
        }
        BitSet degrees = degreesOfOrder.get(m);
        if (degrees.get(n - m)) {
            return false;
        }
        degrees.set(n - m);
        // Degrees 0 and 1 are often added by hand, anywhere.
        if (n >= 2) {
            sortedByDegree &= n > lastDegree || (n == lastDegree && m > lastOrder);
            sortedByOrder &= m > lastOrder || (m == lastOrder && n > lastDegree);
            lastDegree = n;
            lastOrder = m;
        }
        highestDegree = Math.max(highestDegree, n);

        return true;
    }

    boolean isEmpty() {
        return degreesOfOrder.isEmpty();
    }

    boolean has(int n, int m) {
        return m < degreesOfOrder.size() && degreesOfOrder.get(m).get(n - m);
    }

    int highestDegree() {
        return highestDegree;
    }

    /** The order that a file of this degree should reach when its header does not say. */
    int expectedOrder(int degree) {
        return degreesOfOrder.size() - 1 == ELLIPSOIDAL_ORDER ? ELLIPSOIDAL_ORDER : degree;
    }

    Index last() {
        return new Index(lastDegree, lastOrder);
    }

    /** What is missing from degree 2 up to the given degree and order. */
    Optional<Gaps> gaps(int degree, int order) {
        List<Index> firstOfEachOrder = new ArrayList<>();
        long count = 0;
        for (int m = 0; m <= Math.min(degree, order) && degree >= 2; m++) {
            int lowest = Math.max(m, 2);
            BitSet listed =
                    m < degreesOfOrder.size() ? degreesOfOrder.get(m).get(lowest - m, degree - m + 1) : new BitSet();
            int missing = degree - lowest + 1 - listed.cardinality();
            if (missing > 0) {
                count += missing;
                firstOfEachOrder.add(new Index(lowest + listed.nextClearBit(0), m));
            }
        }
        if (count == 0) {
            return Optional.empty();
        }
        Index first = firstOfEachOrder.stream().min(BY_DEGREE).orElseThrow();
        boolean zonal = lastDegree == degree && degreesOfOrder.size() == 1;
        boolean onlyAtEnd = (sortedByDegree && BY_DEGREE.compare(first, last()) > 0)
                || (sortedByOrder && BY_ORDER.compare(firstOfEachOrder.get(0), last()) > 0);
        return Optional.of(new Gaps(count, first, onlyAtEnd && !zonal));
    }
}
