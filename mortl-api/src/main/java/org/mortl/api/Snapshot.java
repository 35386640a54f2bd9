package org.mortl.api;

/**
 * The solution, or one of its Taylor coefficients in the parameter, at one time.
 *
 * @param time in seconds
 * @param order 0 for the solution itself; with several directions, the total order of the derivative
 * @param values one for each unknown
 */
public record Snapshot(double time, int order, double[] values) {}
