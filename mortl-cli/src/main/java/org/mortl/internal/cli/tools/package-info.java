/** The subcommands that describe or convert something, and run no job. */
@NullMarked
package org.mortl.internal.cli.tools;

import org.jspecify.annotations.NullMarked;
