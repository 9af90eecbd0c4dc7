package org.tesseral.input.models.formats;

import org.tesseral.input.models.parsing.Coverage.Index;
import org.tesseral.io.Lines;

/** Degree and order in Fortran's 2I3, where no space parts them from order 100 on: {@code 360360}. */
final class RunTogether {
    private RunTogether() {}

    static Index read(Lines lines) {
        int first = lines.integer("a degree");
        return first >= 100_000 ? new Index(first / 1000, first % 1000) : new Index(first, lines.integer("an order"));
    }
}
