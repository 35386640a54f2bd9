/** Case files in TOML. */
@NullMarked
package org.mortl.internal.io.toml;

import org.jspecify.annotations.NullMarked;
