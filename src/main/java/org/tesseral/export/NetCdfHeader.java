package org.tesseral.export;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/**
 * The header of a netCDF file in the classic format with 64-bit offsets. The data follow it in the order of the
 * variables, of which those with an unlimited dimension must come last.
 *
 * @param attributes of the file; here and on variables each value is a String, a Double, or an array of doubles or floats
 */
record NetCdfHeader(List<Dimension> dimensions, Map<String, Object> attributes, List<Variable> variables) {
    /** The most bytes that the format allows a variable, or one record of it. */
    static final long LARGEST_VARIABLE = (1L << 32) - 4;

    private static final int DIMENSION_LIST = 10;
    private static final int VARIABLE_LIST = 11;
    private static final int ATTRIBUTE_LIST = 12;

    enum ValueType {
        CHAR(2, 1),
        INT(4, Integer.BYTES),
        FLOAT(5, Float.BYTES),
        DOUBLE(6, Double.BYTES);

        private final int code;
        private final int bytes;

        ValueType(int code, int bytes) {
            this.code = code;
            this.bytes = bytes;
        }
    }

    record Dimension(String name, int length, boolean unlimited) {}

    record Variable(String name, ValueType type, List<Dimension> shape, Map<String, Object> attributes) {
        /** The bytes of the variable, or of one record if it has an unlimited dimension. */
        long size() {
            return shape.stream()
                    .mapToLong(dimension -> dimension.unlimited() ? 1 : dimension.length())
                    .reduce(type.bytes, Math::multiplyExact);
        }
    }

    byte[] bytes() throws IOException {
        return bytes(bytes(0).length);
    }

    private byte[] bytes(long dataStart) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeBytes("CDF\2");
        out.writeInt(dimensions.stream()
                .filter(Dimension::unlimited)
                .mapToInt(Dimension::length)
                .sum());
        startList(out, DIMENSION_LIST, dimensions.size());
        for (Dimension dimension : dimensions) {
            writeText(out, dimension.name());
            out.writeInt(dimension.unlimited() ? 0 : dimension.length());
        }
        writeAttributes(out, attributes);
        startList(out, VARIABLE_LIST, variables.size());
        long start = dataStart;
        for (Variable variable : variables) {
            writeText(out, variable.name());
            out.writeInt(variable.shape().size());
            for (Dimension dimension : variable.shape()) {
                out.writeInt(dimensions.indexOf(dimension));
            }
            writeAttributes(out, variable.attributes());
            out.writeInt(variable.type().code);
            out.writeInt((int) variable.size());
            out.writeLong(start);
            start += variable.size();
        }
        return bytes.toByteArray();
    }

    private static void writeAttributes(DataOutputStream out, Map<String, Object> attributes) throws IOException {
        startList(out, ATTRIBUTE_LIST, attributes.size());
        for (var attribute : attributes.entrySet()) {
            writeText(out, attribute.getKey());
            if (attribute.getValue() instanceof Double number) {
                out.writeInt(ValueType.DOUBLE.code);
                out.writeInt(1);
                out.writeDouble(number);
            } else if (attribute.getValue() instanceof double[] numbers) {
                out.writeInt(ValueType.DOUBLE.code);
                out.writeInt(numbers.length);
                for (double number : numbers) {
                    out.writeDouble(number);
                }
            } else if (attribute.getValue() instanceof float[] numbers) {
                out.writeInt(ValueType.FLOAT.code);
                out.writeInt(numbers.length);
                for (float number : numbers) {
                    out.writeFloat(number);
                }
            } else {
                out.writeInt(ValueType.CHAR.code);
                writeText(out, attribute.getValue().toString());
            }
        }
    }

    private static void startList(DataOutputStream out, int tag, int length) throws IOException {
        out.writeInt(length == 0 ? 0 : tag);
        out.writeInt(length);
    }

    private static void writeText(DataOutputStream out, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
        out.write(new byte[-bytes.length & 3]);
    }
}
