/** Chooses how a time step is taken, by the structure of its matrices. */
@NullMarked
package org.mortl.internal.linalg.schemes;

import org.jspecify.annotations.NullMarked;
