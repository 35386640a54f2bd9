/** Grids of float32 with no header. */
@NullMarked
package org.mortl.internal.io.raw;

import org.jspecify.annotations.NullMarked;
