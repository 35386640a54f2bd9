/** Runs shots and the points of sweeps on Apache Spark. */
@NullMarked
package org.mortl.internal.spark;

import org.jspecify.annotations.NullMarked;
