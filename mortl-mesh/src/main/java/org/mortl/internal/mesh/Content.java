package org.mortl.internal.mesh;

/** Takes what a mesh file holds, as it is read. */
public interface Content {
    /** Takes the next node. Nodes are numbered from 0 as they come. */
    void node(double x, double y, double z);

    /** Takes an element, whose kind follows from its dimension and its count of nodes. */
    void element(int dimension, long tag, int[] nodes, int[] groups);

    /** Takes a group's name. */
    void name(int dimension, int tag, String name);
}
