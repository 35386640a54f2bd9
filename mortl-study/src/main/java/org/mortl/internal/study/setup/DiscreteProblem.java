package org.mortl.internal.study.setup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.api.Coefficient;
import org.mortl.api.Derivative;
import org.mortl.api.Equation;
import org.mortl.api.Grid;
import org.mortl.api.InputException;
import org.mortl.api.Medium;
import org.mortl.api.Monitor;
import org.mortl.api.Numbers;
import org.mortl.api.ParametrizedProblem;
import org.mortl.api.Plugin;
import org.mortl.api.Sampling;
import org.mortl.api.Settings;
import org.mortl.api.Space;
import org.mortl.api.SparseVector;
import org.mortl.api.TimeIntegrator;
import org.mortl.internal.core.Coefficients;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.ParameterBox;
import org.mortl.internal.core.Plugins;
import org.mortl.internal.core.Shot;
import org.mortl.internal.core.model.Archive;
import org.mortl.internal.study.fields.Material;
import org.mortl.internal.study.fields.Nodes;
import org.mortl.internal.study.fields.ProblemInputs;
import org.mortl.internal.study.fields.TableContext;
import org.mortl.internal.study.keys.ParametersTable;
import org.mortl.internal.study.plugins.PluginKind;
import org.mortl.internal.study.survey.Spread;
import org.mortl.internal.study.survey.Survey;

/**
 * A case's equation on its mesh and times, for any θ and any shot.
 *
 * @param plugin what stated it
 * @param dynamics the equation, its scheme and its times
 * @param parameters the case's named parameters
 * @param inputs the material's properties and the content of the files that the problem read, by key
 * @param mesh that of the equation's space
 * @param formulas the model's fields as the equation has them, if they follow the named parameters
 */
