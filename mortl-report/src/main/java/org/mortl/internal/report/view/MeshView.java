package org.mortl.internal.report.view;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mortl.api.Drawing;
import org.mortl.api.Numbers;

/** A mesh seen from one side. It is worked out once; any field on its nodes then costs only its pixels. */
public final class MeshView {
    /** The most columns that a view has. */
    public static final int WIDEST = 640;
    /** The most rows. */
    public static final int TALLEST = 428;

    private static final int NARROWEST = 64;
    private static final double AZIMUTH = Math.toRadians(32);
    private static final double ELEVATION = Math.toRadians(27);
    private static final double[] LIGHT = {0.27, 0.75, 0.6};
    private static final double AMBIENT = 0.66;
    /** The cosine of the angle at which a surface shows a crease. */
    private static final double CREASE = 0.8;
    /** A step in depth of so many pixels, beyond what the slope explains, is an outline. */
    private static final double STEP = 2.5;
    /**
     * Where cuts are tried, as shares of an axis. They miss the round shares, at which meshes have their own planes.
     */
    private static final double[] CUTS = {0.5001, 0.2501, 0.7501, 0.0501, 0.9501};

    private final PlacedMesh geometry;
    private final double[][] eye;
    private final String place;
    private final boolean solid;
    private final double[] from = new double[3];
    private final double[] to = new double[3];
    private final double[] scale = new double[3];
    private final int width;
    private final int height;
    private final double[] screen;
    private final Raster raster;

    /** A horizontal or vertical axis of a flat view, from its left or upper end to the other. */
    public record Edge(String name, double from, double to) {}

    @FunctionalInterface
    private interface Difference {
        boolean test(int one, int next);
    }

    /** The rows of {@code eye} point right, down and away. */
    private MeshView(PlacedMesh geometry, double[][] eye, boolean solid, String place) {
        this.geometry = geometry;
        this.eye = eye;
        this.solid = solid;
        this.place = place;
        double[][] turned = new double[3][geometry.nodeCount()];
        for (int k = 0; k < 3; k++) {
            for (int axis = 0; axis < geometry.dimension(); axis++) {
                for (int node = 0; node < turned[k].length; node++) {
                    turned[k][node] += eye[k][axis] * geometry.coordinates()[axis][node];
                }
            }
            from[k] = Doubles.min(turned[k]);
            to[k] = Doubles.max(turned[k]);
        }
        Arrays.fill(scale, Math.min(WIDEST / (to[0] - from[0]), TALLEST / (to[1] - from[1])));
        width = Math.max(NARROWEST, (int) Math.round(scale[0] * (to[0] - from[0])));
        height = Math.max(NARROWEST, (int) Math.round(scale[1] * (to[1] - from[1])));
        if (!solid) {
            scale[0] = width / (to[0] - from[0]);
            scale[1] = height / (to[1] - from[1]);
            scale[2] = 0;
        }
        screen = new double[3 * geometry.nodeCount()];
        Arrays.setAll(screen, at -> scale[at % 3] * (turned[at % 3][at / 3] - from[at % 3]));
        raster = new Raster(width, height, screen);
    }

    /** A plane mesh, or a solid one on the widest of its middle cuts. */
    public static MeshView flat(PlacedMesh geometry) {
        List<Drawing.Cells> cells = geometry.drawing().cells();
        if (geometry.dimension() == 2) {
            MeshView view = new MeshView(geometry, facing(geometry, 0, 1), false, "");
            Triangles.ofPolygons(cells, view.raster::add);
            return view;
        }
        int normal = 0;
        double level = 0;
        double widest = 0;
        for (int k = 0; k < CUTS.length && widest == 0; k++) {
            for (int axis = 0; axis < 3; axis++) {
                double[] along = geometry.coordinates()[axis];
                double tried = Doubles.min(along) + CUTS[k] * (Doubles.max(along) - Doubles.min(along));
                double area = area(geometry, axis, tried);
                // Of equal cuts, the first upright one.
                if (area > (axis == 1 ? 0.999 : 1.001) * widest) {
                    widest = area;
                    normal = axis;
                    level = tried;
                }
            }
        }
        double shown = Math.abs(level) < 1e-3 * geometry.size() ? 0 : level;
        MeshView view = new MeshView(
                geometry,
                facing(geometry, normal == 0 ? 1 : 0, normal == 2 ? 1 : 2),
                false,
                "on the cut " + geometry.axisName(normal) + " = " + Numbers.brief(shown, 3));
        Triangles.ofCut(cells, geometry.coordinates()[normal], level, view.raster::add);
        return view;
    }

    /** A solid's surface, from the front and above, or from the opposite side. */
    public static MeshView surface(PlacedMesh geometry, boolean opposite) {
        double sign = opposite ? -1 : 1;
        double up = geometry.downward() ? -1 : 1;
        double cos = sign * Math.cos(AZIMUTH);
        double sin = sign * Math.sin(AZIMUTH);
        double tilt = sign * Math.sin(ELEVATION);
        double level = Math.cos(ELEVATION);
        double[][] eye = {{cos, sin, 0}, {tilt * sin, -tilt * cos, -up * level}, {-level * sin, level * cos, -up * tilt}
        };
        MeshView view = new MeshView(geometry, eye, true, opposite ? "from behind and below" : "on the surface");
        Triangles.ofSkin(geometry.drawing().cells(), geometry.nodeCount(), view.raster::add);
        return view;
    }

