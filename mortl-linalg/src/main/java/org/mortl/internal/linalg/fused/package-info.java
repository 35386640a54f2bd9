/** Explicit time steps on a grid, each fused into one sweep over its rows. */
@NullMarked
package org.mortl.internal.linalg.fused;

import org.jspecify.annotations.NullMarked;
