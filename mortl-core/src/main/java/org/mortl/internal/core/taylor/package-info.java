/** MOR-T_L: bases from the solution and its derivatives at some expansion points, by a recipe or to a tolerance. */
@NullMarked
package org.mortl.internal.core.taylor;

import org.jspecify.annotations.NullMarked;
