/** The job {@code compare}: a reduced model beside the full equation. */
@NullMarked
package org.mortl.internal.study.compare;

import org.jspecify.annotations.NullMarked;
