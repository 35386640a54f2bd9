/** Sparse and tall matrices, the kernels they run on, and threads. No result depends on the number of threads. */
@NullMarked
package org.mortl.internal.linalg;

import org.jspecify.annotations.NullMarked;
