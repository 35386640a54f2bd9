/** Dense matrices: small ones, tall ones combined by columns, and those laid out for many products. */
@NullMarked
package org.mortl.internal.linalg.dense;

import org.jspecify.annotations.NullMarked;
