/** Inner products of tall matrices, and the orthogonalisation built on them. */
@NullMarked
package org.mortl.internal.linalg.products;

import org.jspecify.annotations.NullMarked;
