/**
 * Models with no basis: polynomials in α through full-order traces, solved at the case's time step or at a longer one.
 */
@NullMarked
package org.mortl.internal.core.interpolation;

import org.jspecify.annotations.NullMarked;
