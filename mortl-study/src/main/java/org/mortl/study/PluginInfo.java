package org.mortl.study;

import java.util.List;
import java.util.stream.Stream;
import org.mortl.api.ParametrizedProblem;
import org.mortl.api.Plugin;
import org.mortl.api.Setting;
import org.mortl.internal.core.Plugins;
import org.mortl.internal.study.fields.ModelTable;
import org.mortl.internal.study.plugins.PluginKind;
import org.mortl.internal.study.plugins.PluginPath;

/** One plugin that a case can choose. */
public final class PluginInfo {
    private final PluginKind<?> kind;
    private final Plugin plugin;

    private PluginInfo(PluginKind<?> kind, Plugin plugin) {
        this.kind = kind;
        this.plugin = plugin;
    }

    /** Every plugin on the class path and on the options' plugin path, by kind and then by name. */
    public static List<PluginInfo> all(Options options) {
        Plugins plugins = PluginPath.load(options.pluginPath());
        return PluginKind.ALL.stream()
                .flatMap(kind -> plugins.all(kind.service()).stream().map(plugin -> new PluginInfo(kind, plugin)))
                .toList();
    }

    /** One of problem, discretization, integrator, method and reducer. */
    public String kind() {
        return kind.title();
    }

    /** The case key that chooses it, such as {@code problem.kind}. */
    public String key() {
        return kind.key().name();
    }

    /** The value of that key. */
    public String name() {
        return plugin.name();
    }

    /** The case keys it brings. For a problem, those of the {@code model} table come first. */
    public List<Setting<?>> settings() {
        Stream<Setting<?>> quantity = plugin instanceof ParametrizedProblem problem
                ? new ModelTable("model", problem).valueKeys().stream()
                : Stream.empty();
        return Stream.concat(quantity, plugin.settings().stream()).toList();
    }
}
