package org.mortl.internal.analysis.sweep;

/**
 * One parameter's shares of the variance, summed over all samples of all traces.
 *
 * @param first what knowing this parameter would remove
 * @param total what would be left if all others were known
 * @param error the larger of their standard errors
 */
public record SobolIndex(double first, double total, double error) {}
