package org.mortl.mesh;

import com.google.common.base.Suppliers;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mortl.api.InputException;
import org.mortl.api.Numbers;

/**
 * Cells of one dimension that fill a part of the line, the plane or space, with the physical groups that mark them and
 * their faces. A mesh is immutable and valid: none of its cells is flat or tangled, though they may turn either way.
 * Nodes, cells and faces are numbered from 0.
 */
public final class Mesh {
    /** The most nodes that a mesh may have, and the most elements. */
    public static final int LIMIT = 50_000_000;

    private final String source;
    private final int dimension;
    private final double[] coordinates;
    private final Cells cells;
    private final Map<Group, int[]> groups;
    private final List<Supplier<Faces>> faces;
    private final Supplier<Locator> locator = Suppliers.memoize(() -> new Locator(this));

    /** From the cells that were listed for each dimension, up to the mesh's own, and the groups' members among them. */
    Mesh(String source, double[] coordinates, List<Cells> listed, Map<Group, int[]> groups) {
        this.source = source;
        this.coordinates = coordinates;
        this.groups = groups;
        dimension = listed.size() - 1;
        cells = listed.get(dimension);
        faces = IntStream.rangeClosed(0, dimension)
                .<Supplier<Faces>>mapToObj(d -> Suppliers.memoize(() -> new Faces(cells, d, listed.get(d))))
                .toList();
    }

    /**
     * Reads a Gmsh file of version 2.2 or 4.1, text or binary.
     *
     * @throws InputException if the file or its mesh will not do
     */
    public static Mesh read(Path file) {
        return MeshBuilder.read(file);
    }

    /**
     * Equal lines, rectangles or bricks that fill a box of 1 to 3 axes from the origin. The groups {@code left} and
     * {@code right} end the first axis, {@code top} and {@code bottom} the last of two or three, and {@code front} and
     * {@code back} the middle one.
     *
     * @throws InputException if it has too many nodes
     */
    public static Mesh box(double[] size, int[] counts) {
        return Boxes.of(size, counts);
    }

    /** What messages call this mesh, such as its file's path. */
    public String source() {
        return source;
    }

    /** The dimension of the cells, which is also the number of coordinates. */
    public int dimension() {
        return dimension;
    }

    /** The number of nodes, with any that no cell uses. */
    public int nodeCount() {
        return coordinates.length / dimension;
    }

    /** One coordinate of a node. Axes along which the cells do not extend are left out. */
    public double coordinate(int node, int axis) {
        return coordinates[dimension * node + axis];
    }

    /** The number of cells. */
    public int cellCount() {
        return cells.count();
    }

    /** The kind of a cell. */
    public Element element(int cell) {
        return cells.elements()[cell];
    }

    /** A cell's {@code k}th node, in the order of its {@link Element}. */
    public int node(int cell, int k) {
        return cells.node(cell, k);
    }

    /** The faces of one dimension, from 0 for the vertices to the mesh's own for the cells themselves. */
    public Faces faces(int faceDimension) {
        return faces.get(faceDimension).get();
    }

    /** The facets that only one cell has, in increasing order. */
    public int[] boundary() {
        return faces(dimension - 1).unshared();
    }

    /** The physical groups, by dimension and then by tag. */
    public List<Group> groups() {
        return List.copyOf(groups.keySet());
    }

    /**
     * The groups with a dimension from {@code least} to {@code most} that go by a name, in any letter case. If none
     * does, the one of highest dimension that has it as its tag.
     *
     * @throws InputException if there is none, with the names that would do
     */
    public List<Group> groups(String name, int least, int most) {
        return GroupNames.find(this, name, least, most);
    }

    /** Whether a group has elements, all of them faces of cells, so that its {@link #members} can be had. */
    public boolean isOnCells(Group group) {
        return group.size() > 0 && covered(group)[0] >= 0;
    }

