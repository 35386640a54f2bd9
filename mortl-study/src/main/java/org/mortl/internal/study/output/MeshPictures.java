package org.mortl.internal.study.output;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.mortl.api.Drawing;
import org.mortl.api.Numbers;
import org.mortl.api.Space;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.report.FieldImage;
import org.mortl.internal.report.Figure;
import org.mortl.internal.report.GroupsImage;
import org.mortl.internal.report.LinePlot;
import org.mortl.internal.report.view.MeshView;
import org.mortl.internal.report.view.PlacedMesh;

/** Draws a mesh and fields on its nodes: as curves in 1D, in colour in 2D, and in 3D on the surface and on a cut. */
public final class MeshPictures {
    /** A displacement is drawn so that its largest is about this share of the body's size. */
    private static final double SWAY = 0.08;
    /** A component below this share of the vector is noise. */
    private static final double ROUNDING = 1e-10;

    private final PlacedMesh geometry;
    private final Supplier<MeshView> flat;
    private final Supplier<MeshView> surface;

    private MeshPictures(PlacedMesh geometry) {
        this.geometry = geometry;
        flat = Suppliers.memoize(() -> MeshView.flat(geometry));
        surface = Suppliers.memoize(() -> MeshView.surface(geometry, false));
    }

    /** For a space that can be drawn. */
    public static Optional<MeshPictures> of(Space space) {
        return PlacedMesh.of(space).map(MeshPictures::new);
    }

    /** The number of elements. */
    public int elementCount() {
        return geometry.drawing().cells().stream()
                .mapToInt(cells -> cells.count() / cells.pieces())
                .sum();
    }

    /** The elements and the groups; of a solid, from two sides. */
    public List<Figure> mesh() {
        return switch (geometry.dimension()) {
            case 1 -> List.of(groupsOnLine());
            case 2 -> List.of(new GroupsImage(flat.get()));
            default -> List.of(new GroupsImage(surface.get()), new GroupsImage(MeshView.surface(geometry, true)));
        };
    }

    /** One picture in colour: of a plane mesh, or of a cut through a solid. A line has none. */
    public Optional<FieldImage> image(String title, double[] nodal, String label) {
        return geometry.dimension() == 1
                ? Optional.empty()
                : Optional.of(new FieldImage(title, flat.get(), nodal, label));
    }

    /** All pictures of one value at each node. */
    public List<Figure> scalar(String title, double[] nodal, String label) {
        return switch (geometry.dimension()) {
            case 1 -> List.of(curve(title, label, Map.of(label, nodal)));
            case 2 -> List.of(new FieldImage(title, flat.get(), nodal, label));
            default ->
                List.of(
                        new FieldImage(title, surface.get(), nodal, label),
                        new FieldImage(title, flat.get(), nodal, label));
        };
    }

    /**
     * All pictures of a solution, each title ending in {@code when}. A vector also moves the mesh that shows its
     * length.
     */
    public List<Figure> solution(FieldFrame frame, String when) {
        int nodes = geometry.nodeCount();
        double[] real = frame.parts().get(0);
        boolean complex = frame.parts().size() > 1;
        if (real.length == nodes && !complex) {
            return scalar("u" + when, real, "u");
        }
        double[] length = frame.magnitude(nodes);
        if (geometry.dimension() == 1) {
            return List.of(curve(
                    "u" + when,
                    "u",
                    ImmutableMap.of(
                            "real part", real, "imaginary part", frame.parts().get(1), "magnitude", length)));
        }
        if (real.length == nodes) {
            return Stream.concat(
                            scalar("Real part of u" + when, real, "Re u").stream(),
                            scalar("Magnitude of u" + when, length, "|u|").stream())
                    .toList();
        }
        List<Figure> figures = new ArrayList<>(List.of(moved(frame, length, when)));
        if (geometry.dimension() == 3) {
            figures.add(new FieldImage("|u|" + when, flat.get(), length, "|u|"));
        }
        for (int axis = 0; axis < real.length / nodes; axis++) {
            String name = (complex ? "Re u" : "u") + geometry.axisName(axis);
            double[] component = Arrays.copyOfRange(real, axis * nodes, (axis + 1) * nodes);
            if (Vectors.largest(component) > ROUNDING * Vectors.largest(length)) {
                figures.add(new FieldImage(
                        name + when, geometry.dimension() == 2 ? flat.get() : surface.get(), component, name));
            }
        }
        return figures;
    }

    /** The shape is that of the larger part: at a resonance the real one is small. */
    private Figure moved(FieldFrame frame, double[] length, String when) {
        double peak = Vectors.largest(length);
        double factor = peak > 0 ? Double.parseDouble(Numbers.brief(SWAY * geometry.size() / peak, 1)) : 1;
        PlacedMesh moved =
                geometry.displaced(Collections.max(frame.parts(), Comparator.comparingDouble(Vectors::norm)), factor);
        return new FieldImage(
                "|u|" + when + ", moved × " + Numbers.brief(factor),
                geometry.dimension() == 2 ? MeshView.flat(moved) : MeshView.surface(moved, false),
                length,
                "|u|");
    }

    private LinePlot curve(String title, String label, Map<String, double[]> curves) {
        double[] x = geometry.coordinates()[0];
        int[] order = alongLine(geometry.drawing().cells());
        LinePlot plot = new LinePlot(title, "x (m)", label);
        curves.forEach((name, nodal) -> plot.line(name, pick(x, order), pick(nodal, order)));
        return plot;
    }

    private LinePlot groupsOnLine() {
        LinePlot plot = new LinePlot("Mesh and groups", "x (m)", "group");
        List<Drawing.Group> rows = new ArrayList<>(
                List.of(new Drawing.Group("all nodes", geometry.drawing().cells())));
        rows.addAll(geometry.drawing().groups());
        for (int row = 0; row < rows.size(); row++) {
            int[] order = alongLine(rows.get(row).cells());
            double[] level = new double[order.length];
            Arrays.fill(level, row);
            plot.markers(row + ": " + rows.get(row).name(), pick(geometry.coordinates()[0], order), level);
        }
        return plot;
    }

    private int[] alongLine(List<Drawing.Cells> cells) {
        double[] x = geometry.coordinates()[0];
        return cells.stream()
                .flatMapToInt(block -> Arrays.stream(block.nodes()))
                .distinct()
                .boxed()
                .sorted(Comparator.comparingDouble(node -> x[node]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static double[] pick(double[] values, int[] order) {
        return Arrays.stream(order).mapToDouble(node -> values[node]).toArray();
    }
}
