/** The storage of sparse matrices, and their products with vectors. */
@NullMarked
package org.mortl.internal.linalg.sparse;

import org.jspecify.annotations.NullMarked;
