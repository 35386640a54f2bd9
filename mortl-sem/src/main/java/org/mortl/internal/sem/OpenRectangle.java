package org.mortl.internal.sem;

import java.util.List;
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
import org.mortl.internal.sem.exterior.Modes;

/**
 * A rectangle that goes on for ever beyond some of its sides. The unknowns of its {@link Margin} follow its own; nodes,
 * loads and outputs stay inside.
 */
final class OpenRectangle implements Space {
    private final Rectangle inside;
    private final Set<String> open;
    private final double wavelength;
    private final Margin margin;

    OpenRectangle(Rectangle inside, Set<String> open, double wavelength) {
        this.inside = inside;
        this.open = Set.copyOf(open);
        this.wavelength = wavelength;
        List<Side> sides = Side.named(open);
        if (sides.stream().anyMatch(side -> !side.across(inside).isFree(side.node(inside)))) {
            throw new IllegalArgumentException("one of the open sides " + sides + " is fixed");
        }
        double spacing = sides.stream()
                .mapToDouble(side -> side.across(inside).spacing())
                .min()
                .orElseThrow();
        if (wavelength > Modes.LONGEST * spacing) {
            throw new InputException(
                    "domain.boundary has open sides, and the longest wave, of " + Numbers.brief(wavelength, 3)
                            + " m, spans " + Numbers.brief(wavelength / spacing, 3) + " nodes; the limit is "
                            + Numbers.brief(Modes.LONGEST)
                            + ", so expected a higher frequency or fewer mesh.elements");
        }
        margin = new Margin(inside, sides, Modes.of(inside.x().element(), wavelength / spacing));
    }

    @Override
    public int unknownCount() {
        return margin.size();
    }

    @Override
    public double[] toUnknowns(double[] nodal) {
        return margin.extend(inside.toUnknowns(nodal));
    }

    @Override
    public Form mass() {
        return margin.overDomain(inside.mass(), Integrand.ofValues(components()));
    }

    @Override
    public Form stiffness() {
        return margin.overDomain(inside.stiffness(), Integrand.ofGradients(components(), dimension()));
    }

    @Override
    public Form form(Integrand integrand) {
        return margin.overDomain(inside.form(integrand), integrand);
    }

    @Override
    public Form boundaryMass(Set<String> sides) {
        return boundaryForm(sides, Integrand.ofValues(components()));
    }

    @Override
    public Form boundaryForm(Set<String> sides, Integrand integrand) {
        Set<String> closed = new TreeSet<>(sides);
        closed.removeAll(open);
        return margin.overSides(inside.boundaryForm(closed, integrand), Side.named(sides), integrand);
    }

    @Override
    public Space opening(Set<String> sides, double longest) {
        Set<String> all = new TreeSet<>(open);
        all.addAll(sides);
        return inside.opening(all, Math.max(wavelength, longest));
    }

    @Override
    public Space fixing(Set<String> sides) {
        return inside.fixing(sides).opening(open, wavelength);
    }

    @Override
    public Space withComponents(int count) {
        return inside.withComponents(count).opening(open, wavelength);
    }

    @Override
    public Space cutAt(double... depths) {
        return inside.cutAt(depths).opening(open, wavelength);
    }

    @Override
    public int dimension() {
        return inside.dimension();
    }

    @Override
    public int nodeCount() {
        return inside.nodeCount();
    }

    @Override
    public double coordinate(int node, int axis) {
        return inside.coordinate(node, axis);
    }

    @Override
    public double[] nodeWeights() {
        return inside.nodeWeights();
    }

    @Override
    public Optional<List<double[]>> axes() {
        return inside.axes();
    }

    @Override
    public int side(int node) {
        return inside.side(node);
    }

    @Override
    public int components() {
        return inside.components();
    }

    @Override
    public double[] toNodes(double[] unknowns) {
        return inside.toNodes(unknowns);
    }

    @Override
    public List<String> boundaries() {
        return inside.boundaries();
    }

    @Override
    public LinearForm integral() {
        return inside.integral();
    }

    @Override
    public LinearForm integralOf(Partial test) {
        return inside.integralOf(test);
    }

    @Override
    public LinearForm boundaryIntegralOf(Set<String> sides, Partial test) {
        return inside.boundaryIntegralOf(sides, test);
    }

    @Override
    public LinearForm point(double... position) {
        return inside.point(position);
    }

    @Override
    public LinearForm pointOf(Partial test, double... position) {
        return inside.pointOf(test, position);
    }
}
