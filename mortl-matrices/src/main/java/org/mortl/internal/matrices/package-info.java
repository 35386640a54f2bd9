/** The problem whose matrices another program assembled. */
@NullMarked
package org.mortl.internal.matrices;

import org.jspecify.annotations.NullMarked;
