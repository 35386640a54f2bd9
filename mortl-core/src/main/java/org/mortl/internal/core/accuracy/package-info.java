/** Finds where in the range a model's error peaks, and measures it there against full solves. */
@NullMarked
package org.mortl.internal.core.accuracy;

import org.jspecify.annotations.NullMarked;
