/** Spectral elements on a rectangle, with nodes and quadrature at the Gauss-Lobatto-Legendre points. */
@NullMarked
package org.mortl.internal.sem;

import org.mortl.internal.sem.lobatto.Lobatto;
import org.jspecify.annotations.NullMarked;
