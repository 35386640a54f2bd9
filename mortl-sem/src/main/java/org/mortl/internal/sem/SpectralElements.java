package org.mortl.internal.sem;

import com.google.auto.service.AutoService;
import java.nio.file.Path;
import java.util.List;
import org.mortl.api.Discretization;
import org.mortl.api.InputException;
import org.mortl.api.Setting;
import org.mortl.api.Settings;
import org.mortl.api.Space;
import org.mortl.internal.sem.lobatto.Lobatto;
import org.mortl.internal.sem.unstructured.QuadrilateralSpace;
import org.mortl.mesh.Mesh;

/**
 * Elements of degree 1 to 8: on the quadrilaterals of a mesh file, or equal ones on a rectangle, in which x runs right
 * and z down from the top left corner.
 */
@AutoService(Discretization.class)
public final class SpectralElements implements Discretization {
    static final int MOST_NODES = 500_000_000;
    private static final Setting<Path> FILE =
            Setting.file("mesh.file", "a Gmsh mesh of quadrilaterals, in place of a rectangle");
    private static final Setting<List<Double>> SIZE = Setting.positive(
                    "domain.size_m", "the domain's width and depth, in metres")
            .where(length -> length >= 1e-12 && length <= 1e12, "a number from 1e-12 to 1e12")
            .list(2, 2);
    private static final Setting<List<Integer>> ELEMENTS = Setting.count(
                    "mesh.elements", "the number of elements along x and z", 1, 100_000)
            .list(2, 2);
    private static final Setting<Integer> DEGREE = Setting.count("mesh.degree", "the polynomial degree", 1, 8);

    @Override
    public String name() {
        return "sem";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(FILE, SIZE, ELEMENTS, DEGREE);
    }

    @Override
    public Space discretize(Settings settings) {
        if (settings.has(FILE.name())) {
            Lobatto line = Lobatto.ofDegree(settings.get(DEGREE));
            return QuadrilateralSpace.on(Mesh.read(settings.resolve(settings.get(FILE))), line);
        }
        List<Integer> elements = settings.get(ELEMENTS);
        int degree = settings.get(DEGREE);
        long nodes = (elements.get(0) * (long) degree + 1) * (elements.get(1) * (long) degree + 1);
        if (nodes > MOST_NODES) {
            throw new InputException("mesh.elements is " + elements + ", which at degree " + degree + " gives " + nodes
                    + " nodes; the limit is " + MOST_NODES);
        }
        List<Double> size = settings.get(SIZE);
        Lobatto element = Lobatto.ofDegree(degree);
        return new Rectangle(
                Axis.of(element, elements.get(0), size.get(0)), Axis.of(element, elements.get(1), size.get(1)), 1);
    }
}
