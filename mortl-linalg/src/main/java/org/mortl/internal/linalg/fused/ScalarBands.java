package org.mortl.internal.linalg.fused;

import java.util.Arrays;
import org.mortl.internal.linalg.kernels.Aligned;
import org.mortl.internal.linalg.kernels.Kernels;
import org.mortl.internal.linalg.kernels.Levels;
import org.mortl.internal.linalg.kernels.Vectors;

/** One row of a {@link BandedStencil} or a {@link VaryingStencil} in plain Java. */
final class ScalarBands {
    private ScalarBands() {}

    static void step(BandedStencil stencil, int row, Levels levels, double floor) {
        double[] current = levels.current();
        int start = stencil.layout.rowStart(row);
        int pitch = stencil.layout.pitch();
        BandedStencil.Row shape = stencil.rows[row];
        double[] sums = new double[stencil.runs.length()];
        for (BandedStencil.Run run : stencil.alongX) {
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

    static void step(VaryingStencil stencil, int row, Levels levels, double floor) {
        int start = stencil.layout.rowStart(row);
        VaryingStencil.Row shape = stencil.rows[row];
        double[] sums = new double[stencil.runs.length()];
        for (int node = 0; node < shape.taps().length; node++) {
            int at = start + stencil.layout.place(node);
            int[] taps = shape.taps()[node];
            Arrays.fill(sums, 0);
            for (int k = 0; k < taps.length; k += 2) {
                Kernels.ACTIVE.addProduct(
                        stencil.entries, at + taps[k], levels.current(), at + taps[k + 1], sums, 0, sums.length);
            }
            for (int i = at; i < at + sums.length; i++) {
                double b = shape.damping().length == 0 ? -1 : shape.damping()[Aligned.START + i - start];
                double kept = stencil.entries[i + shape.toA()] * levels.current()[i] + b * levels.previous()[i];
                levels.next()[i] = kept + stencil.scale[i] * sums[i - at] + floor - floor;
            }
        }
    }
}
