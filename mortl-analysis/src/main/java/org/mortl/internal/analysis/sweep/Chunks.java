package org.mortl.internal.analysis.sweep;

import java.io.Serializable;
import org.mortl.internal.core.model.BoxModel;

/**
 * Work on a model that comes in numbered chunks. A chunk has no side effects, so it may run anywhere, and twice.
 *
 * @param <T> one chunk's result
 */
public interface Chunks<T extends Serializable> extends Serializable {
    /** Does one chunk. */
    T run(BoxModel model, int chunk);
}
