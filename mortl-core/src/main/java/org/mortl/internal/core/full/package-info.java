/** The full-order model: traces, fields, derivatives and the gradient, in time or in frequency. */
@NullMarked
package org.mortl.internal.core.full;

import org.jspecify.annotations.NullMarked;
