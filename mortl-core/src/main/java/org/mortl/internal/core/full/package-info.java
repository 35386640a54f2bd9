/** The full-order equation: time stepping, derivatives in the parameter, the adjoint gradient and stability. */
@NullMarked
package org.mortl.internal.core.full;

import org.jspecify.annotations.NullMarked;
