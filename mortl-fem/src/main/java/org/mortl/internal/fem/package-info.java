/** Lagrange elements of degree 1 and 2 on a mesh, with scalar and vector fields. */
@NullMarked
package org.mortl.internal.fem;

import org.jspecify.annotations.NullMarked;
