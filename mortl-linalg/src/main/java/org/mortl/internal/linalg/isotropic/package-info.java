/** The fused step of two components under an isotropic stiffness, on a grid of equal elements of degree 4. */
@NullMarked
package org.mortl.internal.linalg.isotropic;

import org.jspecify.annotations.NullMarked;
