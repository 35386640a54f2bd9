/** Opens saved models of any method. */
@NullMarked
package org.mortl.internal.core.store;

import org.jspecify.annotations.NullMarked;
