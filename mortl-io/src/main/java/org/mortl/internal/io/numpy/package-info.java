/** NumPy's .npy arrays. */
@NullMarked
package org.mortl.internal.io.numpy;

import org.jspecify.annotations.NullMarked;
