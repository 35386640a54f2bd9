package org.mortl.internal.io.data;

/** Where a trace's source and receiver lie, in metres, with z running down. */
public record Geometry(double sourceX, double sourceZ, double receiverX, double receiverZ) {}
