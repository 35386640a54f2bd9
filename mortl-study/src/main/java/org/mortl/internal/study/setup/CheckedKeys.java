package org.mortl.internal.study.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mortl.api.Medium;
import org.mortl.api.Monitor;
import org.mortl.api.ParametrizedProblem;
import org.mortl.api.Setting;
import org.mortl.api.Settings;
import org.mortl.internal.core.Plugins;
import org.mortl.internal.core.model.Method;
import org.mortl.internal.core.parametric.BoxMethod;
import org.mortl.internal.study.fields.DirectionTable;
import org.mortl.internal.study.fields.ModelTable;
import org.mortl.internal.study.fields.ProblemInputs;
import org.mortl.internal.study.keys.CaseInput;
import org.mortl.internal.study.keys.KeyCheck;
import org.mortl.internal.study.keys.OneOf;
import org.mortl.internal.study.keys.ParametersTable;
import org.mortl.internal.study.keys.Table;
import org.mortl.internal.study.plugins.PluginKind;
import org.mortl.internal.study.records.RecordsTable;
import org.mortl.internal.study.records.WaveletTable;
import org.mortl.internal.study.survey.ObservedTable;
import org.mortl.internal.study.survey.PointsTable;

/**
 * A case's keys, checked: each is known, each value in use will do, and no two exclude each other.
 *
 * @param settings the keys as given, less those that an override replaced
 * @param resolved the keys in use, with their defaults
 * @param method the chosen method, configured
 */
public record CheckedKeys(Settings settings, Settings resolved, Method.Builder method) {
    private static final String ORDER = "reduction.order";

    /** Checks a case, and warns of each key that is known but not used. */
    static CheckedKeys check(
            CaseInput input, Function<Medium, List<Table>> jobTables, Plugins plugins, Monitor monitor) {
        ParametrizedProblem problem = PluginKind.PROBLEM.chosen(input.settings(), plugins);
        List<Table> tables = tables(problem, jobTables);
        List<Setting<?>> own = new ArrayList<>(problem.settings());
        tables.forEach(table -> own.addAll(table.keys()));
        own.addAll(ProblemInputs.gridKeys(problem, input.settings()));
        List<String> known = Stream.concat(own.stream(), declared(jobTables, plugins).stream())
                .map(Setting::name)
                .distinct()
                .toList();
        KeyCheck.given(input.settings(), known);

        List<OneOf> choices = new ArrayList<>();
        // Beside named parameters the order goes with the tolerance.
        boolean overBox = ParametersTable.read(input.settings()).size() > 0
                || problem.medium().size() == 0;
        if (!overBox) {
            choices.add(OneOf.among(OneOf.Way.by(Method.TOLERANCE.name()), OneOf.Way.by(ORDER)));
        }
        tables.forEach(table -> choices.addAll(table.choices()));
        problem.alternatives()
                .forEach(keys -> choices.add(new OneOf(
                        keys.stream().map(key -> OneOf.Way.by(key.name())).toList())));
        Settings settled = DirectionTable.withoutIdleFlag(new ModelTable("model", problem).withoutReplacedValue(input));
        for (String table : List.of("model", DirectionTable.TOWARDS, ObservedTable.MODEL)) {
            settled = new ModelTable(table, problem).settleLayers(settled, input.overrides());
        }
        for (OneOf choice : choices) {
            settled = choice.settle(settled, input.overrides());
        }
        Settings settings = settled;

        Method.Builder method = overBox ? BoxMethod.chosen(settings, plugins) : Method.chosen(settings, plugins);
        List<Setting<?>> used = new ArrayList<>(List.of(PluginKind.PROBLEM.key()));
        if (problem.needsMesh()) {
            used.add(PluginKind.MESH.key());
            used.addAll(CaseMesh.usedKeys(PluginKind.MESH.chosen(settings, plugins), settings));
        }
        used.add(PluginKind.INTEGRATOR.key());
        used.addAll(PluginKind.INTEGRATOR.chosen(settings, plugins).settings());
        used.addAll(own);
        used.add(Method.KEY);
        used.addAll(method.usedSettings());
        List<String> idle = choices.stream()
                .flatMap(choice -> choice.idle(settings).stream())
                .toList();
        used.removeIf(key -> idle.contains(key.name()));

        Settings resolved = settings;
        for (Setting<?> key : used) {
            if (settings.find(key).isPresent() && !settings.has(key.name()) && applies(key, settings)) {
                resolved = resolved.with(key.name(), key.fallback().orElseThrow());
            }
        }
        List<String> unused = new ArrayList<>(KeyCheck.given(settings, known));
        used.forEach(key -> unused.remove(key.name()));
        for (String key : unused) {
            resolved = resolved.without(key);
        }
        if (!unused.isEmpty()) {
            monitor.warn(String.join(", ", unused) + (unused.size() == 1 ? " is" : " are") + " not used by "
                    + chosen(resolved) + ", given the case's other keys");
        }
        return new CheckedKeys(settings, resolved, method);
    }

    /** Every key that any plugin or table declares. */
    public static List<Setting<?>> declared(Function<Medium, List<Table>> jobTables, Plugins plugins) {
        List<Setting<?>> keys = new ArrayList<>();
        for (PluginKind<?> kind : PluginKind.ALL) {
            keys.add(kind.key());
            plugins.all(kind.service()).forEach(plugin -> keys.addAll(plugin.settings()));
        }
        plugins.all(ParametrizedProblem.class).stream()
                .flatMap(problem -> tables(problem, jobTables).stream())
                .forEach(table -> keys.addAll(table.keys()));
        return keys;
    }

    /** The method over named parameters, unless the case moves along directions instead. */
    public Optional<BoxMethod> overBox() {
        return method instanceof BoxMethod box ? Optional.of(box) : Optional.empty();
    }

    /** Whether the method promises a tolerance, which then holds on the range alone. */
    public boolean promisesTolerance() {
        return resolved.has(Method.TOLERANCE.name());
    }

    /** Whether the method solves the full equation for every α. */
    public boolean isFull() {
        return settings.get(Method.KEY).equals("full");
    }

    /** The tables that all jobs share, and then the jobs' own. */
    private static List<Table> tables(ParametrizedProblem problem, Function<Medium, List<Table>> jobTables) {
        Medium medium = problem.medium();
        List<Table> tables = new ArrayList<>(List.of(new ParametersTable(), new ModelTable("model", problem)));
        if (medium.size() > 0) {
            tables.addAll(List.of(new DirectionTable(medium), new SearchTable()));
        }
        if (problem.needsMesh()) {
            tables.addAll(List.of(PointsTable.SOURCES, PointsTable.RECEIVERS, new RecordsTable(), new WaveletTable()));
        }
        tables.add(new ObservedTable(problem));
        tables.addAll(jobTables.apply(medium));
        return tables;
    }

    /** A case without sources, observations or the table of a job has no use for their defaults. */
    private static boolean applies(Setting<?> key, Settings settings) {
        return Stream.of("source", "observed", "inversion", "sweep", "calibrate")
                .allMatch(table -> !key.name().startsWith(table + ".") || settings.has(table));
    }

    private static String chosen(Settings resolved) {
        return PluginKind.ALL.stream()
                .filter(kind -> resolved.has(kind.key().name()))
                .flatMap(kind -> resolved.find(kind.key()).stream())
                .collect(Collectors.joining(", "));
    }
}
