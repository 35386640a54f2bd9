package org.mortl.internal.study.fields;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.mortl.api.Grid;
import org.mortl.api.InputException;
import org.mortl.internal.text.Numbers;

/** Where on the domain the values of a model table lie. */
interface Placement {
    /** Words that say where one of the values lies, to follow the name of its key. */
    String where(int index);

    /** θ at the nodes. */
    double[] theta(double[] values, DoubleUnaryOperator toTheta, Nodes nodes);

    /** One value, everywhere. */
    record Everywhere() implements Placement {
        @Override
        public String where(int index) {
            return "";
        }

        @Override
        public double[] theta(double[] values, DoubleUnaryOperator toTheta, Nodes nodes) {
            double[] theta = new double[nodes.space().nodeCount()];
            Arrays.fill(theta, toTheta.applyAsDouble(values[0]));
            return theta;
        }
    }

    /** A value for each flat layer under {@code key}. A node on an interface takes the mean θ of both sides. */
    record InLayers(String key, double[] tops) implements Placement {
        /** A node this close to the top of a layer, as a share of the domain's depth, lies on it. */
        private static final double ON_INTERFACE = 1e-9;

        @Override
        public String where(int index) {
            return " at top_m = " + Numbers.brief(tops[index]);
        }

        @Override
        public double[] theta(double[] values, DoubleUnaryOperator toTheta, Nodes nodes) {
            double[] extent = nodes.extent(nodes.space().dimension() - 1);
            double hair = ON_INTERFACE * (extent[1] - extent[0]);
            if (tops[0] > extent[0] + hair) {
                throw new InputException(key + " starts at top_m = " + Numbers.brief(tops[0])
                        + "; expected the first layer to start at the domain's top, " + Numbers.brief(extent[0]));
            }
            double[] each = Arrays.stream(values).map(toTheta).toArray();
            double[] theta = new double[nodes.space().nodeCount()];
            Arrays.setAll(theta, node -> {
                double depth = nodes.depth(node);
                return (each[layerAt(depth - hair)] + each[layerAt(depth + hair)]) / 2;
            });
            return theta;
        }

        private int layerAt(double depth) {
            int found = Arrays.binarySearch(tops, 1, tops.length, depth);
            return (found >= 0 ? found : -found - 1) - 1;
        }
    }

    /** A value for each crossing of a grid's lines. The values are interpolated, and θ is taken at the nodes. */
    record OnGrid(String what, double[] x, double[] z) implements Placement {
        @Override
        public String where(int index) {
            int column = index % x.length;
            int row = index / x.length;
            return " at x = " + Numbers.brief(x[column]) + " m, z = " + Numbers.brief(z[row]) + " m (row " + row
                    + ", column " + column + ", counted from 0)";
        }

        @Override
        public double[] theta(double[] values, DoubleUnaryOperator toTheta, Nodes nodes) {
            return Arrays.stream(GridTable.toNodes(what, new Grid(x, z, values), nodes))
                    .map(toTheta)
                    .toArray();
        }
    }
}
