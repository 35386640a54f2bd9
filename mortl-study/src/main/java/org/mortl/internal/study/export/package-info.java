/** The job that writes a reduced model as a case of its own. */
@NullMarked
package org.mortl.internal.study.export;

import org.jspecify.annotations.NullMarked;
