/** What a job that fits records shows of that fit: the geometry, the wavelets, the gathers and each shot's misfit. */
@NullMarked
package org.mortl.internal.study.review;

import org.jspecify.annotations.NullMarked;
