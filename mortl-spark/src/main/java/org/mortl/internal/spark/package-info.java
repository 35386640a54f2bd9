/** Runs an inversion's shots on Apache Spark. */
@NullMarked
package org.mortl.internal.spark;

import org.jspecify.annotations.NullMarked;
