package org.mortl.internal.io.data;

/** Where a trace's source and receiver lie, in metres: on a map x runs east and y north, and z runs down. */
public record Geometry(
        double sourceX, double sourceY, double sourceZ, double receiverX, double receiverY, double receiverZ) {
    /** Positions in the plane y = 0. */
    public Geometry(double sourceX, double sourceZ, double receiverX, double receiverZ) {
        this(sourceX, 0, sourceZ, receiverX, 0, receiverZ);
    }
}
