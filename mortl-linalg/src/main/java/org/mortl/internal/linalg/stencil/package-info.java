/** Time steps on a grid, fused into one sweep and ordered for the cache. */
@NullMarked
package org.mortl.internal.linalg.stencil;

import org.jspecify.annotations.NullMarked;
