/** The command line: arguments, progress and exit codes. The work is done by {@link org.mortl.study}. */
@NullMarked
package org.mortl.internal.cli;

import org.jspecify.annotations.NullMarked;
