/** The acoustic wave in two dimensions. */
@NullMarked
package org.mortl.internal.wave2d;

import org.jspecify.annotations.NullMarked;
