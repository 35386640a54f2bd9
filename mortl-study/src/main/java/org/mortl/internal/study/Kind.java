package org.mortl.internal.study;

import java.util.List;
import org.mortl.api.BasisReducer;
import org.mortl.api.Discretization;
import org.mortl.api.ParametrizedProblem;
import org.mortl.api.Plugin;
import org.mortl.api.Setting;
import org.mortl.api.Settings;
import org.mortl.api.TimeIntegrator;
import org.mortl.internal.core.Plugins;
import org.mortl.internal.core.model.Method;

/**
 * One kind of plugin.
 *
 * @param <T> its service
 * @param title what users call it
 * @param service its interface
 * @param key the case key that chooses one
 */
public record Kind<T extends Plugin>(String title, Class<T> service, Setting<String> key) {
    /** The equations. */
    public static final Kind<ParametrizedProblem> PROBLEM = new Kind<>(
            "problem",
            ParametrizedProblem.class,
            Setting.word("problem.kind", "the equation").orElse("acoustic2d"));

    static final Kind<Discretization> MESH = new Kind<>(
            "discretization",
            Discretization.class,
            Setting.word("mesh.kind", "the discretization in space").orElse("sem"));

    static final Kind<TimeIntegrator> INTEGRATOR = new Kind<>(
            "integrator",
            TimeIntegrator.class,
            Setting.word("time.integrator", "the time scheme").orElse("leapfrog"));

    /** Every kind. */
    public static final List<Kind<?>> ALL = List.of(
            PROBLEM,
            MESH,
            INTEGRATOR,
            new Kind<>("method", Method.class, Method.KEY),
            new Kind<>("reducer", BasisReducer.class, Setting.word("reduction.reducer", "the basis reducer")));

    /** The plugin that the case chooses. */
    T chosen(Settings settings, Plugins plugins) {
        return plugins.named(service, key.name(), settings.get(key));
    }
}
