/** Orders of elimination that keep the factors of a sparse matrix small. */
@NullMarked
package org.mortl.internal.linalg.ordering;

import org.jspecify.annotations.NullMarked;
