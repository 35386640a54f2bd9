package org.mortl.internal.study.shots;

import java.io.Serializable;
import java.util.function.Function;

/**
 * Work that is the same for every shot. It has no side effects, so it may run anywhere, and twice.
 *
 * @param <T> one shot's result
 */
public interface ShotJob<T extends Serializable> extends Serializable {
    /** Does what all shots share, and gives the work of each, which may use so many threads. */
    Function<Recording, T> prepare(ShotContext context, int threads);
}
