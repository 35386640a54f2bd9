package org.mortl.internal.study.search;

import com.google.common.base.Suppliers;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.mortl.api.Traces;
import org.mortl.internal.core.Box;
import org.mortl.internal.core.model.Archive;
import org.mortl.internal.core.model.Model;
import org.mortl.internal.core.model.Provenance;
import org.mortl.internal.core.store.Surrogates;

/**
 * A model that another process built.
 *
 * @param provenance what it says of itself
 * @param basisSize that of its largest window
 * @param whole the model itself, once its traces are asked for
 */
record RemoteModel(Provenance provenance, int basisSize, Supplier<Model> whole) implements Model {
    /** The model that was sent. If it did not come whole, its traces take building it {@code again}. */
    static Model of(ShotModel.Built built, Supplier<Model> again) {
        Archive archive = new Archive(built.arrays(), "");
        return new RemoteModel(
                Provenance.restore(archive).choosing(built.choices()),
                built.basisSize(),
                Suppliers.memoize(() -> built.whole() ? Surrogates.restore(archive) : again.get()));
    }

    @Override
    public Box box() {
        return provenance.box();
    }

    @Override
    public Traces traces(double[] alpha) {
        return whole.get().traces(alpha);
    }

    @Override
    public Optional<Iterator<double[]>> fields(double[] alpha, int stride) {
        return Optional.empty();
    }

    @Override
    public Optional<Check> check() {
        return provenance.check();
    }

    @Override
    public List<double[]> seen() {
        return provenance.seen();
    }

    @Override
    public Map<String, Object> choices() {
        return provenance.choices();
    }
}
