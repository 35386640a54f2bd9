package org.mortl.internal.study.setup;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.mortl.api.Equation;
import org.mortl.api.InputException;
import org.mortl.api.Medium;
import org.mortl.api.Monitor;
import org.mortl.api.Settings;
import org.mortl.internal.core.ParameterBox;
import org.mortl.internal.core.Plugins;
import org.mortl.internal.linalg.kernels.Backend;
import org.mortl.internal.linalg.threads.Workers;
import org.mortl.internal.study.fields.DirectionTable;
import org.mortl.internal.study.fields.Material;
import org.mortl.internal.study.fields.ModelTable;
import org.mortl.internal.study.fields.Nodes;
import org.mortl.internal.study.fields.TableContext;
import org.mortl.internal.study.keys.CaseInput;
import org.mortl.internal.study.keys.Table;
import org.mortl.internal.study.plugins.PluginKind;
import org.mortl.internal.study.records.PlacedFile;
import org.mortl.internal.study.survey.ObservedTable;
import org.mortl.internal.study.survey.PointsTable;
import org.mortl.internal.study.survey.Survey;

/**
 * The values that jobs ask of a case. The keys, the model and the shots are read and checked at once; the directions
 * and the observations wait until a job needs them.
 */
public final class CaseSetup {
    private final CaseInput input;
    private final Plugins plugins;
    private final Workers workers;
    private final JobLog log;
    private final CheckedKeys keys;
    private final TableContext context;
    private final Material material;
    private final ResolvedCase resolved;
    private final Directions directions = new Directions(this);
    private final ObservedData observed;

    /** Reads and checks all that every job needs. */
    public CaseSetup(
            CaseInput input,
            Function<Medium, List<Table>> jobTables,
            Plugins plugins,
            Workers workers,
            Monitor monitor) {
        long start = System.nanoTime();
        this.input = input;
        this.plugins = plugins;
        this.workers = workers;
        JobLog told = new JobLog(monitor);
        log = told;
        keys = CheckedKeys.check(input, jobTables, plugins, told);
        Settings settings = keys.settings();
        CaseMesh mesh = CaseMesh.of(settings, plugins);
        // The model comes first, so that no other refusal hides a slip in its units.
        material = new ModelTable("model", PluginKind.PROBLEM.chosen(settings, plugins))
                .read(new TableContext(settings, new Nodes(mesh.whole()), told), input.model());

        DiscreteProblem problem = DiscreteProblem.of(settings, plugins, mesh, material, told);
        double[] theta = problem.theta(material);
        TableContext source = new TableContext(settings, problem.nodes(), told);
        context = source;
        Supplier<Optional<PlacedFile>> observedFile = Suppliers.memoize(
                () -> ObservedTable.file(source, problem.dynamics()).map(file -> PlacedFile.of(file, source)));
        observed = new ObservedData(this, observedFile);
        Equation equation = problem.dynamics().equation();
        Survey survey = Survey.read(
                settings, problem.dynamics(), () -> observedFile.get().map(PlacedFile::inside));
        if (problem.parameters().size() > 0
                && (DirectionTable.count(settings) > 0 || !input.directions().isEmpty())) {
            throw new InputException("the case gives both parameters and a direction; expected only one of them");
        }
        Footprint.requireTraces(survey, problem.time());
        resolved = ResolvedCase.of(settings, problem, theta, survey, told);
        if (!equation.hasSources() && !PointsTable.SOURCES.given(settings).isEmpty()) {
            told.warn(PointsTable.SOURCES.given(settings) + " is not used: the equation has no source to place");
        }
        // A mesh is too coarse at one extreme of the parameters first, and only the problem knows at which.
        material.extremes().stream()
                .map(fields -> problem.plugin()
                        .review(
                                equation,
                                problem.parameters()
                                        .theta(
                                                equation,
                                                fields,
                                                problem.parameters().values()),
                                problem.time()))
                .reduce((least, greatest) -> greatest.size() > least.size() ? greatest : least)
                .orElseThrow()
                .forEach(told::warn);
        Backend.warning().ifPresent(told::warn);
        if (Set.copyOf(survey.receiverCounts()).size() > 1) {
            told.note("the shots differ in their number of receivers; traces.npy fills the shorter ones with zeros");
        }
        told.spent("reading the case", (System.nanoTime() - start) / 1e9);
    }

    /** The case without its observations. */
    public ResolvedCase resolved() {
        return resolved;
    }

    /** The named parameters. */
    public ParameterBox parameters() {
        return resolved.problem().parameters();
    }

    /**
     * θ at a point that {@code what} gives, which may lie outside the ranges; refused unless the model is admissible
     * there.
     */
    public double[] thetaAt(double[] point, String what) {
        return TableContext.under(what, () -> {
            material.require(parameters(), point);
            return resolved.thetaAt(point);
        });
    }

    /** The directions and the range of α. */
    public Directions directions() {
        return directions;
    }

    /** The observations. */
    public ObservedData observed() {
        return observed;
    }

    /** The case's keys as given. */
    public Settings settings() {
        return keys.settings();
    }

    /** The case's keys, checked. */
    public CheckedKeys keys() {
        return keys;
    }

    /** The plugins that the case chose from. */
    public Plugins plugins() {
        return plugins;
    }

    /** The threads. */
    public Workers workers() {
        return workers;
    }

    /** What resolving has said and taken so far. */
    public JobLog log() {
        return log;
    }

    /** The case's name. */
    public String name() {
        return input.name();
    }

    CaseInput input() {
        return input;
    }

    TableContext context() {
        return context;
    }
}
