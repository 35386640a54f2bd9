package org.mortl.internal.fem;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.mortl.api.InputException;
import org.mortl.api.Partial;
import org.mortl.mesh.Element;
import org.mortl.mesh.Location;
import org.mortl.mesh.Mapping;
import org.mortl.mesh.Quadrature;

/**
 * The basis on one cell or face, at the points of a rule: a cursor that a {@link Support} moves. The coefficient is
 * interpolated from the nodes, and the rule is exact for the whole integrand where the cell's map is affine.
 */
final class Sample {
    private static final int MOST_NODES = Element.HEXAHEDRON_27.nodeCount();

    private final Basis basis;
    private final int dimension;
    private final Mapping mapping;
    private final int factors;
    private final int fewestSlopes;
    private final boolean anySlope;
    private final boolean anyCoefficient;
    private final int[] nodes = new int[MOST_NODES];
    private final int[] functions = new int[MOST_NODES];
    private final double[] nodal = new double[MOST_NODES];
    private IntToDoubleFunction coefficient;
    private ReferenceFace face;
    private double[] weights = {};
    private double[][] values = {};
    private double[][][] slopes = {};
    private int size;

    private Sample(Basis basis, List<List<Partial>> products, IntToDoubleFunction coefficient, boolean anyCoefficient) {
        this.basis = basis;
        this.coefficient = coefficient;
        this.anyCoefficient = anyCoefficient;
        dimension = basis.mesh().dimension();
        mapping = basis.mesh().mapping();
        face = ReferenceFace.of(basis, 0, dimension, 0);
        factors = products.stream().mapToInt(List::size).max().orElse(0);
        int[] counts = products.stream()
                .mapToInt(product -> (int)
                        product.stream().filter(partial -> !partial.isValue()).count())
                .toArray();
        fewestSlopes = Arrays.stream(counts).min().orElse(0);
        anySlope = Arrays.stream(counts).sum() > 0;
    }

    /** For integrals of a coefficient times products of partials. */
    static Sample with(IntToDoubleFunction coefficient, Basis basis, List<List<Partial>> products) {
        return new Sample(basis, products, coefficient, false);
    }

    /** For the derivatives of such integrals in the coefficient's values at the nodes. */
    static Sample forSensitivity(Basis basis, List<List<Partial>> products) {
        return new Sample(basis, products, node -> 1, true);
    }

    /** Asks for the coefficient once at each node, and not once for each cell around it; and gives those values. */
    double[] readEveryNode() {
        double[] all = new double[basis.nodeCount()];
        Arrays.setAll(all, coefficient);
        coefficient = node -> all[node];
        return all;
    }

    /** The next cell, from {@code from} on, in which some value is not zero; the number of cells if there is none. */
    int nextCell(int from, double[] all) {
        int cells = basis.mesh().cellCount();
        for (int cell = from; cell < cells; cell++) {
            for (int k = basis.element(cell).nodeCount() - 1; k >= 0; k--) {
                if (all[basis.node(cell, k)] != 0) {
                    return cell;
                }
            }
        }
        return cells;
    }

    /** Turns to a face of a cell, unless the coefficient is zero all over it. */
    boolean turnTo(int cell, int faceDimension, int index) {
        boolean uniform = gather(cell, faceDimension, index);
        if (uniform && nodal[0] == 0) {
            return false;
        }
        Element geometry = basis.mesh().element(cell);
        boolean simplex = geometry.shape().isSimplex();
        int p = basis.degree();
        int degree = factors * p - (simplex && faceDimension == dimension ? fewestSlopes : 0);
        if (basis.isAffine(cell)) {
            degree += uniform && !anyCoefficient ? 0 : p;
        } else {
            // No rule is exact here, so one serves every coefficient: the form must stay linear in it.
            degree += Math.max(p, dimension * geometry.degree() - (simplex ? dimension : 1));
        }
        fill(cell, faceDimension, index, face.table(degree), uniform, true);
        return true;
    }

    /** Turns to one point, which weighs 1. */
    void turnTo(Location location) {
        boolean uniform = gather(location.cell(), dimension, 0);
        Quadrature point = new Quadrature(new double[][] {location.point()}, new double[] {1});
        fill(location.cell(), dimension, 0, face.table(point), uniform, false);
    }

