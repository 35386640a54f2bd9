/** Minimises a misfit over the whole field θ within bounds: directions, steps along them, and the loop. */
@NullMarked
package org.mortl.internal.inversion.descent;

import org.jspecify.annotations.NullMarked;
