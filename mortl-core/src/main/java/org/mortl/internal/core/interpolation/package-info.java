/** The rival with no basis: polynomial interpolation of full-order traces. */
@NullMarked
package org.mortl.internal.core.interpolation;

import org.jspecify.annotations.NullMarked;
