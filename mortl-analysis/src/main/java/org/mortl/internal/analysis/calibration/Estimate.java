package org.mortl.internal.analysis.calibration;

/**
 * What the records say of one parameter.
 *
 * @param value that of the best fit
 * @param lower the start of its 95 % interval
 * @param upper the end
 * @param determined false if the ranges, and not the records, confine it, or if distinct values fit alike
 */
public record Estimate(double value, double lower, double upper, boolean determined) {}
