/** What {@code benchmarks/measure} runs in Java. */
@NullMarked
package org.mortl.internal.benchmarks;

import org.jspecify.annotations.NullMarked;
