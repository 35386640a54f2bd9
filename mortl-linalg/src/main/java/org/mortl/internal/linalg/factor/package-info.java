/** Direct solvers of sparse systems, real or complex, by the multifrontal method. */
@NullMarked
package org.mortl.internal.linalg.factor;

import org.jspecify.annotations.NullMarked;
