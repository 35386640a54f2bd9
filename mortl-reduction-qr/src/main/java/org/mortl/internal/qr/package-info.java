/** The reducer that selects snapshots by Gram-Schmidt. */
@NullMarked
package org.mortl.internal.qr;

import org.jspecify.annotations.NullMarked;
