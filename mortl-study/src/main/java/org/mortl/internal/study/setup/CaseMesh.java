package org.mortl.internal.study.setup;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.mortl.api.Discretization;
import org.mortl.api.ParametrizedProblem;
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
 */
record CaseMesh(Space whole, String keys) {
    /** The mesh on which the case's model, and the one that its direction leads to, can jump. */
    static CaseMesh of(Settings settings, Plugins plugins) {
        return of(settings, plugins, List.of("model", DirectionTable.TOWARDS));
    }

    /** The mesh on which the materials of some model tables can jump. */
    static CaseMesh of(Settings settings, Plugins plugins, List<String> tables) {
        ParametrizedProblem problem = PluginKind.PROBLEM.chosen(settings, plugins);
        if (!problem.needsMesh()) {
            return new CaseMesh(Space.ofSize(0), "no mesh");
        }
        Discretization discretization = PluginKind.MESH.chosen(settings, plugins);
        Space whole = discretization.discretize(settings);
        String keys = discretization.settings().stream()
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
        return new CaseMesh(jumps.length == 0 ? whole : whole.cutAt(jumps), keys);
    }
}
