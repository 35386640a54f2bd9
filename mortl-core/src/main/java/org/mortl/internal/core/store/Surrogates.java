package org.mortl.internal.core.store;

import org.mortl.internal.core.interpolation.Interpolant;
import org.mortl.internal.core.model.Archive;
import org.mortl.internal.core.model.Surrogate;
import org.mortl.internal.core.reduced.ReducedModel;

/** Opens what {@link Surrogate#save} wrote. */
public final class Surrogates {
    private Surrogates() {}

    /** The model in an archive. */
    public static Surrogate restore(Archive archive) {
        return archive.has("windows") ? ReducedModel.restore(archive) : Interpolant.restore(archive);
    }
}
