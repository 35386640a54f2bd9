package org.mortl.mesh;

/**
 * A point of a mesh.
 *
 * @param cell a cell that holds it
 * @param point its reference coordinates in that cell
 */
public record Location(int cell, double[] point) {}
