/** Matrices in Matrix Market and MATLAB files. */
@NullMarked
package org.mortl.internal.io.matrix;

import org.jspecify.annotations.NullMarked;
