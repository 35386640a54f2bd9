/** Formulas as trees: parsed, evaluated, differentiated, separated and printed. */
@NullMarked
package org.mortl.internal.formula;

import org.jspecify.annotations.NullMarked;
