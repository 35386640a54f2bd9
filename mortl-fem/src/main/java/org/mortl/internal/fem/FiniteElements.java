package org.mortl.internal.fem;

import com.google.auto.service.AutoService;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.nio.file.Path;
import java.util.List;
import org.mortl.api.Discretization;
import org.mortl.api.InputException;
import org.mortl.api.Setting;
import org.mortl.api.Settings;
import org.mortl.api.Space;
import org.mortl.mesh.Mesh;

/** Lagrange elements on the cells of a mesh file, or on a box of 1 to 3 axes. */
@AutoService(Discretization.class)
public final class FiniteElements implements Discretization {
    private static final Setting<Path> FILE = Setting.file("mesh.file", "a Gmsh mesh, in place of a box");
    private static final Setting<List<Double>> SIZE = Setting.positive(
                    "domain.size_m", "the box's length along each axis, in metres")
            .where(length -> length >= 1e-12 && length <= 1e12, "a number from 1e-12 to 1e12")
            .list(1, 3);
    private static final Setting<List<Integer>> ELEMENTS = Setting.count(
                    "mesh.elements", "the number of elements along each axis of the box", 1, Mesh.LIMIT)
            .list(1, 3);
    private static final Setting<Integer> DEGREE = Setting.count("mesh.degree", "the polynomial degree", 1, 2);

    @Override
    public String name() {
        return "fem";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(FILE, SIZE, ELEMENTS, DEGREE);
    }

    @Override
    public Space discretize(Settings settings) {
        int degree = settings.get(DEGREE);
        Mesh mesh = settings.find(FILE).map(settings::resolve).map(Mesh::read).orElseGet(() -> box(settings));
        return LagrangeSpace.on(mesh, degree);
    }

    private static Mesh box(Settings settings) {
        List<Double> size = settings.find(SIZE)
                .orElseThrow(() -> new InputException(
                        "the case has no domain; expected mesh.file, or domain.size_m with mesh.elements"));
        List<Integer> elements = settings.get(ELEMENTS);
        if (elements.size() != size.size()) {
            throw new InputException(
                    "mesh.elements is " + elements + "; expected a count for each length of domain.size_m, " + size);
        }
        return Mesh.box(Doubles.toArray(size), Ints.toArray(elements));
    }
}
