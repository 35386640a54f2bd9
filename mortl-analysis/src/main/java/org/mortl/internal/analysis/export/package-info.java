/** Restates a reduced model as M ü + D u̇ + K u = B s, y = C u. */
@NullMarked
package org.mortl.internal.analysis.export;

import org.jspecify.annotations.NullMarked;
