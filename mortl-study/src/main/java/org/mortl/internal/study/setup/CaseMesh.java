package org.mortl.internal.study.setup;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.mortl.api.Discretization;
import org.mortl.api.ParametrizedProblem;
import org.mortl.api.Setting;
import org.mortl.api.Settings;
import org.mortl.api.Space;
import org.mortl.internal.core.Plugins;
import org.mortl.internal.memory.Heap;
import org.mortl.internal.study.fields.DirectionTable;
import org.mortl.internal.study.fields.ModelTable;
import org.mortl.internal.study.keys.Notation;
import org.mortl.internal.study.plugins.PluginKind;

/**
 * A case's mesh, on which a solve fits the memory.
 *
 * @param whole its space, with no side fixed
 * @param keys those that set its size, with their values, for messages
 * @param file what {@code mesh.file} held, if the mesh came from one
 */
public record CaseMesh(Space whole, String keys, Optional<HeldFile> file) {
    private static final String FILE = "mesh.file";
    private static final Set<String> KEYS_OF_BOX = Set.of("domain.size_m", "mesh.elements");
    private static final List<String> MODEL_TABLES = List.of("model", DirectionTable.TOWARDS);

    /** The mesh on which the case's model, and the one that its direction leads to, can jump. */
    static CaseMesh of(Settings settings, Plugins plugins) {
        return of(settings, plugins, MODEL_TABLES);
    }

    /** The mesh on which the materials of some model tables can jump. */
    static CaseMesh of(Settings settings, Plugins plugins, List<String> tables) {
        return of(settings, plugins, tables, Optional.empty());
    }

    /** The mesh of a case whose arrays hold what {@link #save} wrote, with no need for its file. */
    static CaseMesh restore(Settings settings, Plugins plugins, Map<String, double[]> arrays) {
        return of(
                settings,
                plugins,
                MODEL_TABLES,
                Optional.ofNullable(arrays.get(FILE)).map(HeldFile::unpacked));
    }

    /** The keys of a discretization that count: a file replaces those of a box. */
    static List<Setting<?>> usedKeys(Discretization discretization, Settings settings) {
        boolean fromFile = path(discretization, settings).isPresent();
        return discretization.settings().stream()
                .filter(key -> !fromFile || !KEYS_OF_BOX.contains(key.name()))
                .toList();
    }

    /** Adds the content of its file. */
    void save(Map<String, double[]> arrays) {
        file.ifPresent(held -> arrays.put(FILE, held.packed()));
    }

    private static CaseMesh of(Settings settings, Plugins plugins, List<String> tables, Optional<HeldFile> held) {
        ParametrizedProblem problem = PluginKind.PROBLEM.chosen(settings, plugins);
        if (!problem.needsMesh()) {
            return new CaseMesh(Space.ofSize(0), "no mesh", Optional.empty());
        }
        Discretization discretization = PluginKind.MESH.chosen(settings, plugins);
        Space whole = held.map(
                        file -> file.lend(copy -> discretization.discretize(settings.with(FILE, copy.toString()))))
                .orElseGet(() -> discretization.discretize(settings));
        String keys = usedKeys(discretization, settings).stream()
                .filter(key -> key.name().startsWith("mesh."))
                .flatMap(key -> settings.find(key).stream().map(value -> key.name() + " = " + Notation.of(value)))
                .collect(Collectors.joining(", "));
        Heap.require(
                (double) DiscreteProblem.FIELDS_IN_SOLVE
                        * Math.max(1, problem.medium().size())
                        * Double.BYTES
                        * whole.nodeCount(),
                "a solve on " + whole.nodeCount() + " nodes (" + keys + ")");
        double[] jumps = tables.stream()
                .flatMapToDouble(table -> Arrays.stream(new ModelTable(table, problem).jumps(settings)))
                .toArray();
        return new CaseMesh(
                jumps.length == 0 ? whole : whole.cutAt(jumps),
                keys,
                held.or(() -> path(discretization, settings).map(HeldFile::read)));
    }

    private static Optional<Path> path(Discretization discretization, Settings settings) {
        return discretization.settings().stream()
                .filter(key -> key.name().equals(FILE))
                .flatMap(key -> settings.find(key).stream())
                .filter(Path.class::isInstance)
                .map(path -> settings.resolve((Path) path))
                .findFirst();
    }
}
