package org.tesseral.orbit.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import org.tesseral.harmonics.Kernel;

/**
 * Arithmetic on the rows of an array, in turn with ordinary code. It is written down once and run at every step.
 *
 * <p>Java 17 cannot pass a vector to a method that it does not inline, so a formula would have to be spelled out twice, for
 * vectors and for scalars, or pay for a loop and a trip through memory at each operation. Recorded, it is written once, and
 * its values stay in registers. What is asked for twice is computed once, and what nothing stores is left out.
 */
public final class Recording {
    private record Key(Operation operation, List<Term> operands, double number) {}

    /** The terms that come before some ordinary code. */
    private record Stretch(List<Term> terms, Part code) {}

    private final List<Stretch> stretches = new ArrayList<>();
    private final Map<Key, Term> known = new HashMap<>();
    private final Map<Integer, Term> rows = new HashMap<>();
    private List<Term> terms = new ArrayList<>();

    public Term constant(double value) {
        return known.computeIfAbsent(
                new Key(Operation.CONSTANT, List.of(), value), key -> new Term(Operation.CONSTANT, List.of(), value));
    }

    /** What the row that starts here holds at this point. */
    public Term load(int row) {
        return rows.computeIfAbsent(row, at -> append(Operation.LOAD, List.of(), at));
    }

    public void store(int row, Term value) {
        append(Operation.STORE, List.of(value), row);
        rows.remove(row);
    }

    /** Adding a constant 0 and multiplying by a constant 1 are left out, and a product with a constant 0 is that. */
    public Term apply(Operation operation, Term... operands) {
        List<Term> list = List.of(operands);
        for (int i = 0; i < operands.length && (operation == Operation.ADD || operation == Operation.MULTIPLY); i++) {
            if (operands[i].is(operation == Operation.ADD ? 0 : 1)) {
                return operands[1 - i];
            }
            if (operation == Operation.MULTIPLY && operands[i].is(0)) {
                return operands[i];
            }
        }
        return known.computeIfAbsent(new Key(operation, list, 0), key -> fresh(operation, list));
    }

    /** Code that is given the number of lanes, and may read or change any row. */
    public void call(IntConsumer code) {
        interrupt(Part.calling(code));
    }

    /** The same for code that is given each lane in which the row that starts here is zero, negative or NaN. */
    public void visit(int margin, IntConsumer visitor) {
        interrupt(Part.visiting(margin, visitor));
    }

    /**
     * Ends the recording.
     *
     * @param spareRow gives another row of the data, for values on their way from one loop to a later one
     */
    public Program compile(Kernel kernel, IntSupplier spareRow) {
        Set<Term> needed = needed();
        List<List<Term>> pieces = new ArrayList<>();
        Map<Integer, List<Part>> codeBefore = new HashMap<>();
        for (Stretch stretch : stretches) {
            pieces.addAll(
                    Pieces.cut(stretch.terms().stream().filter(needed::contains).toList()));
            codeBefore
                    .computeIfAbsent(pieces.size(), piece -> new ArrayList<>())
                    .add(stretch.code());
        }
        pieces.addAll(Pieces.cut(terms.stream().filter(needed::contains).toList()));
        Pieces linked = new Pieces(pieces, spareRow);
        List<Part> parts = new ArrayList<>(codeBefore.getOrDefault(0, List.of()));
        for (int piece = 0; piece < pieces.size(); piece++) {
            parts.add(linked.link(piece, kernel));
            parts.addAll(codeBefore.getOrDefault(piece + 1, List.of()));
        }
        return new Program(linked.constants(), parts, kernel.lanes());
    }

    private void interrupt(Part code) {
        stretches.add(new Stretch(terms, code));
        terms = new ArrayList<>();
        rows.clear();
    }

    /** A product that was made only to be added becomes part of a multiply-add. */
    private Term fresh(Operation operation, List<Term> operands) {
        for (int i = 1; operation == Operation.ADD && i >= 0; i--) {
            Term product = operands.get(i);
            if (product.operation == Operation.MULTIPLY && !product.used) {
                return append(
                        Operation.MULTIPLY_ADD,
                        List.of(product.operands.get(0), product.operands.get(1), operands.get(1 - i)),
                        0);
            }
        }
        return append(operation, operands, 0);
    }

    private Term append(Operation operation, List<Term> operands, double number) {
        Term term = new Term(operation, operands, number);
        for (Term operand : operands) {
            operand.used = true;
            operand.staysInRow &= operand.equals(rows.get((int) operand.number));
        }
        terms.add(term);
        return term;
    }

    private Set<Term> needed() {
        List<Term> all = new ArrayList<>();
        stretches.forEach(stretch -> all.addAll(stretch.terms()));
        all.addAll(terms);
        Set<Term> needed = new HashSet<>();
        for (int i = all.size() - 1; i >= 0; i--) {
            Term term = all.get(i);
            if (term.operation == Operation.STORE || needed.contains(term)) {
                needed.add(term);
                needed.addAll(term.operands);
            }
        }
        return needed;
    }
}
