package org.mortl.internal.mesh;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The sections of version 4.1, in which nodes and elements come in a block for each entity, and entities have groups.
 */
final class Version4 implements GmshFile.Sections {
    private static final int[] NONE = {};

    private final Cursor in;
    private final Entries entries;
    private final Map<List<Integer>, int[]> groups = new HashMap<>();

    Version4(Cursor in, Entries entries) {
        this.in = in;
        this.entries = entries;
    }

    @Override
    public boolean read(String section) {
        switch (section) {
            case "Entities" -> entities(false);
            case "PartitionedEntities" -> entities(true);
            case "Nodes" -> blocks("nodes");
            case "Elements" -> blocks("elements");
            default -> {
                return false;
            }
        }
        return true;
    }

    private void entities(boolean partitioned) {
        if (partitioned) {
            in.size();
            for (int ghosts = in.count(in.size(), "ghost entities"); ghosts > 0; ghosts--) {
                in.integer();
                in.integer();
            }
        }
        int[] counts = new int[4];
        Arrays.setAll(counts, dimension -> in.count(in.size(), "entities"));
        for (int dimension = 0; dimension < counts.length; dimension++) {
            for (int k = 0; k < counts[dimension]; k++) {
                entity(dimension, partitioned);
            }
        }
    }

    private void entity(int dimension, boolean partitioned) {
        int tag = in.integer();
        int parent = dimension;
        if (partitioned) {
            parent = in.integer();
            in.integer();
            tags();
        }
        for (int k = 0; k < (dimension == 0 ? 3 : 6); k++) {
            // The bounding box, which may be infinite.
            if (in.isBinary()) {
                in.real();
            } else {
                in.word();
            }
        }
        int[] own = tags();
        // A border between partitions repeats the groups of the body that it cuts, which are of another dimension.
        groups.put(List.of(dimension, tag), parent == dimension ? own : NONE);
        if (dimension > 0) {
            tags();
        }
    }

    /** A list of tags, without the signs that give their orientation. */
    private int[] tags() {
        int[] tags = new int[in.count(in.size(), "tags")];
        Arrays.setAll(tags, k -> Math.abs(in.integer()));
        return tags;
    }

    private void blocks(String things) {
        int blocks = in.count(in.size(), "blocks");
        int left = entries.total(in.size(), things);
        in.size();
        in.size();
        for (int block = 0; block < blocks; block++) {
            int dimension = in.within(in.integer(), 0, 3, "an entity's dimension");
            int entity = in.integer();
            int type = in.integer();
            int count = in.within(in.size(), 0, left, "the count of " + things + " in a block");
            if (things.equals("nodes")) {
                nodes(count, in.within(type, 0, 1, "the flag for parametric nodes") * dimension);
            } else {
                Entries.Kind kind = entries.kind(type);
                int[] own =
                        kind.dimension() == dimension ? groups.getOrDefault(List.of(dimension, entity), NONE) : NONE;
                for (int k = 0; k < count; k++) {
                    entries.element(kind, in.size(), own, in::size);
                }
            }
            left -= count;
        }
        if (left > 0) {
            throw in.fault("the blocks lack " + left + " of the " + things + " that the section's first line counts");
        }
    }

    private void nodes(int count, int parameters) {
        long[] tags = new long[count];
        Arrays.setAll(tags, k -> in.size());
        for (long tag : tags) {
            entries.node(tag);
            for (int k = 0; k < parameters; k++) {
                in.real();
            }
        }
    }
}
