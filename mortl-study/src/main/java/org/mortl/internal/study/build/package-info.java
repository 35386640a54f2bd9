/** The jobs {@code build} and {@code evaluate}, and the file that passes from one to the other. */
@NullMarked
package org.mortl.internal.study.build;

import org.jspecify.annotations.NullMarked;
