/**
 * The front door for Java programs: all that the {@code mortl} command does.
 *
 * <pre>{@code
 * Case layered = Case.read(Path.of("line-search.toml")).with("reduction.tolerance", 1e-4);
 * LineSearch search = Study.of(layered).lineSearch();
 * double step = search.alpha()[0];
 * search.save(Path.of("results"));
 * }</pre>
 *
 * <p>Bad input throws {@link org.mortl.api.InputException} before the long work, and a failed job throws {@link
 * org.mortl.api.ComputationException}. Large arrays are passed uncopied: read them, and leave them as they are.
 */
@NullMarked
package org.mortl.study;

import org.jspecify.annotations.NullMarked;
