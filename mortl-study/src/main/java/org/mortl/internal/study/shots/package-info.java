/** Work on single shots as plain data in and out, and the service that says where it runs. */
@NullMarked
package org.mortl.internal.study.shots;

import org.jspecify.annotations.NullMarked;
