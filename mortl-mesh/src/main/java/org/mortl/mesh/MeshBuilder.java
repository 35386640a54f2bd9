package org.mortl.mesh;

import com.google.common.primitives.ImmutableDoubleArray;
import com.google.common.primitives.ImmutableIntArray;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.mortl.api.InputException;
import org.mortl.api.Numbers;
import org.mortl.internal.mesh.Content;
import org.mortl.internal.mesh.GmshFile;

/**
 * Collects nodes and elements into a {@link Mesh}. The elements of the highest dimension become its cells; the others
 * only mark faces for their groups.
 */
public final class MeshBuilder {
    /** An extent below this share of the largest is rounding. */
    private static final double THIN = 1e-9;

    private static final double FARTHEST = 1e30;

    private final String source;
    private final ImmutableDoubleArray.Builder positions = ImmutableDoubleArray.builder();
    private final List<Cells.Builder> cells =
            Stream.generate(Cells.Builder::new).limit(4).toList();
    private final Map<Long, ImmutableIntArray.Builder> members = new TreeMap<>();
    private final Map<Long, String> names = new TreeMap<>();
    private int nodeCount;

    /** Begins a mesh that messages will call {@code source}. */
    public MeshBuilder(String source) {
        this.source = source;
    }

    /** Adds a node, and gives its number. */
    public int node(double x, double y, double z) {
        if (!(Math.abs(x) + Math.abs(y) + Math.abs(z) < FARTHEST)) {
            throw new InputException(source + " has a node at " + Numbers.brief(new double[] {x, y, z})
                    + "; expected finite coordinates, below " + Numbers.brief(FARTHEST));
        }
        requireRoom(nodeCount + 1, "nodes");
        positions.add(x).add(y).add(z);
        return nodeCount++;
    }

    /**
     * Adds an element on nodes that were added before. One with the corners of an earlier one only adds to its groups.
     *
     * @param label the number by which messages call it
     * @param tags its groups, among those of its dimension
     */
    public MeshBuilder element(Element element, long label, int[] nodes, int... tags) {
        boolean known = nodes.length == element.nodeCount();
        for (int node : nodes) {
            known &= node >= 0 && node < nodeCount;
        }
        if (!known) {
            throw new IllegalArgumentException(
                    "a " + element + " on the nodes " + Arrays.toString(nodes) + " of " + nodeCount);
        }
        int dimension = element.shape().dimension();
        int cell = cells.get(dimension).add(element, label, nodes);
        requireRoom(cell + 1, "elements");
        for (int tag : tags) {
            group(dimension, tag).add(cell);
        }
        return this;
    }

    /** Names a group. */
    public MeshBuilder name(int dimension, int tag, String name) {
        group(dimension, tag);
        names.put(key(dimension, tag), name);
        return this;
    }

    /**
     * The finished mesh.
     *
     * @throws InputException if it has no cells, cells that do not fill a part of space, or a flat or tangled one
     */
    public Mesh build() {
        List<Cells.Listing> listings = cells.stream().map(Cells.Builder::build).toList();
        List<Cells> listed =
                new ArrayList<>(listings.stream().map(Cells.Listing::cells).toList());
        while (listed.size() > 1 && listed.get(listed.size() - 1).count() == 0) {
            listed.remove(listed.size() - 1);
        }
        int dimension = listed.size() - 1;
        if (dimension == 0) {
            throw new InputException(source + " has no cells; expected lines, triangles, quadrilaterals, tetrahedra or"
                    + " hexahedra (in Gmsh, mesh the model before saving it)");
        }
        Map<Group, int[]> groups = new LinkedHashMap<>();
        members.forEach((key, own) -> {
            BitSet distinct = new BitSet();
            int[] numbers = listings.get((int) (key >> 32)).numbers();
            own.build().forEach(added -> distinct.set(numbers[added]));
            Group group =
                    new Group((int) (key >> 32), key.intValue(), names.getOrDefault(key, ""), distinct.cardinality());
            if (group.dimension() <= dimension) {
                groups.put(group, distinct.stream().toArray());
            }
        });
        Mesh mesh = new Mesh(source, coordinates(listed.get(dimension), dimension), listed, groups);
        Validity.check(mesh, listed.get(dimension));
        return mesh;
    }

    static Mesh read(Path file) {
        MeshBuilder mesh = new MeshBuilder(file.toString());
        Element[][] kinds = new Element[4][Element.HEXAHEDRON_27.nodeCount() + 1];
        for (Element element : Element.values()) {
            kinds[element.shape().dimension()][element.nodeCount()] = element;
        }
        GmshFile.read(file, Mesh.LIMIT, new Content() {
            @Override
            public void node(double x, double y, double z) {
                mesh.node(x, y, z);
            }

            @Override
            public void element(int dimension, long tag, int[] nodes, int[] groups) {
                mesh.element(kinds[dimension][nodes.length], tag, nodes, groups);
            }

            @Override
            public void name(int dimension, int tag, String name) {
                mesh.name(dimension, tag, name);
            }
        });
        return mesh.build();
    }

    void requireRoom(double count, String things) {
        if (count > Mesh.LIMIT) {
            throw new InputException(
                    source + " has " + Numbers.brief(count, 12) + " " + things + "; the limit is " + Mesh.LIMIT);
        }
    }

    /** The coordinates along the axes that the cells extend on: a plane mesh may lie in x and z, or at any height. */
    private double[] coordinates(Cells top, int dimension) {
        double[] all = positions.build().toArray();
        double[] extents = new double[3];
        for (int node : top.nodes()) {
            for (int axis = 0; axis < 3; axis++) {
                extents[axis] =
                        Math.max(extents[axis], Math.abs(all[3 * node + axis] - all[3 * top.node(0, 0) + axis]));
            }
        }
        double thin = THIN * Math.max(extents[0], Math.max(extents[1], extents[2]));
        List<Integer> axes = new ArrayList<>(List.of(0, 1, 2));
        for (int axis = 2; axis >= 0 && axes.size() > dimension; axis--) {
            if (extents[axis] <= thin) {
                axes.remove(axis);
            }
        }
        if (axes.size() > dimension) {
            throw new InputException(source + " holds only " + (dimension == 1 ? "lines" : "surfaces")
                    + ", which extend along " + axes.size() + " axes; expected cells that fill a part of a coordinate"
                    + " axis, a coordinate plane or space (Gmsh saves only physical groups, so give the body one, and"
                    + " mesh it with -" + axes.size() + ")");
        }
        double[] kept = new double[dimension * nodeCount];
        Arrays.setAll(kept, k -> all[3 * (k / dimension) + axes.get(k % dimension)]);
        return kept;
    }

    private ImmutableIntArray.Builder group(int dimension, int tag) {
        return members.computeIfAbsent(key(dimension, tag), key -> ImmutableIntArray.builder());
    }

    private static long key(int dimension, int tag) {
        return (long) dimension << 32 | Integer.toUnsignedLong(tag);
    }
}
