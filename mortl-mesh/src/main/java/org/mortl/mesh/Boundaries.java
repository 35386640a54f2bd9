package org.mortl.mesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.mortl.api.InputException;
import org.mortl.api.Space;

/**
 * What names mean where a boundary is asked for, by the rules of {@link Space#boundaries}. A name covers every group
 * of that name below the mesh's dimension, also one inside the mesh.
 */
public final class Boundaries {
    private static final String ALL = "all";

    private final Mesh mesh;

    /** The boundaries of a mesh. */
    public Boundaries(Mesh mesh) {
        this.mesh = mesh;
    }

    /** The groups' labels, and {@code all}. */
    public List<String> names() {
        Stream<String> labels = mesh.groups().stream()
                .filter(group -> group.dimension() < mesh.dimension() && group.size() > 0)
                .map(Group::label);
        return Stream.concat(labels, Stream.of(ALL)).distinct().toList();
    }

    /**
     * For each dimension below the mesh's, the faces that the names cover: those to fix.
     *
     * @throws InputException if a name is not known
     */
    public int[][] covered(Set<String> names) {
        return faces(names, true);
    }

    /**
     * As {@link #covered}, but with only the highest dimension of each name: the faces to integrate over.
     *
     * @throws InputException if a name is not known
     */
    public int[][] measured(Set<String> names) {
        return faces(names, false);
    }

    private int[][] faces(Set<String> names, boolean everyDimension) {
        BitSet[] faces = new BitSet[mesh.dimension()];
        Arrays.setAll(faces, dimension -> new BitSet());
        Set<String> sorted = new TreeSet<>(names);
        if (sorted.removeIf(ALL::equalsIgnoreCase)) {
            Arrays.stream(mesh.boundary()).forEach(faces[faces.length - 1]::set);
            for (String name : sorted) {
                if (name.startsWith("!")) {
                    mark(name.substring(1), everyDimension, faces, false);
                }
            }
            sorted.removeIf(name -> name.startsWith("!"));
        }
        sorted.forEach(name -> mark(name, everyDimension, faces, true));
        return Stream.of(faces).map(own -> own.stream().toArray()).toArray(int[][]::new);
    }

    private void mark(String name, boolean everyDimension, BitSet[] faces, boolean value) {
        List<Group> groups = mesh.groups(name, 0, mesh.dimension() - 1);
        for (Group group : groups) {
            if (everyDimension
                    || group.dimension() == groups.get(groups.size() - 1).dimension()) {
                Arrays.stream(mesh.members(group)).forEach(face -> faces[group.dimension()].set(face, value));
            }
        }
    }
}
