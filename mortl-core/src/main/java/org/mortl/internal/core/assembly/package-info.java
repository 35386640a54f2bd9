/** The equation's matrices at one θ, their Taylor coefficients, and the time step that they allow. */
@NullMarked
package org.mortl.internal.core.assembly;

import org.jspecify.annotations.NullMarked;
