/** The misfit between computed and observed traces, and its minimum along some directions. */
@NullMarked
package org.mortl.internal.inversion;

import org.jspecify.annotations.NullMarked;
