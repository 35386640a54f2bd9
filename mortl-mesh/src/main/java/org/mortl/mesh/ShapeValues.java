package org.mortl.mesh;

/**
 * An element's shape functions at one point of its reference cell. They serve every cell, so work them out once.
 *
 * @param values by node
 * @param slopes by reference axis, then by node
 */
public record ShapeValues(double[] values, double[][] slopes) {}
