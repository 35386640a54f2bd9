/** States an equation as fixed matrices and vectors, each times a formula in the named parameters. */
@NullMarked
package org.mortl.internal.core.affine;

import org.jspecify.annotations.NullMarked;
