/** Spectral elements on a rectangle, with nodes and quadrature at the Gauss-Lobatto-Legendre points. */
@NullMarked
package org.mortl.internal.sem;

import org.jspecify.annotations.NullMarked;
