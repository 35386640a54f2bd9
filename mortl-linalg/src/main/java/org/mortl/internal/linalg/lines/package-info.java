/** Products with short lines of unknowns that stand on others, such as those that continue a mesh beyond its sides. */
@NullMarked
package org.mortl.internal.linalg.lines;

import org.jspecify.annotations.NullMarked;
