/** What a subcommand is, and what the main command gives it. */
@NullMarked
package org.mortl.internal.cli.command;

import org.jspecify.annotations.NullMarked;
