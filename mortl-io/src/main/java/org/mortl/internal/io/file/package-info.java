/** Files as bytes: bad input is refused by name, and no file is left half written. */
@NullMarked
package org.mortl.internal.io.file;

import org.jspecify.annotations.NullMarked;
