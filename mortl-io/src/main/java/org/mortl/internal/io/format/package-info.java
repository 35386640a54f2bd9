/** What a file format implements, and what it is handed to read from and write to. */
@NullMarked
package org.mortl.internal.io.format;

import org.jspecify.annotations.NullMarked;
