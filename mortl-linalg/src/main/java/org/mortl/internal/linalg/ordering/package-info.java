/** Finds an order of elimination that keeps a sparse matrix's factors small, and their shape in that order. */
@NullMarked
package org.mortl.internal.linalg.ordering;

import org.jspecify.annotations.NullMarked;
