package org.mortl.internal.matrices;

import static org.mortl.api.Derivative.ACCELERATION;
import static org.mortl.api.Derivative.RATE;
import static org.mortl.api.Derivative.VALUE;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.api.Coefficient;
import org.mortl.api.Derivative;
import org.mortl.api.Equation;
import org.mortl.api.InputException;
import org.mortl.api.InputSignal;
import org.mortl.api.Inputs;
import org.mortl.api.LinearForm;
import org.mortl.api.Output;
import org.mortl.api.ParametrizedProblem;
import org.mortl.api.Quantity;
import org.mortl.api.Setting;
import org.mortl.api.Settings;
import org.mortl.api.Signal;
import org.mortl.api.Space;

/** E u̇ = A u + B s or M ü + D u̇ + K u = B s, with y = C u. Each column of B is a shot. */
@AutoService(ParametrizedProblem.class)
public final class Matrices implements ParametrizedProblem {
    private static final int MOST_INPUTS = 10_000;
    private static final int MOST_OUTPUTS = 1_000_000;
    private static final Setting<List<String>> NAMES = Setting.of(
                    "system.output_names",
                    "what reports call each row of C",
                    "a name in quotes",
                    raw -> Optional.of(raw).filter(String.class::isInstance).map(Object::toString))
            .list(1, MOST_OUTPUTS);

    @Override
    public String name() {
        return "matrices";
    }

    @Override
    public List<Setting<?>> settings() {
        return Stream.of(SystemTable.SETTINGS, List.of(NAMES), InputSignal.SETTINGS)
                .<Setting<?>>flatMap(List::stream)
                .toList();
    }

    @Override
    public Quantity quantity() {
        return Quantity.NONE;
    }

    @Override
    public boolean needsMesh() {
        return false;
    }

    @Override
    public Equation equation(Space unused, Settings settings, Inputs inputs) {
        Signal signal = InputSignal.read(settings, inputs);
        SystemTable system = new SystemTable(settings, inputs);
        boolean stateSpace = system.isStateSpace();
        List<Summand> main = system.required(stateSpace ? "A" : "K");
        Summand first = main.get(0);
        int size = first.rows();
        Map<Derivative, List<Summand>> operators = new EnumMap<>(Derivative.class);
        operators.put(VALUE, main);
        operators.put(RATE, system.terms(stateSpace ? "E" : "D"));
        operators.put(ACCELERATION, stateSpace ? List.of() : system.terms("M"));
        operators.values().forEach(terms -> terms.forEach(term -> term.requireShape(size, size, first)));
        if (operators.values().stream()
                                .flatMap(List::stream)
                                .mapToLong(Summand::entries)
                                .sum()
                        < size
                && !(stateSpace && system.terms("E").isEmpty())) {
            throw new InputException(
                    first.source() + " has " + size + " rows, more than the system has entries, so it is singular");
        }
        Equation.Builder equation = Equation.on(Space.ofSize(size));
        operators.forEach((derivative, terms) -> terms.forEach(term -> equation.add(
                derivative,
                term.form(),
                stateSpace && derivative == VALUE ? term.factor().times(-1) : term.factor())));
        if (stateSpace && system.terms("E").isEmpty()) {
            equation.add(RATE, Summand.identity(size).form());
        }
        List<Summand> b = system.required("B").stream()
                .map(term -> term.rows() == 1 && size > 1 ? term.transposed() : term)
                .toList();
        b.forEach(term -> term.requireShape(size, b.get(0).columns(), term.rows() == size ? b.get(0) : first));
        lines(b, MOST_INPUTS, "columns", (column, factor) -> new Equation.Load(column, factor, signal))
                .forEach(equation::shot);
        List<Summand> c = system.required("C").stream()
                .map(term -> term.columns() == 1 && size > 1 ? term.transposed() : term)
                .toList();
        c.forEach(term -> term.requireShape(c.get(0).rows(), size, term.columns() == size ? c.get(0) : first));
        List<List<Output.Part>> rows =
                lines(c.stream().map(Summand::transposed).toList(), MOST_OUTPUTS, "rows", Output.Part::new);
        List<String> names = settings.find(NAMES)
                .orElseGet(() -> IntStream.rangeClosed(1, rows.size())
                        .mapToObj(row -> "output " + row)
                        .toList());
        if (names.size() != rows.size()) {
            throw new InputException(NAMES.name() + " has " + names.size() + " names; expected " + rows.size()
                    + ", one for each row of C");
        }
        for (int row = 0; row < rows.size(); row++) {
            equation.output(new Output(names.get(row), rows.get(row), List.of()));
        }
        return equation.build();
    }

    /** For each column of a sum, what {@code make} gives for that column of each term. */
    private static <T> List<List<T>> lines(
            List<Summand> sum, int most, String noun, BiFunction<LinearForm, Coefficient, T> make) {
        int count = sum.get(0).columns();
        if (count > most) {
            throw new InputException(sum.get(0).source() + " has " + count + " " + noun + "; the limit is " + most);
        }
        List<List<T>> lines =
                Stream.<List<T>>generate(ArrayList::new).limit(count).toList();
        for (Summand term : sum) {
            List<LinearForm> columns = term.columnForms();
            IntStream.range(0, count).forEach(k -> lines.get(k).add(make.apply(columns.get(k), term.factor())));
        }
        return lines;
    }
}
