package org.mortl.internal.study.plugins;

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
public record PluginKind<T extends Plugin>(String title, Class<T> service, Setting<String> key) {
    /** The equations. */
    public static final PluginKind<ParametrizedProblem> PROBLEM = new PluginKind<>(
            "problem",
            ParametrizedProblem.class,
            Setting.word("problem.kind", "the equation").orElse("acoustic2d"));

    /** The discretizations in space. */
    public static final PluginKind<Discretization> MESH = new PluginKind<>(
            "discretization",
            Discretization.class,
            Setting.word("mesh.kind", "the discretization in space").orElse("sem"));

    /** The time schemes. */
    public static final PluginKind<TimeIntegrator> INTEGRATOR = new PluginKind<>(
            "integrator",
            TimeIntegrator.class,
            Setting.word("time.integrator", "the time scheme").orElse("leapfrog"));

    /** Every kind. */
    public static final List<PluginKind<?>> ALL = List.of(
            PROBLEM,
            MESH,
            INTEGRATOR,
            new PluginKind<>("method", Method.class, Method.KEY),
            new PluginKind<>("reducer", BasisReducer.class, Setting.word("reduction.reducer", "the basis reducer")));

    /** The plugin that the case chooses. */
    public T chosen(Settings settings, Plugins plugins) {
        return plugins.named(service, key.name(), settings.get(key));
    }
}
