/** Finds the least value of a function over a box: on a grid, and then between its points. */
@NullMarked
package org.mortl.internal.inversion.minimum;

import org.jspecify.annotations.NullMarked;
