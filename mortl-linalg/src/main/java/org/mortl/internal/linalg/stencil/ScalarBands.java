package org.mortl.internal.linalg.stencil;

import java.util.Arrays;
import org.mortl.internal.linalg.kernels.Aligned;
import org.mortl.internal.linalg.kernels.Levels;
import org.mortl.internal.linalg.kernels.Vectors;

/** One row of a {@link BandedStencil} in plain Java. */
final class ScalarBands {
    private ScalarBands() {}

    static void step(BandedStencil stencil, int row, Levels levels, double floor) {
        double[] current = levels.current();
        int start = stencil.layout.rowStart(row);
        int pitch = stencil.layout.pitch();
        BandedStencil.Row shape = stencil.rows[row];
        double[] sums = new double[stencil.runLength];
        for (BandedStencil.Run run : stencil.runs) {
            int at = start + run.place();
            Arrays.fill(sums, 0);
            for (int k = 0; k < run.weights().length; k++) {
                Vectors.addScaled(run.weights()[k], current, at + run.shifts()[k], sums, 0, sums.length);
            }
            for (int k = 0; k < shape.weightsZ().length; k++) {
                Vectors.addScaled(shape.weightsZ()[k], current, at + shape.shiftZ() + k * pitch, sums, 0, sums.length);
            }
            for (int i = at; i < at + sums.length; i++) {
                int a = Aligned.START + i - start;
                double kept = shape.factors().length == 0
                        ? 2 * current[i] - levels.previous()[i]
                        : shape.factors()[a] * current[i] + shape.factors()[a + pitch] * levels.previous()[i];
                levels.next()[i] = kept + stencil.scale[i] * sums[i - at] + floor - floor;
            }
        }
    }
}
