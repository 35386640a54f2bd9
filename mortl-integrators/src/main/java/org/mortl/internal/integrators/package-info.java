/** Time schemes, each stated by its weights alone. */
@NullMarked
package org.mortl.internal.integrators;

import org.jspecify.annotations.NullMarked;
