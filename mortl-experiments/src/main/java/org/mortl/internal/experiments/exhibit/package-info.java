/** What an experiment shows: its table, its figures and its verdicts on the paper's claims. */
@NullMarked
package org.mortl.internal.experiments.exhibit;

import org.jspecify.annotations.NullMarked;
