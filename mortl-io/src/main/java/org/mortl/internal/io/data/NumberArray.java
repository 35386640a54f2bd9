package org.mortl.internal.io.data;

import com.google.common.primitives.Ints;
import java.util.Arrays;

/**
 * An array of any number of axes, with nothing said about their meaning.
 *
 * @param values with the last axis running fastest
 */
public record NumberArray(int[] shape, double[] values) {
    public static NumberArray ofRows(double[][] rows) {
        int width = rows[0].length;
        double[] values = new double[Math.multiplyExact(rows.length, width)];
        for (int row = 0; row < rows.length; row++) {
            System.arraycopy(rows[row], 0, values, row * width, width);
        }
        return new NumberArray(new int[] {rows.length, width}, values);
    }

    /** The length of the last axis. */
    public int width() {
        return shape[shape.length - 1];
    }

    /** The runs along the last axis. */
    public double[][] rows() {
        int width = width();
        double[][] rows = new double[values.length / width][];
        Arrays.setAll(rows, row -> Arrays.copyOfRange(values, row * width, (row + 1) * width));
        return rows;
    }

    /** The same array with its axes in reverse order. */
    public NumberArray transposed() {
        int[] reversed = shape.clone();
        Ints.reverse(reversed);
        int[] strides = new int[shape.length];
        for (int axis = 0; axis < shape.length; axis++) {
            strides[axis] = axis == 0 ? 1 : strides[axis - 1] * shape[axis - 1];
        }
        double[] moved = new double[values.length];
        int[] index = new int[shape.length];
        int target = 0;
        for (double value : values) {
            moved[target] = value;
            for (int axis = shape.length - 1; axis >= 0; axis--) {
                target += strides[axis];
                if (++index[axis] < shape[axis]) {
                    break;
                }
                target -= strides[axis] * shape[axis];
                index[axis] = 0;
            }
        }
        return new NumberArray(reversed, moved);
    }

    /** The shape as NumPy prints it. */
    public static String describe(int[] shape) {
        return "(" + Ints.join(", ", shape) + (shape.length == 1 ? ",)" : ")");
    }
}
