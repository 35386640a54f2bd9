/** Solves the full equation in time, with its Taylor coefficients and its adjoint. */
@NullMarked
package org.mortl.internal.core.stepping;

import org.jspecify.annotations.NullMarked;
