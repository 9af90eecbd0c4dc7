package org.tesseral.harmonics.interpolation;

/** The stencil on one row at a time. */
final class ScalarStencil implements StencilKernel {
    private final double[] weights = new double[Stencil.COLUMNS];

    @Override
    public void add(Targets targets, int from, int to, int row, double[][] nodes, double[] shellLevels, double[] sums) {
        for (int place = from; place < to; place++) {
            for (int j = 0; j < weights.length; j++) {
                weights[j] = weight(Stencil.COLUMN_WEIGHTS, j, Stencil.COLUMNS, targets.columnOffsets[place]);
            }
            double sum = 0;
            double product = 1;
            for (int shell = 0; shell < shellLevels.length; shell++) {
                double value = 0;
                for (int j = 0; j < weights.length; j++) {
                    value += weights[j] * nodes[shell][targets.firstColumns[place] + j];
                }
                double distance = targets.levels[place] - shellLevels[shell];
                sum = sum * distance + value * product;
                product *= distance;
            }
            int node = Stencil.PADDING + row - targets.firstRows[place];
            sums[place] += sum * weight(Stencil.ROW_WEIGHTS, node, Stencil.ROW_STRIDE, targets.rowOffsets[place]);
        }
    }

    private static double weight(double[] table, int node, int stride, double offset) {
        double weight = 0;
        for (int power = Stencil.TERMS - 1; power >= 0; power--) {
            weight = weight * offset + table[power * stride + node];
        }
        return weight;
    }
}
