/** Solves the equation at frequencies: one complex factorisation for each. */
@NullMarked
package org.mortl.internal.core.harmonic;

import org.jspecify.annotations.NullMarked;
