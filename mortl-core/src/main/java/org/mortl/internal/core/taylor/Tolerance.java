package org.mortl.internal.core.taylor;

import java.util.List;
import org.mortl.api.BasisReducer;
import org.mortl.api.Setting;
import org.mortl.internal.core.Task;
import org.mortl.internal.core.interpolation.LongStepRoute;
import org.mortl.internal.core.interpolation.PlainRoute;
import org.mortl.internal.core.model.Method;
import org.mortl.internal.core.model.Model;
import org.mortl.internal.core.planning.Planner;
import org.mortl.internal.core.planning.Request;

/**
 * A model to a tolerance, by the route that the {@link Planner} chooses.
 *
 * @param tolerance the worst trace error allowed
 * @param reducerKey the key that names the reducer
 * @param reducer makes the bases, if any are made
 * @param insists whether the user named the reducer, and so asked for a basis
 */
record Tolerance(double tolerance, Setting<String> reducerKey, BasisReducer reducer, boolean insists)
        implements Method.Builder {
    @Override
    public List<Setting<?>> usedSettings() {
        return List.of(Method.TOLERANCE, reducerKey);
    }

    @Override
    public double bytes(Task task) {
        Planner planner = planner(Request.guessed(task, tolerance));
        if (!planner.basis().forecast().isOpen()) {
            new PlainRoute(planner.request()).requireAffordable();
        }
        return planner.bytes();
    }

    @Override
    public Model build(Task task) {
        return planner(Request.piloted(task, tolerance)).build();
    }

    private Planner planner(Request request) {
        return new Planner(
                request,
                new BasisRoute(request, reducer),
                new PlainRoute(request),
                new LongStepRoute(request),
                insists);
    }
}
