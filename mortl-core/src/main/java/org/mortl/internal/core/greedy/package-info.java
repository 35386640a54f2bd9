/** Builds one small system for a box of parameters, from Taylor vectors at the points where its error is largest. */
@NullMarked
package org.mortl.internal.core.greedy;

import org.jspecify.annotations.NullMarked;
