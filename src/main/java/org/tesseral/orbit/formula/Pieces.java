package org.tesseral.orbit.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntSupplier;
import org.tesseral.harmonics.Kernel;

/** Cuts a recording into pieces that are each one {@link Loop}, and assigns the rows that pass values between them. */
final class Pieces {
    /** From about 120 on, Java 17 runs out of room for inlining, and puts the remaining vectors on the heap. */
    static final int MOST_TERMS = 90;

    /** The length aimed at is shorter, to leave a choice of where to cut. */
    private static final int USUAL_TERMS = MOST_TERMS - 10;

    private final List<List<Term>> pieces;
    private final IntSupplier spareRow;
    private final Map<Term, Integer> lastUse = new HashMap<>();
    private final Map<Term, Integer> waiting = new HashMap<>();
    private final List<Term> constants = new ArrayList<>();
    private final Deque<Integer> freeRows = new ArrayDeque<>();

    Pieces(List<List<Term>> pieces, IntSupplier spareRow) {
        this.pieces = pieces;
        this.spareRow = spareRow;
        for (int piece = 0; piece < pieces.size(); piece++) {
            for (Term term : pieces.get(piece)) {
                for (Term operand : term.operands) {
                    lastUse.put(operand, piece);
                }
            }
        }
    }

    /** Cuts the terms into as few pieces as possible, each cut where the fewest values cross. */
    static List<List<Term>> cut(List<Term> terms) {
        int[] crossing = crossings(terms);
        List<List<Term>> pieces = new ArrayList<>();
        int from = 0;
        for (int left = (terms.size() + USUAL_TERMS - 1) / USUAL_TERMS; left > 0; left--) {
            int to = Math.min(terms.size(), from + MOST_TERMS);
            int earliest = Math.max(
                    terms.size() - (left - 1) * MOST_TERMS, from + 2 * (terms.size() - from) / left - MOST_TERMS);
            for (int cut = to - 1; cut >= earliest && cut > from; cut--) {
                to = crossing[cut] < crossing[to] ? cut : to;
            }
            if (to > from) {
                pieces.add(terms.subList(from, to));
            }
            from = to;
        }
        return pieces;
    }

    /** Before each term, the values that have been computed and are still wanted. */
    private static int[] crossings(List<Term> terms) {
        int[] crossing = new int[terms.size() + 1];
        Set<Term> wanted = new HashSet<>();
        for (int i = terms.size() - 1; i >= 0; i--) {
            wanted.remove(terms.get(i));
            terms.get(i).operands.stream()
                    .filter(operand -> !operand.operands.isEmpty())
                    .forEach(wanted::add);
            crossing[i] = wanted.size();
        }
        return crossing;
    }

    /** Makes the loop of a piece. The pieces must be linked in order. */
    Loop link(int piece, Kernel kernel) {
        List<Instruction> lines = new ArrayList<>();

        Map<Term, Integer> lineOf = new HashMap<>();
        for (Term term : pieces.get(piece)) {
            List<Integer> operands = new ArrayList<>();
            for (Term operand : term.operands) {
                operands.add(lineOf.computeIfAbsent(operand, outside -> fetch(outside, lines)));
            }
            int line = lines.size();
            lineOf.put(term, line);
            lines.add(new Instruction(term.operation, operands, (int) term.number));
            if (!term.staysInRow && lastUse.getOrDefault(term, piece) > piece) {
                int row = freeRows.isEmpty() ? spareRow.getAsInt() : freeRows.pop();
                waiting.put(term, row);
                lines.add(new Instruction(Operation.STORE, List.of(line), row));
            }
        }
        release(piece);
        return Loop.of(lines, kernel);
    }

    /** The constants of the pieces that have been linked. */
    double[] constants() {
        return constants.stream().mapToDouble(constant -> constant.number).toArray();
    }

    /** Adds the line for a constant, or for the value of an earlier piece. */
    private int fetch(Term term, List<Instruction> lines) {
        if (term.operation == Operation.CONSTANT) {
            if (!constants.contains(term)) {
                constants.add(term);
            }
            lines.add(new Instruction(Operation.CONSTANT, List.of(), constants.indexOf(term)));
        } else {
            int row = term.staysInRow ? (int) term.number : Objects.requireNonNull(waiting.get(term));
            lines.add(new Instruction(Operation.LOAD, List.of(), row));
        }
        return lines.size() - 1;
    }

    /** Frees the rows that no later piece reads. It does so in the order of use, so that the same recording always gives the same loops. */
    private void release(int piece) {
        for (Term term : pieces.get(piece)) {
            for (Term operand : term.operands) {
                Integer row = lastUse.getOrDefault(operand, piece) == piece ? waiting.remove(operand) : null;
                if (row != null) {
                    freeRows.push(row);
                }
            }
        }
    }
}
