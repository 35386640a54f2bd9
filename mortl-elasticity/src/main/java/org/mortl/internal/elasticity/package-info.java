/** Linear, isotropic elasticity. */
@NullMarked
package org.mortl.internal.elasticity;

import org.jspecify.annotations.NullMarked;
