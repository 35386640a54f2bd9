/** The reducer that keeps the leading singular vectors. */
@NullMarked
package org.mortl.internal.svd;

import org.jspecify.annotations.NullMarked;
