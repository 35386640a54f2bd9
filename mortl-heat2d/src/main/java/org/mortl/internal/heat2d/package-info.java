/** Heat conduction in two dimensions. */
@NullMarked
package org.mortl.internal.heat2d;

import org.jspecify.annotations.NullMarked;
