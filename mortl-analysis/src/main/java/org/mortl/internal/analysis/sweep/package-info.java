/** The statistics of a model's traces over its whole box, in memory that does not grow with the points. */
@NullMarked
package org.mortl.internal.analysis.sweep;

import org.jspecify.annotations.NullMarked;
