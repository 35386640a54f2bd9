/** Forms on quadrilaterals with quadrature at the nodes, multiplied batch by batch with no matrix stored. */
@NullMarked
package org.mortl.internal.linalg.batches;

import org.jspecify.annotations.NullMarked;
