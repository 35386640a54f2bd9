/** How numbers are written in messages, the same in every module and every locale. */
@NullMarked
package org.mortl.internal.text;

import org.jspecify.annotations.NullMarked;
