/** What a plugin needs to run on mortl's tuned kernels. */
@NullMarked
package org.mortl.linalg;

import org.jspecify.annotations.NullMarked;
