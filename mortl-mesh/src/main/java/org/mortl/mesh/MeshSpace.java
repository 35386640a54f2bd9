package org.mortl.mesh;

import java.util.List;
import java.util.Set;
import org.mortl.api.Form;
import org.mortl.api.Integrand;
import org.mortl.api.LinearForm;
import org.mortl.api.Partial;
import org.mortl.api.Space;

/** A {@link Space} on a mesh. Given its nodes, its unknowns and its general forms, the rest follows. */
public interface MeshSpace extends Space {
    /** Its nodes. */
    CellNodes nodes();

    /** The unknown of one component of a function; negative if the function is fixed. */
    int unknown(int function, int component);

    /** Its mesh. */
    default Mesh mesh() {
        return nodes().mesh();
    }

    @Override
    default int dimension() {
        return mesh().dimension();
    }

    @Override
    default int nodeCount() {
        return nodes().count();
    }

    @Override
    default double coordinate(int node, int axis) {
        return nodes().coordinate(node, axis);
    }

    @Override
    default int side(int node) {
        return nodes().side(node);
    }

    @Override
    default int[] bodies() {
        int[] ofCells = mesh().bodies();
        int[] bodies = new int[nodeCount()];
        for (int cell = 0; cell < ofCells.length; cell++) {
            int body = ofCells[cell];
            nodes().forEachIn(cell, node -> bodies[node] = body);
        }
        return bodies;
    }

    @Override
    default double[] toUnknowns(double[] nodal) {
        if (nodal.length != components() * nodeCount()) {
            throw new IllegalArgumentException(
                    nodal.length + " values for " + components() + " components at " + nodeCount() + " nodes");
        }
        double[] vector = new double[unknownCount()];
        for (int component = 0; component < components(); component++) {
            for (int function = 0; function < nodes().functionCount(); function++) {
                int unknown = unknown(function, component);
                if (unknown >= 0) {
                    vector[unknown] = nodal[component * nodeCount() + function];
                }
            }
        }
        return vector;
    }

    @Override
    default double[] toNodes(double[] vector) {
        CellNodes nodes = nodes();
        double[] nodal = new double[components() * nodes.count()];
        for (int component = 0; component < components(); component++) {
            for (int node = 0; node < nodes.count(); node++) {
                int unknown = unknown(nodes.function(node), component);
                nodal[component * nodes.count() + node] = unknown < 0 ? 0 : vector[unknown];
            }
        }
        return nodal;
    }

    @Override
    default List<String> boundaries() {
        return new Boundaries(mesh()).names();
    }

    @Override
    default List<String> regions() {
        return mesh().groups().stream()
                .filter(group -> group.dimension() == dimension() && group.size() > 0)
                .map(Group::label)
                .distinct()
                .toList();
    }

    @Override
    default double[] region(String name) {
        double[] indicator = new double[nodeCount()];
        for (Group group : mesh().groups(name, dimension(), dimension())) {
            for (int cell : mesh().members(group)) {
                nodes().forEachIn(cell, node -> indicator[node] = 1);
            }
        }
        return indicator;
    }

    @Override
    default Form mass() {
        return form(Integrand.ofValues(components()));
    }

    @Override
    default Form boundaryMass(Set<String> boundaries) {
        return boundaryForm(boundaries, Integrand.ofValues(components()));
    }

    @Override
    default Form stiffness() {
        return form(Integrand.ofGradients(components(), dimension()));
    }

    @Override
    default LinearForm integral() {
        return integralOf(Partial.value(0));
    }

    @Override
    default LinearForm point(double... position) {
        return pointOf(Partial.value(0), position);
    }

    @Override
    LinearForm integralOf(Partial test);

    @Override
    LinearForm pointOf(Partial test, double... position);
}