    /** What is shown. */
    public PlacedMesh geometry() {
        return geometry;
    }

    /** A title that says which part of a solid is shown. */
    public String titled(String title) {
        return place.isEmpty() ? title : title + ", " + place;
    }

    /** Whether it shows a solid's surface, and so has no edges to label. */
    public boolean isSolid() {
        return solid;
    }

    /** The number of columns. Pixels are numbered row by row. */
    public int width() {
        return width;
    }

    /** The number of rows. */
    public int height() {
        return height;
    }

    /** The horizontal (0) or the vertical (1) axis of a flat view. */
    public Edge edge(int k) {
        int axis = IntStream.range(0, 3)
                .filter(along -> eye[k][along] != 0)
                .findFirst()
                .orElseThrow();
        return new Edge(geometry.axisName(axis), 0 + from[k] * eye[k][axis], 0 + to[k] * eye[k][axis]);
    }

    /** How far right and down a unit step along an axis leads, in the mesh's own lengths. */
    public double[] direction(int axis) {
        return new double[] {eye[0][axis], eye[1][axis]};
    }

    /** A node's column and row. */
    public double[] pixelOf(int node) {
        return Arrays.copyOfRange(screen, 3 * node, 3 * node + 2);
    }

    /** Whether nothing hides a node. */
    public boolean shows(int node) {
        int column = (int) Math.max(0, Math.min(width - 1, screen[3 * node]));
        int row = (int) Math.max(0, Math.min(height - 1, screen[3 * node + 1]));
        return screen[3 * node + 2] <= raster.depth(row * width + column) + 2 * STEP;
    }

    /** Whether a pixel shows the mesh. */
    public boolean covers(int pixel) {
        return raster.element(pixel) != Raster.NOTHING;
    }

    /** A nodal field at a pixel that shows the mesh. */
    public double value(int pixel, double[] nodal) {
        return raster.value(pixel, nodal);
    }

    /** How much of its colour a pixel keeps: all in a flat view, and less on a surface that turns from the light. */
    public double light(int pixel) {
        double lit = 0;
        for (int axis = 0; axis < 3; axis++) {
            lit += LIGHT[axis] * raster.normal(pixel, axis);
        }
        return solid ? AMBIENT + (1 - AMBIENT) * Math.max(0, Math.min(1, 1.2 * lit)) : 1;
    }

    /** Whether a pixel lies on the mesh's outline, or on a crease of its surface. */
    public boolean isOutline(int pixel) {
        return differs(pixel, this::breaks);
    }

    /** Whether a pixel lies between two elements. */
    public boolean isBorder(int pixel) {
        return differs(pixel, (one, next) -> raster.element(one) != raster.element(next));
    }

    /** For each pixel, the last of some sets of a solid's facets that it shows; −1 for none. */
    public int[] showing(List<List<Drawing.Cells>> sets) {
        Raster facets = new Raster(width, height, screen);
        for (int k = sets.size() - 1; k >= 0; k--) {
            int set = k;
            Triangles.ofPolygons(sets.get(k), (element, nodes, means) -> facets.add(set, nodes, means));
        }
        return IntStream.range(0, width * height)
                .map(pixel -> facets.depth(pixel) <= raster.depth(pixel) + 0.5 ? facets.element(pixel) : Raster.NOTHING)
                .toArray();
    }

    private boolean differs(int pixel, Difference test) {
        return (pixel % width < width - 1 && test.test(pixel, pixel + 1))
                || (pixel / width < height - 1 && test.test(pixel, pixel + width));
    }

    private boolean breaks(int one, int next) {
        if (!covers(one) || !covers(next)) {
            return covers(one) != covers(next);
        }
        double cosine = 0;
        for (int axis = 0; axis < 3; axis++) {
            cosine += raster.normal(one, axis) * raster.normal(next, axis);
        }
        double slope = -raster.normal(one, next == one + 1 ? 0 : 1) / raster.normal(one, 2);
        return cosine < CREASE || Math.abs(raster.depth(next) - raster.depth(one) - slope) > STEP + Math.abs(slope);
    }

    private static double[][] facing(PlacedMesh geometry, int across, int upright) {
        double[][] eye = new double[3][3];
        eye[0][across] = 1;
        eye[1][upright] = geometry.downward() && upright == geometry.dimension() - 1 ? 1 : -1;
        return eye;
    }

    /** Twice the area of a cut. */
    private static double area(PlacedMesh geometry, int normal, double level) {
        double[] area = {0};
        double[][] sides = new double[2][2];
        Triangles.ofCut(geometry.drawing().cells(), geometry.coordinates()[normal], level, (element, nodes, means) -> {
            for (int at = 0; at < 4; at++) {
                double[] along = geometry.coordinates()[(normal + 1 + at % 2) % 3];
                sides[at / 2][at % 2] = 0;
                for (int k = 0; k < nodes.length; k++) {
                    sides[at / 2][at % 2] += (means[1 + at / 2][k] - means[0][k]) * along[nodes[k]];
                }
            }
            area[0] += Math.abs(sides[0][0] * sides[1][1] - sides[0][1] * sides[1][0]);
        });
        return area[0];
    }
}
