package org.tesseral.input.models.formats;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.tesseral.model.Coefficients;

/** Runs of binary doubles, each at most one order or degree long. */
public final class BinaryNumbers {
    private final DataInputStream input;
    private final ByteBuffer buffer;

    public BinaryNumbers(InputStream input, ByteOrder order) {
        this.input = new DataInputStream(input);
        this.buffer = ByteBuffer.allocate((Coefficients.MAX_DEGREE + 1) * Double.BYTES)
                .order(order);
    }

    public int readInt() throws IOException {
        input.readFully(buffer.array(), 0, Integer.BYTES);
        return buffer.getInt(0);
    }

    /** Reads a run, and keeps as much of its start as the array holds. */
    public void read(int count, double[] into) throws IOException {
        input.readFully(buffer.array(), 0, count * Double.BYTES);
        buffer.asDoubleBuffer().get(into, 0, Math.min(count, into.length));
    }

    public boolean isAtEnd() throws IOException {
        return input.read() < 0;
    }
}
