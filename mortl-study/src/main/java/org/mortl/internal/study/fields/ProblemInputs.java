package org.mortl.internal.study.fields;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mortl.api.Coefficient;
import org.mortl.api.Grid;
import org.mortl.api.Inputs;
import org.mortl.api.MaterialProperty;
import org.mortl.api.ParametrizedProblem;
import org.mortl.api.Quantity;
import org.mortl.api.Sampling;
import org.mortl.api.Setting;
import org.mortl.api.Settings;
import org.mortl.api.SparseMatrix;
import org.mortl.api.TimeSeries;
import org.mortl.internal.core.ParameterBox;
import org.mortl.internal.core.model.Archive;
import org.mortl.internal.io.MatrixFiles;
import org.mortl.internal.io.TraceFiles;
import org.mortl.internal.io.data.Signals;
import org.mortl.internal.study.formulas.FormulaFormat;
import org.mortl.internal.study.keys.ParametersTable;

/**
 * The files that a problem asks for. Each is kept in {@code held} under its key, and not read if it is there already,
 * so that the equation can be stated again where the files are out of reach.
 */
public record ProblemInputs(
        TableContext context, Sampling time, double[] frequencies, Optional<double[]> start, Archive held)
        implements Inputs {
    /** What begins the name of all that is held of a material. */
    public static final String MATERIAL = "model.";

    static final String FORMULAS = MATERIAL + "fields";

    /** What interpolating a constant may leave of it. */
    private static final double ROUNDING = 1e-14;

    private static final int AXIS = 2;
    private static final String START = "model";

    /** The keys that say how a grid lies, for each table in which the case gives one of the problem's files. */
    public static List<Setting<?>> gridKeys(ParametrizedProblem problem, Settings settings) {
        return problem.settings().stream()
                .filter(key -> key.parse("grid.npy").orElse(null) instanceof Path && settings.has(key.name()))
                .flatMap(key -> new GridTable(tableOf(key)).keys().stream())
                .toList();
    }

    @Override
    public Map<String, Coefficient> parameters() {
        Map<String, Coefficient> named = new LinkedHashMap<>();
        ParametersTable.read(context.settings()).names().forEach(name -> named.put(name, Coefficient.parameter(name)));
        return named;
    }

    @Override
    public void warn(String message) {
        context.monitor().warn(message);
    }

    /** The name under which a property, given by its quantity's key, must be held already. */
    public static String nameOf(String property) {
        return MATERIAL + property;
    }

    @Override
    public Optional<double[]> model() {
        start.ifPresent(theta -> held.put(START, theta));
        return Optional.of(START).filter(held::has).map(held::array);
    }

    @Override
    public Optional<Coefficient> property(MaterialProperty property) {
        Quantity quantity = property.quantity();
        String name = nameOf(quantity.key());
        return FormulaFormat.restore(held.in(name)).stream()
                .findFirst()
                .or(() -> Optional.of(name)
                        .filter(held::has)
                        .map(held::array)
                        .map(values -> Arrays.stream(values)
                                        .allMatch(
                                                value -> Math.abs(value - values[0]) <= ROUNDING * Math.abs(values[0]))
                                ? Coefficient.constant(quantity.toTheta(values[0]))
                                : Coefficient.known(Arrays.stream(values)
                                        .map(quantity::toTheta)
                                        .toArray())));
    }

    /** Each of the model's fields as the one in θ plus what follows the named parameters; none if nothing does. */
    public List<Coefficient> fields() {
        List<Coefficient> rest = FormulaFormat.restore(held.in(FORMULAS));
        return IntStream.range(0, rest.size())
                .mapToObj(k -> Coefficient.field(k).plus(rest.get(k)))
                .toList();
    }

    @Override
    public Optional<double[]> field(Setting<Path> file) {
        return context.settings()
                .find(file)
                .map(path -> hold(file, () -> {
                    Grid grid = new GridTable(tableOf(file)).read(file.name(), path, context);
                    return GridTable.toNodes(file.name(), grid, context.nodes());
                }));
    }

    @Override
    public Optional<TimeSeries> series(Setting<Path> file) {
        return context.settings()
                .find(file)
                .map(path -> hold(file, () -> TableContext.under(file.name(), () -> readSeries(path))))
                .map(packed -> new TimeSeries(
                        new Sampling(packed.length - AXIS, packed[0], packed[1]),
                        Arrays.copyOfRange(packed, AXIS, packed.length)))
                .map(signal -> Signals.onSteps(signal, time));
    }

    @Override
    public SparseMatrix matrix(String key, Path file, Optional<String> variable) {
        Archive part = held.in("matrix/" + file + "/" + variable.orElse(""));
        if (!part.has("shape")) {
            SparseMatrix read = TableContext.under(key, () -> MatrixFiles.read(context.locate(file), variable));
            part.put("shape", read.rows(), read.columns());
            part.put("rows", Arrays.stream(read.rowIndices()).asDoubleStream().toArray());
            part.put(
                    "columns",
                    Arrays.stream(read.columnIndices()).asDoubleStream().toArray());
            part.put("real", read.real());
            read.imaginary().ifPresent(values -> part.put("imaginary", values));
        }
        int[] shape = whole(part.array("shape"));
        return new SparseMatrix(
                shape[0],
                shape[1],
                whole(part.array("rows")),
                whole(part.array("columns")),
                part.array("real"),
                Optional.of("imaginary").filter(part::has).map(part::array));
    }

    @Override
    public List<String> variables(String key, Path file) {
        String name = "variables/" + file;
        if (!held.has(name)) {
            held.putList(
                    name,
                    TableContext.under(key, () -> MatrixFiles.variables(context.locate(file))),
                    (variable, part) -> part.put(
                            "letters", variable.codePoints().asDoubleStream().toArray()));
        }
        return held.list(name, part -> {
            int[] letters = whole(part.array("letters"));
            return new String(letters, 0, letters.length);
        });
    }

    private static int[] whole(double[] numbers) {
        return Arrays.stream(numbers).mapToInt(number -> (int) number).toArray();
    }

    /** The step, the first time, and then the samples. */
    private double[] readSeries(Path path) {
        TimeSeries signal = TraceFiles.readSignal(context.locate(path), time, context.monitor());
        Sampling own = signal.time();
        double[] packed = new double[AXIS + own.count()];
        packed[0] = own.step();
        packed[1] = own.first();
        System.arraycopy(signal.values(), 0, packed, AXIS, own.count());
        return packed;
    }

    private double[] hold(Setting<Path> file, Supplier<double[]> read) {
        if (!held.has(file.name())) {
            held.put(file.name(), read.get());
        }
        return held.array(file.name());
    }

    private static String tableOf(Setting<?> key) {
        return key.name().substring(0, Math.max(0, key.name().lastIndexOf('.')));
    }

    @Override
    public Map<String, List<Double>> ranges() {
        return ParametersTable.read(context.settings()).parameters().stream()
                .collect(Collectors.toMap(ParameterBox.Parameter::name, one -> List.of(one.lower(), one.upper())));
    }

    @Override
    public boolean isSteady() {
        return time.count() == 1;
    }
}
