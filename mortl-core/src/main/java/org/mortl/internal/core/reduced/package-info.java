/** The Galerkin reduced model: a sequence of time windows, each with its own small equation, for any α in a box. */
@NullMarked
package org.mortl.internal.core.reduced;

import org.jspecify.annotations.NullMarked;
