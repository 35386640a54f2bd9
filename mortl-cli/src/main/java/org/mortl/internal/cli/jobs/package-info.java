/** The subcommands that run a job and save its results in a folder. */
@NullMarked
package org.mortl.internal.cli.jobs;

import org.jspecify.annotations.NullMarked;