    /**
     * A group's elements, by their numbers among the {@link #faces} of its dimension, in increasing order.
     *
     * @throws InputException if it has none, or one that no cell has as a face
     */
    public int[] members(Group group) {
        int[] members = covered(group);
        String named = source + ": the group \"" + group.label() + "\" ";
        if (members.length == 0) {
            throw new InputException(named + "has no elements; expected some (in version 2.2, Gmsh loses the groups"
                    + " when Mesh.SaveAll is set)");
        }
        if (members[0] < 0) {
            throw new InputException(named + "has elements that lie on no cell; expected corners, edges or facets of"
                    + " the cells (in Gmsh, embed them, as with Point{1} In Surface{1})");
        }
        return members;
    }

    /**
     * A number for each cell, which two cells share just if they lie in the same regions. A value by region may jump
     * only between cells whose numbers differ.
     */
    public int[] parts() {
        int[] parts = new int[cellCount()];
        int count = 1;
        for (Map.Entry<Group, int[]> group : groups.entrySet()) {
            // Each region splits the parts that it meets.
            int[] split = new int[count];
            for (int cell : group.getKey().dimension() == dimension ? group.getValue() : new int[0]) {
                split[parts[cell]] = split[parts[cell]] == 0 ? count++ : split[parts[cell]];
                parts[cell] = split[parts[cell]];
            }
        }
        return parts;
    }

    /** For each cell, the body that it lies in, counted from 0. Cells that share a vertex are of one body. */
    public int[] bodies() {
        return cells.bodies(nodeCount());
    }

    /** A new cursor on the cells' maps. */
    public Mapping mapping() {
        return new Mapping(this);
    }

    /**
     * The cell that holds a position, and where in it.
     *
     * @throws InputException if the position lies outside the mesh
     */
    public Location locate(double... position) {
        String point = "the point " + Arrays.toString(position);
        if (position.length != dimension) {
            throw new InputException(point + " has " + Numbers.count(position.length, "coordinate") + "; expected "
                    + dimension + ", the dimension of " + source);
        }
        return locator.get()
                .find(position)
                .orElseThrow(() -> new InputException(point + " lies outside " + source
                        + "; expected a point in one of its cells, which reach "
                        + IntStream.range(0, dimension).mapToObj(this::reach).collect(Collectors.joining(" and "))));
    }

    /** The cells' total length, area or volume. */
    public double measure() {
        Map<Element, Quadrature> rules = new EnumMap<>(Element.class);
        Map<Element, List<ShapeValues>> points = new EnumMap<>(Element.class);
        Mapping mapping = mapping();
        DoubleSummaryStatistics sum = new DoubleSummaryStatistics();
        for (int cell = 0; cell < cellCount(); cell++) {
            Quadrature rule = rules.computeIfAbsent(
                    element(cell),
                    kind -> Quadrature.of(
                            kind.shape(),
                            dimension * kind.degree() - (kind.shape().isSimplex() ? dimension : 1)));
            List<ShapeValues> own = points.computeIfAbsent(
                    element(cell),
                    kind -> Arrays.stream(rule.points()).map(kind::at).toList());
            mapping.cell(cell);
            for (int q = 0; q < own.size(); q++) {
                sum.accept(rule.weights()[q] * Math.abs(mapping.at(own.get(q)).determinant()));
            }
        }
        return sum.getSum();
    }

    private int[] covered(Group group) {
        int[] listed = groups.get(group);
        if (listed == null) {
            throw new IllegalArgumentException(group + " is not in " + source);
        }
        return group.dimension() == dimension
                ? listed.clone()
                : Arrays.stream(listed)
                        .map(faces(group.dimension())::covered)
                        .sorted()
                        .toArray();
    }

    private String reach(int axis) {
        DoubleSummaryStatistics range = Arrays.stream(cells.nodes())
                .mapToDouble(node -> coordinate(node, axis))
                .summaryStatistics();
        return "from " + Numbers.brief(range.getMin(), 8) + " to " + Numbers.brief(range.getMax(), 8) + " in "
                + "xyz".charAt(axis);
    }
}
