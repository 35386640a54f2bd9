package org.mortl.mesh;

/**
 * A physical group: a part of a mesh that its maker has marked.
 *
 * @param dimension that of its elements, from 0 for points to the mesh's own for a region
 * @param tag its number, which no other group of its dimension has
 * @param name as the file spells it; empty if it has none
 * @param size the number of its elements
 */
public record Group(int dimension, int tag, String name, int size) {
    /** What users call it: its name, or its tag if it has none. */
    public String label() {
        return name.isBlank() ? Integer.toString(tag) : name.strip();
    }
}
