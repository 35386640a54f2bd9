package org.mortl.internal.inversion.descent;

import org.mortl.internal.inversion.Fit;

/**
 * A model that has been solved for.
 *
 * @param theta θ at the nodes
 * @param fit the misfit and its gradient there
 */
public record Point(double[] theta, Fit fit) {}
