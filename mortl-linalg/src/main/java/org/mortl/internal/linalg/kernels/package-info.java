/** The innermost loops on arrays, in plain Java and on the Vector API, behind one provider. */
@NullMarked
package org.mortl.internal.linalg.kernels;

import org.jspecify.annotations.NullMarked;
