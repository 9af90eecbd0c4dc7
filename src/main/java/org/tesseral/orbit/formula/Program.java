package org.tesseral.orbit.formula;

import java.util.List;

/** A {@link Recording} that is ready to run on one thread's data. */
public final class Program {

    private final double[] constants;
    private final int width;

    /** The parts for a single lane, which are always scalar, and those for several. */
    private final Part[] alone;

    private final Part[] together;
    private boolean settled;

    Program(double[] constants, List<Part> parts, int width) {

        this.constants = constants;
        this.width = width;
        alone = parts.stream()
                .map(part -> part instanceof Loop loop ? loop.scalar : part)
                .toArray(Part[]::new);
        together = parts.toArray(Part[]::new);
    }

    /** Runs every part on so many lanes. */
    public void run(double[] data, int count) {
        int stride = count == 1 ? 1 : width;
        if (stride > 1 && !settled) {
            settle();
        }
        for (Part part : stride == 1 ? alone : together) {
            part.run(data, constants, count, stride);
        }
    }

    /** Puts each loop's vector form in its place, once that has proved itself. */
    private void settle() {
        settled = true;
        for (int i = 0; i < together.length; i++) {
            if (together[i] instanceof Loop loop) {
                together[i] = loop.best();
                settled = false;
            }
        }
    }
}