    /** The number of nodes here. */
    int size() {
        return size;
    }

    int node(int k) {
        return nodes[k];
    }

    int function(int k) {
        return functions[k];
    }

    int points() {
        return values.length;
    }

    /** A point's share of the measure, times the coefficient there. */
    double weight(int q) {
        return weights[q];
    }

    /** Each node's function at a point: its value, or its derivative, or on a facet its value times the normal. */
    double[] partial(int q, Partial partial) {
        return partial.isValue() ? values[q] : slopes[q][partial.axis()];
    }

    /** A partial at a point, of the function with the given unknowns. */
    double evaluate(int q, Partial partial, Unknowns unknowns, double[] vector) {
        double[] own = partial(q, partial);
        double sum = 0;
        for (int k = 0; k < size; k++) {
            int unknown = unknowns.of(functions[k], partial.component());
            sum += unknown < 0 ? 0 : own[k] * vector[unknown];
        }
        return sum;
    }

    /** Shares out an integrand's value at a point among the nodes that give the coefficient there. */
    void spread(int q, double integrand, double[] sums) {
        for (int k = 0; k < size; k++) {
            sums[nodes[k]] += weights[q] * integrand * values[q][k];
        }
    }

    private boolean gather(int cell, int faceDimension, int index) {
        if (!face.is(basis.mesh().element(cell), faceDimension, index)) {
            face = ReferenceFace.of(basis, cell, faceDimension, index);
        }
        int[] local = face.nodes();
        size = local.length;
        boolean uniform = true;
        for (int k = 0; k < size; k++) {
            nodes[k] = basis.node(cell, local[k]);
            functions[k] = basis.function(nodes[k]);
            nodal[k] = coefficient.applyAsDouble(nodes[k]);
            uniform &= nodal[k] == nodal[0];
        }
        return uniform;
    }

    private void fill(
            int cell, int faceDimension, int index, ReferenceFace.Table table, boolean uniform, boolean measured) {
        values = table.values();
        if (weights.length < values.length) {
            weights = new double[values.length];
            slopes = new double[values.length][dimension][MOST_NODES];
        }
        mapping.cell(cell);
        double density = 1;
        for (int q = 0; q < values.length; q++) {
            if (q == 0 || !basis.isAffine(cell)) {
                mapping.at(table.geometry()[q]);
                density = measured ? mapping.density(faceDimension, index) : 1;
            }
            double strength = uniform ? nodal[0] : 0;
            for (int k = 0; !uniform && k < size; k++) {
                strength += values[q][k] * nodal[k];
            }
            weights[q] = table.weights()[q] * density * strength;
            if (anySlope && faceDimension == dimension) {
                mapSlopes(table.slopes()[q], slopes[q]);
            } else if (anySlope) {
                mapNormal(faceDimension, values[q], slopes[q]);
            }
        }
    }

    /** ∇φ = J⁻ᵀ ∇̂φ. */
    private void mapSlopes(double[][] reference, double[][] mapped) {
        for (int axis = 0; axis < dimension; axis++) {
            for (int along = 0; along < dimension; along++) {
                double factor = mapping.inverse(along, axis);
                for (int k = 0; k < size; k++) {
                    mapped[axis][k] = (along == 0 ? 0 : mapped[axis][k]) + factor * reference[along][k];
                }
            }
        }
    }

    /** A normal maps as a gradient does, and so points outward in a cell of either orientation. */
    private void mapNormal(int faceDimension, double[] own, double[][] mapped) {
        if (faceDimension < dimension - 1) {
            throw new InputException("a group of dimension " + faceDimension + " in "
                    + basis.mesh().source() + " has no normal; expected one of dimension " + (dimension - 1));
        }
        double[] normal = new double[dimension];
        double squared = 0;
        for (int axis = 0; axis < dimension; axis++) {
            for (int along = 0; along < dimension; along++) {
                normal[axis] += mapping.inverse(along, axis) * face.normal()[along];
            }
            squared += normal[axis] * normal[axis];
        }
        for (int axis = 0; axis < dimension; axis++) {
            for (int k = 0; k < size; k++) {
                mapped[axis][k] = own[k] * normal[axis] / Math.sqrt(squared);
            }
        }
    }
}
