/** One scalar PDE of second order, stated by its coefficients. */
@NullMarked
package org.mortl.internal.scalar;

import org.jspecify.annotations.NullMarked;
