/** Counts what each route to a tolerance would cost, and takes the cheapest. */
@NullMarked
package org.mortl.internal.core.planning;

import org.jspecify.annotations.NullMarked;
