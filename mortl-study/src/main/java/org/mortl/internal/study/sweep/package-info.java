/** The job that gives the statistics of the traces over the box of named parameters. */
@NullMarked
package org.mortl.internal.study.sweep;

import org.jspecify.annotations.NullMarked;
