package org.mortl.internal.study.fields;

import java.util.Arrays;
import org.mortl.api.Grid;
import org.mortl.api.InputException;
import org.mortl.api.Numbers;
import org.mortl.internal.linalg.kernels.Vectors;

/** Where on the domain the values of a model table lie. */
interface Placement {
    /** Words that say where one of the values lies, to follow the name of its key. */
    String where(int index);

    /**
     * The values at the nodes.
     *
     * @param side −1 for those just above each node and 1 for those just below, where the two differ
     */
    double[] atNodes(double[] values, Nodes nodes, int side);

    /** Whether a node can lie between two values. */
    default boolean hasSides() {
        return false;
    }

    /** Whether another's values lie, one for one, where this one's do. */
    default boolean coincides(Placement other) {
        return equals(other);
    }

    /** One value, everywhere. */
    record Everywhere() implements Placement {
        @Override
        public String where(int index) {
            return "";
        }

        @Override
        public double[] atNodes(double[] values, Nodes nodes, int side) {
            return Vectors.filled(nodes.space().nodeCount(), values[0]);
        }
    }

    /**
     * A value for each node, as a table by region gives them. With sides, those just above all nodes come first, and
     * then those below.
     */
    record OnNodes(Nodes nodes, boolean hasSides) implements Placement {
        OnNodes(Nodes nodes) {
            this(nodes, false);
        }

        @Override
        public String where(int index) {
            return " at " + Numbers.brief(nodes.position(index % nodes.space().nodeCount())) + " m";
        }

        @Override
        public double[] atNodes(double[] values, Nodes same, int side) {
            return hasSides ? nodes.split(values, 2).get(side < 0 ? 0 : 1) : values;
        }
    }

    /** A value for each flat layer under {@code key}. A node on an interface has both, unless it is repeated there. */
    record InLayers(String key, double[] tops) implements Placement {
        /** A node this close to the top of a layer, as a share of the domain's depth, lies on it. */
        private static final double ON_INTERFACE = 1e-9;

        @Override
        public String where(int index) {
            return " at top_m = " + Numbers.brief(tops[index]);
        }

        @Override
        public boolean hasSides() {
            return true;
        }

        @Override
        public double[] atNodes(double[] values, Nodes nodes, int side) {
            double[] extent = nodes.extent(nodes.space().dimension() - 1);
            double hair = ON_INTERFACE * (extent[1] - extent[0]);
            if (tops[0] > extent[0] + hair) {
                throw new InputException(key + " starts at top_m = " + Numbers.brief(tops[0])
                        + "; expected the first layer to start at the domain's top, " + Numbers.brief(extent[0]));
            }
            double[] nodal = new double[nodes.space().nodeCount()];
            Arrays.setAll(nodal, node -> {
                int own = nodes.space().side(node);
                return values[layerAt(nodes.depth(node) + hair * (own == 0 ? side : own))];
            });
            return nodal;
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
        public double[] atNodes(double[] values, Nodes nodes, int side) {
            return GridTable.toNodes(what, new Grid(x, z, values), nodes);
        }

        @Override
        public boolean coincides(Placement other) {
            return other instanceof OnGrid grid && Arrays.equals(x, grid.x) && Arrays.equals(z, grid.z);
        }
    }
}
