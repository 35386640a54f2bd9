/** Turns the material values that follow named parameters into formulas for the fields of an equation. */
@NullMarked
package org.mortl.internal.study.formulas;

import org.jspecify.annotations.NullMarked;
