package org.mortl.internal.sem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.mortl.api.Form;
import org.mortl.api.InputException;
import org.mortl.api.Integrand;
import org.mortl.api.LinearForm;
import org.mortl.api.Numbers;
import org.mortl.api.Partial;
import org.mortl.api.Space;

/**
 * The tensor product of two axes. Fixed sides have no unknowns, so the unknowns form a smaller grid inside the nodes'.
 * They are numbered row after row, and within a row component after component.
 *
 * @param x the horizontal axis, along which numbers run fastest
 * @param z the vertical axis, which alone may be cut
 * @param components of the solution
 * @param forms made when first needed, for this space alone
 */
record Rectangle(Axis x, Axis z, int components, ElementForms forms) implements Space {
    private static final Partial VALUE = Partial.value(0);
    private static final List<String> SIDES = List.of("top", "bottom", "left", "right");

    Rectangle(Axis x, Axis z, int components) {
        this(x, z, components, new ElementForms());
    }

    @Override
    public int dimension() {
        return 2;
    }

    @Override
    public int nodeCount() {
        return x.count() * z.count();
    }

    @Override
    public double coordinate(int node, int axis) {
        return Objects.checkIndex(axis, 2) == 0 ? x.nodes()[node % x.count()] : z.nodes()[node / x.count()];
    }

    @Override
    public double[] nodeWeights() {
        double[] weights = new double[nodeCount()];
        for (int row = 0; row < z.count(); row++) {
            for (int column = 0; column < x.count(); column++) {
                weights[node(column, row)] = x.weights()[column] * z.weights()[row];
            }
        }
        return weights;
    }

    @Override
    public Optional<List<double[]>> axes() {
        return Optional.of(List.of(x.nodes(), z.nodes()));
    }

    @Override
    public int unknownCount() {
        return components * x.unknowns() * z.unknowns();
    }

    @Override
    public Space withComponents(int count) {
        if (count < 1) {
            throw new IllegalArgumentException(count + " components");
        }
        if ((long) count * nodeCount() > SpectralElements.MOST_NODES) {
            throw new InputException("mesh.elements is [" + x.elements() + ", " + z.elements() + "], which gives "
                    + count + " components at each of " + nodeCount() + " nodes; the limit is "
                    + SpectralElements.MOST_NODES + " values");
        }
        return new Rectangle(x, z, count);
    }

    @Override
    public Space cutAt(double... depths) {
        return new Rectangle(x, z.cutAt(depths), components);
    }

    @Override
    public int side(int node) {
        return z.side(node / x.count());
    }

    @Override
    public double[] toUnknowns(double[] nodal) {
        if (nodal.length != components * nodeCount()) {
            throw new IllegalArgumentException(
                    nodal.length + " values for " + components + " components at " + nodeCount() + " nodes");
        }
        double[] unknowns = new double[unknownCount()];
        forEachFreeRow((row, component, at) ->
                System.arraycopy(nodal, component * nodeCount() + node(x.first(), row), unknowns, at, x.unknowns()));
        return unknowns;
    }

    @Override
    public double[] toNodes(double[] unknowns) {
        double[] nodal = new double[components * nodeCount()];
        forEachFreeRow((row, component, at) ->
                System.arraycopy(unknowns, at, nodal, component * nodeCount() + node(x.first(), row), x.unknowns()));
        return nodal;
    }

    @Override
    public List<String> boundaries() {
        return SIDES;
    }

    @Override
    public Space fixing(Set<String> sides) {
        requireKnown(sides);
        Rectangle fixed = new Rectangle(
                x.fixing(sides.contains("left"), sides.contains("right")),
                z.fixing(sides.contains("top"), sides.contains("bottom")),
                components);
        if (fixed.unknownCount() == 0) {
            throw new InputException("mesh.elements is [" + x.elements() + ", " + z.elements()
                    + "], which leaves no node between the fixed sides; expected at least 2 elements across them");
        }
        return fixed;
    }

    @Override
    public Space opening(Set<String> sides, double wavelength) {
        requireKnown(sides);
        return sides.isEmpty() ? this : new OpenRectangle(this, sides, wavelength);
    }

    @Override
    public Form mass() {
        return form(Integrand.ofValues(components));
    }

    @Override
    public Form boundaryMass(Set<String> sides) {
        return boundaryForm(sides, Integrand.ofValues(components));
    }

    @Override
    public Form stiffness() {
        return components == 1 && !z.isCut() ? new Stiffness(this) : form(Integrand.ofGradients(components, 2));
    }

    @Override
    public Form form(Integrand integrand) {
        return Mass.of(this, integrand.within(this))
                .orElseGet(
                        () -> components == 1 ? new PatchForm(this, elements(), integrand) : forms.of(this, integrand));
    }

    @Override
    public Form boundaryForm(Set<String> sides, Integrand integrand) {
        return new PatchForm(this, along(sides), integrand.within(this)).sparse();
    }

    @Override
    public LinearForm integral() {
        return integralOf(VALUE);
    }

    @Override
    public LinearForm integralOf(Partial test) {
        return new PatchLoad(elements(), test.within(this));
    }

    @Override
    public LinearForm boundaryIntegralOf(Set<String> sides, Partial test) {
        return new PatchLoad(along(sides), test.within(this));
    }

    @Override
    public LinearForm point(double... position) {
        return pointOf(VALUE, position);
    }

    @Override
    public LinearForm pointOf(Partial test, double... position) {
        if (position.length != 2 || !x.contains(position[0]) || !z.contains(position[1])) {
            throw new InputException("the point " + Arrays.toString(position)
                    + " lies outside the domain; expected x from 0 to " + Numbers.brief(x.length(), 12)
                    + " m and z from 0 to " + Numbers.brief(z.length(), 12) + " m");
        }
        return new PatchLoad(
                Patch.product(this, Span.point(x, position[0]), Span.point(z, position[1])), test.within(this));
    }

    int node(int column, int row) {
        return row * x.count() + column;
    }

    /** The unknown of one component at a node, or −1 if the node is fixed. */
    int unknown(int column, int row, int component) {
        return x.isFree(column) && z.isFree(row)
                ? (z.unknown(row) * components + component) * x.unknowns() + x.unknown(column)
                : -1;
    }

    /** Lists each component of each row of nodes that is free, with its first unknown. */
    void forEachFreeRow(RowConsumer consumer) {
        for (int row = 0; row < z.count(); row++) {
            for (int component = 0; z.isFree(row) && component < components; component++) {
                consumer.accept(row, component, unknown(x.first(), row, component));
            }
        }
    }

    private Iterable<Patch> elements() {
        return Patch.product(this, Span.elements(x), Span.elements(z));
    }

    /** The nodes of some sides. A corner counts on both of its own. */
    private List<Patch> along(Set<String> sides) {
        requireKnown(sides);
        List<Patch> patches = new ArrayList<>();
        for (String side : new TreeSet<>(sides)) {
            boolean horizontal = side.equals("top") || side.equals("bottom");
            boolean far = side.equals("bottom") || side.equals("right");
            Patch.product(
                            this,
                            horizontal ? Span.nodes(x) : Span.end(x, far),
                            horizontal ? Span.end(z, far) : Span.nodes(z))
                    .forEach(patches::add);
        }
        return patches;
    }

    private static void requireKnown(Set<String> sides) {
        if (!SIDES.containsAll(sides)) {
            throw new IllegalArgumentException("the sides are " + SIDES + ", not " + sides);
        }
    }

    interface RowConsumer {
        void accept(int row, int component, int firstUnknown);
    }
}
