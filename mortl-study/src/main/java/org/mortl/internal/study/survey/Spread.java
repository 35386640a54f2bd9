package org.mortl.internal.study.survey;

import java.util.List;
import java.util.Optional;

/**
 * Where one shot is fired and recorded.
 *
 * @param source empty for an equation that has no source to place
 * @param receivers their positions
 */
public record Spread(Optional<double[]> source, List<double[]> receivers) {}
