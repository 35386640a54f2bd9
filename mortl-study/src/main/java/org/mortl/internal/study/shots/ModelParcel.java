package org.mortl.internal.study.shots;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mortl.api.Monitor;
import org.mortl.internal.core.ParameterBox;
import org.mortl.internal.core.model.Archive;
import org.mortl.internal.core.model.BoxModel;
import org.mortl.internal.core.parametric.BoxMethod;
import org.mortl.internal.linalg.threads.Workers;
import org.mortl.internal.study.setup.ResolvedCase;

/** A model over named parameters on its way. It is unpacked once in each process, and reads no file. */
public final class ModelParcel implements Serializable {
    private static final long serialVersionUID = 1;

    private final Source source;
    private transient @Nullable BoxModel model;

    private interface Source extends Serializable {
        BoxModel make();
    }

    private record Saved(ParameterBox parameters, Map<String, double[]> arrays) implements Source {
        @Override
        public BoxModel make() {
            return BoxMethod.restore(parameters, new Archive(arrays, ""));
        }
    }

    private record Stated(ShotContext.Parcel parcel) implements Source {
        @Override
        public BoxModel make() {
            ShotContext context = parcel.unpack();
            ResolvedCase resolved = context.resolved();
            return BoxMethod.chosen(context.settings(), context.plugins())
                    .build(
                            resolved.dynamics(),
                            resolved.shots(),
                            resolved.problem().parameters(),
                            resolved.fields(),
                            false,
                            Workers.SERIAL,
                            Monitor.SILENT);
        }
    }

    private ModelParcel(BoxModel model, Source source) {
        this.model = model;
        this.source = source;
    }

    /** A reduced model, which needs neither its case nor a plugin. */
    public static ModelParcel of(BoxModel model) {
        Map<String, double[]> arrays = new LinkedHashMap<>();
        model.withoutBasis().save(new Archive(arrays, ""));
        return new ModelParcel(model, new Saved(model.parameters(), arrays));
    }

    /** A model of the full method, which has nothing to save and travels as its case. */
    public static ModelParcel ofFull(BoxModel model, ShotContext context) {
        return new ModelParcel(model, new Stated(context.pack()));
    }

    /** The model. */
    public synchronized BoxModel unpack() {
        if (model == null) {
            model = source.make();
        }
        return model;
    }
}
