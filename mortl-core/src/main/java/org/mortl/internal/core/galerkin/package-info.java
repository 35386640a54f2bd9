/** One small system for a whole box of parameters: its solution at a point, and the bound on its error. */
@NullMarked
package org.mortl.internal.core.galerkin;

import org.jspecify.annotations.NullMarked;
