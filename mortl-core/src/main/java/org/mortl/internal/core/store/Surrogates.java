package org.mortl.internal.core.store;

import org.mortl.api.InputException;
import org.mortl.internal.core.interpolation.Interpolant;
import org.mortl.internal.core.model.Archive;
import org.mortl.internal.core.model.Method;
import org.mortl.internal.core.model.Model;
import org.mortl.internal.core.model.Surrogate;
import org.mortl.internal.core.reduced.ReducedModel;

/** Saves a model of any method, and opens it again. */
public final class Surrogates {
    private Surrogates() {}

    /** The model in an archive. */
    public static Surrogate restore(Archive archive) {
        return archive.has("windows") ? ReducedModel.restore(archive) : Interpolant.restore(archive);
    }

    /** Writes a model, unless it is the full equation. */
    public static void save(Model model, Archive archive) {
        if (!(model instanceof Surrogate surrogate)) {
            throw new InputException(Method.KEY.name()
                    + " is \"full\", which has no offline stage to save; expected mor-t or interpolation");
        }
        surrogate.save(archive);
    }
}