public record DiscreteProblem(
        ParametrizedProblem plugin,
        Dynamics dynamics,
        ParameterBox parameters,
        Map<String, double[]> inputs,
        CaseMesh mesh,
        List<Coefficient> formulas) {
    private static final String INPUTS = "inputs/";

    /** Fields that a solve holds: the model, the operators and the time levels. */
    static final int FIELDS_IN_SOLVE = 9;

    /** States the equation, with a material for its starting model. */
    static DiscreteProblem of(Settings settings, Plugins plugins, CaseMesh mesh, Material material, Monitor monitor) {
        return of(settings, plugins, mesh, arraysOf(material), Optional.of(material.start()), monitor);
    }

    /** States the equation again from what {@link #save} wrote, with no file. */
    static DiscreteProblem restore(Settings settings, Plugins plugins, CaseMesh mesh, Map<String, double[]> arrays) {
        return of(settings, plugins, mesh, arrays, Optional.empty(), Monitor.SILENT);
    }

    private static DiscreteProblem of(
            Settings settings,
            Plugins plugins,
            CaseMesh mesh,
            Map<String, double[]> arrays,
            Optional<double[]> start,
            Monitor monitor) {
        ParametrizedProblem plugin = PluginKind.PROBLEM.chosen(settings, plugins);
        TimeIntegrator integrator = PluginKind.INTEGRATOR.chosen(settings, plugins);
        Sampling time = integrator.time(settings);
        Space whole = mesh.whole();

        Map<String, double[]> inputs = new TreeMap<>(arrays);
        inputs.keySet().removeIf(name -> !name.startsWith(INPUTS));
        TableContext context = new TableContext(settings, new Nodes(whole), monitor);
        ProblemInputs given =
                new ProblemInputs(context, time, integrator.frequencies(settings), start, new Archive(inputs, INPUTS));
        List<Coefficient> formulas = given.fields();
        Equation equation = plugin.equation(whole, settings, given)
                .substituting(IntStream.range(0, formulas.size())
                        .boxed()
                        .collect(Collectors.toMap(Coefficient::field, formulas::get)));
        Derivative highest = equation.highestDerivative();
        if (!integrator.canRun(equation)) {
            throw new InputException(PluginKind.INTEGRATOR.key().name() + " is \"" + integrator.name()
                    + "\", which cannot run " + plugin.name() + ", an equation in the solution's "
                    + highest.name().toLowerCase(Locale.ROOT) + "; expected one of "
                    + plugins.all(TimeIntegrator.class).stream()
                            .filter(other -> other.canRun(equation))
                            .map(Plugin::name)
                            .collect(Collectors.joining(", ")));
        }
        if (equation.space().unknownCount() == 0) {
            throw new InputException(mesh.keys() + " leaves no node off the fixed sides; expected a finer mesh");
        }
        ParameterBox parameters = ParametersTable.read(settings);
        if (!parameters.names().containsAll(equation.parameters())) {
            throw new InputException(plugin.name() + " needs the parameters " + equation.parameters()
                    + ", and the case has " + parameters.names() + "; expected each of them in " + ParametersTable.KEY);
        }
        parameters.names().stream()
                .filter(name -> !equation.parameters().contains(name))
                .forEach(name -> monitor.warn("the parameter " + name + " is in no formula, so it changes nothing"));
        return new DiscreteProblem(
                plugin, Dynamics.of(equation, integrator, settings), parameters, inputs, mesh, formulas);
    }

    /** A material's properties as {@link #restore} takes them. */
    static Map<String, double[]> arraysOf(Material material) {
        Map<String, double[]> arrays = new TreeMap<>();
        material.save(new Archive(arrays, INPUTS));
        return arrays;
    }

    /** Whether an array is one of a material's. */
    static boolean isOfMaterial(String name) {
        return name.startsWith(INPUTS + ProblemInputs.MATERIAL);
    }

    /** How many of the problem's properties the case gives. */
    long propertyCount() {
        return plugin.properties().stream()
                .filter(property -> inputs.containsKey(
                        INPUTS + ProblemInputs.nameOf(property.quantity().key())))
                .count();
    }

    /** θ for a material, with the named parameters at their own values. */
    double[] theta(Material material) {
        return parameters.theta(dynamics.equation(), material.theta(), parameters.values());
    }

    /** The model's fields at θ, one after another, with what follows the named parameters. */
    public double[] wholeFields(double[] theta) {
        Coefficients at = Coefficients.at(dynamics.equation(), theta);
        int nodes = dynamics.equation().space().nodeCount();
        return formulas.isEmpty()
                ? Arrays.copyOf(theta, fieldLength(theta))
                : formulas.stream()
                        .flatMapToDouble(field -> IntStream.range(0, nodes).mapToDouble(at.field(field)))
                        .toArray();
    }

    /** Adds what {@link #restore} needs beside the settings. */
    void save(Map<String, double[]> arrays) {
        arrays.putAll(inputs);
        mesh.save(arrays);
    }

    /** The nodes, on which θ lives. */
    public Nodes nodes() {
        return new Nodes(dynamics.equation().space());
    }

    /** What users give as their model. */
    public Medium medium() {
        return plugin.medium();
    }

    /** The times of the traces. */
    public Sampling time() {
        return dynamics.time();
    }

    /** θ as each of the user's quantities, at the nodes. */
    public List<double[]> values(double[] theta) {
        requireModel("the model");
        return medium().values(wholeFields(theta));
    }

    /** θ as the user's first quantity. */
    public Grid model(double[] theta) {
        return nodes().grid(values(theta).get(0));
    }

    /** Each quantity's nodal values as a grid, by its name. */
    public Map<String, Grid> grids(List<double[]> values) {
        Map<String, Grid> grids = new LinkedHashMap<>();
        for (int k = 0; k < values.size(); k++) {
            grids.put(medium().quantities().get(k).name(), nodes().grid(values.get(k)));
        }
        return Collections.unmodifiableMap(grids);
    }

    /** How much of θ is fields. The named parameters follow. */
    public int fieldLength(double[] theta) {
        return theta.length - dynamics.equation().parameters().size();
    }

    /** Refuses {@code what} for a problem that has no parameter field. */
    public void requireModel(String what) {
        if (medium().size() == 0) {
            throw new InputException(what + " needs a model table, and " + plugin.name()
                    + " has none; to fit named parameters, use calibrate");
        }
    }

    /** The loads and receivers of each shot. A point outside the domain, or a source that moves nothing, is refused. */
    public List<Shot> place(Survey survey, Monitor monitor) {
        Equation equation = dynamics.equation();
        // Shots that share a list of positions share its receivers.
        Map<List<double[]>, Shot> placed = new HashMap<>();
        List<Shot> shots = new ArrayList<>();
        for (Spread spread : survey.shots()) {
            List<Equation.Load> loads = spread.source()
                    .map(position -> TableContext.under(survey.sourceKeys(), () -> loadsAt(position)))
                    .orElseGet(() -> equation.shots().isEmpty()
                            ? equation.loads()
                            : equation.shots().get(shots.size()));
            shots.add(placed.computeIfAbsent(
                            spread.receivers(),
                            positions -> TableContext.under(
                                    survey.receiverKeys(),
                                    () -> Shot.of(
                                            loads,
                                            Stream.concat(
                                                            equation.outputs().stream(),
                                                            positions.stream()
                                                                    .flatMap(position ->
                                                                            equation.receiverAt(position).stream()))
                                                    .toList())))
                    .with(loads));
        }
        if (equation.initial().isEmpty()
                && shots.stream().allMatch(shot -> shot.loads().isEmpty())) {
            monitor.warn(
                    "nothing drives this case, so its solution is zero; expected a source, or data on some boundary");
        }
        if (equation.outputs().isEmpty()
                && placed.values().stream()
                        .anyMatch(shot -> shot.readout().isEmpty()
                                && shot.receivers().stream().allMatch(DiscreteProblem::isZero))) {
            monitor.warn("all receivers of a shot lie on a Dirichlet side, where the solution is held at zero; move "
                    + survey.receiverKeys() + " inside");
        }
        return List.copyOf(shots);
    }

    private List<Equation.Load> loadsAt(double[] position) {
        Equation equation = dynamics.equation();
        List<Equation.Load> loads = equation.loadsAt(position);
        if (loads.subList(0, loads.size() - equation.loads().size()).stream()
                .allMatch(source -> isZero(source.form().assemble(node -> 1)))) {
            throw new InputException("the source at " + Numbers.brief(position) + " lies on a Dirichlet side, where"
                    + " the solution is held at zero, and would send nothing out; expected a position off that side");
        }
        return loads;
    }

    private static boolean isZero(SparseVector vector) {
        return Arrays.stream(vector.values()).allMatch(value -> value == 0);
    }
}
