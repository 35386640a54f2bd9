package org.mortl.api;

import static org.mortl.internal.formula.Formula.Trees.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.mortl.internal.formula.Evaluation;
import org.mortl.internal.formula.Expression;
import org.mortl.internal.formula.Separation;

/**
 * Turns an equation with data on fixed sides into one that vanishes there. With u = u₀ + g, where g is the data on the
 * fixed nodes and zero elsewhere, each term a(u, v) becomes a(u₀, v) and a load −a(g, v), and each output l(u) becomes
 * l(u₀) and a direct term l(g).
 */
final class Lifting {
    private final Space whole;
    private final Space space;

    /** For each unknown of the whole space, that of the subspace; −1 if it is fixed. */
    private final int[] kept;

    private final List<Equation.Lift> lifts = new ArrayList<>();

    /** The values of all components on some boundaries. */
    record Datum(Set<String> boundaries, List<Coefficient> values, Signal signal) {}

    Lifting(Space whole, List<Datum> data) {
        this.whole = whole;
        Space held = whole;
        for (Datum datum : data) {
            held = held.fixing(datum.boundaries());
        }
        space = held;
        kept = numbering(space);
        // A node that two data share takes the later one's value.
        int[] owner = new int[kept.length];
        Arrays.fill(owner, -1);
        for (int k = 0; k < data.size(); k++) {
            int[] free = numbering(whole.fixing(data.get(k).boundaries()));
            for (int unknown = 0; unknown < owner.length; unknown++) {
                owner[unknown] = free[unknown] < 0 ? k : owner[unknown];
            }
        }
        for (int k = 0; k < data.size(); k++) {
            addLifts(data.get(k), owner, k);
        }
    }

    private int[] numbering(Space subspace) {
        double[] fromOne = IntStream.rangeClosed(1, subspace.unknownCount())
                .asDoubleStream()
                .toArray();
        return Arrays.stream(whole.toUnknowns(subspace.toNodes(fromOne)))
                .mapToInt(number -> (int) Math.round(number) - 1)
                .toArray();
    }

    private void addLifts(Datum datum, int[] owner, int index) {
        int nodes = whole.nodeCount();
        BitSet owned = Formulas.whereNotZero(
                whole.toNodes(Arrays.stream(owner)
                        .mapToDouble(k -> k == index ? 1 : 0)
                        .toArray()),
                nodes);
        if (owned.isEmpty()) {
            return;
        }
        Map<Expression, double[]> byFactor = new LinkedHashMap<>();
        for (int component = 0; component < datum.values().size(); component++) {
            int first = component * nodes;
            separate(datum.values().get(component), owned).forEach((factor, shape) -> {
                IntToDoubleFunction values =
                        Evaluation.field(shape, known -> node -> ((Expression.Known) known).values()[node]);
                double[] nodal = byFactor.computeIfAbsent(factor, unused -> new double[nodes * whole.components()]);
                IntStream.range(0, nodes).forEach(node -> nodal[first + node] = values.applyAsDouble(node));
            });
        }
        byFactor.forEach((factor, nodal) -> {
            double[] profile = whole.toUnknowns(nodal);
            Arrays.setAll(profile, unknown -> owner[unknown] == index ? profile[unknown] : 0);
            if (!Arrays.stream(profile).allMatch(Double::isFinite)) {
                throw new InputException("the value on " + datum.boundaries() + " is not finite at some node");
            }
            if (Arrays.stream(profile).anyMatch(value -> value != 0)) {
                lifts.add(new Equation.Lift(whole.toNodes(profile), new Coefficient(factor, false), datum.signal()));
            }
        });
    }

    private static Map<Expression, Expression> separate(Coefficient value, BitSet owned) {
        if (value.isImaginary() || tree(value).variables().stream().anyMatch(Expression.Field.class::isInstance)) {
            throw new IllegalArgumentException("a fixed value must be real and free of θ, and is " + value);
        }
        return Separation.of(tree(value)).orElseGet(() -> Map.of(tree(value).confinedTo(owned), Expression.one()));
    }

    Space space() {
        return space;
    }

    List<Equation.Lift> lifts() {
        return List.copyOf(lifts);
    }

    Equation.Term restrict(Equation.Term term) {
        Form form = term.form();
        Form restricted = new Form() {
            @Override
            public Operator assemble(IntToDoubleFunction coefficient) {
                return new Block(form.assemble(coefficient), kept, space.unknownCount());
            }

            @Override
            public void addSensitivity(double[] u, double[] v, double[] nodal) {
                form.addSensitivity(extend(u), extend(v), nodal);
            }
        };
        return new Equation.Term(term.derivative(), restricted, term.coefficient());
    }

    Equation.Load restrict(Equation.Load load) {
        return new Equation.Load(restrict(load.form()), load.coefficient(), load.signal());
    }

    Output restrict(Output output) {
        List<Output.Direct> direct = new ArrayList<>(output.direct());
        for (Output.Part part : output.parts()) {
            SparseVector functional = part.form().assemble(node -> 1);
            for (Equation.Lift lift : lifts) {
                Coefficient read = read(functional, lift);
                if (!read.isZero()) {
                    direct.add(new Output.Direct(part.factor().times(read), lift.signal()));
                }
            }
        }
        return new Output(
                output.name(),
                output.parts().stream()
                        .map(part -> new Output.Part(restrict(part.form()), part.factor()))
                        .toList(),
                direct);
    }

    /** l(g), as a formula in the parameters. Data that do not separate give a term for each node that l reads. */
    private Coefficient read(SparseVector functional, Equation.Lift lift) {
        double[] profile = whole.toUnknowns(lift.profile());
        if (tree(lift.factor()).isUniform()) {
            return lift.factor().times(functional.dot(profile));
        }
        int[] nodeOf = nodeOfEachUnknown();
        List<Expression> terms = new ArrayList<>();
        for (int k = 0; k < functional.indices().length; k++) {
            int unknown = functional.indices()[k];
            if (profile[unknown] != 0) {
                terms.add(tree(lift.factor())
                        .substitute(variable -> variable instanceof Expression.Known known
                                ? new Expression.Constant(known.values()[nodeOf[unknown]])
                                : variable)
                        .times(new Expression.Constant(functional.values()[k] * profile[unknown])));
            }
        }
        return new Coefficient(Expression.sum(terms), false);
    }

    /** The loads −a(g, v) of one term. */
    List<Equation.Load> loads(Equation.Term term) {
        return lifts.stream()
                .map(lift -> new Equation.Load(
                        restrict(
                                tree(lift.factor()).isUniform()
                                        ? applied(term.form(), whole.toUnknowns(lift.profile()))
                                        : appliedToField(term, whole.toUnknowns(lift.profile()))),
                        term.coefficient().times(lift.factor()).times(-1),
                        new Equation.LiftSignal(lift.signal(), term.derivative())))
                .toList();
    }

    private static LinearForm applied(Form form, double[] profile) {
        return new LinearForm() {
            @Override
            public SparseVector assemble(IntToDoubleFunction coefficient) {
                return product(form.assemble(coefficient), unknown -> profile[unknown]);
            }

            @Override
            public void addSensitivity(double[] v, double[] nodal) {
                form.addSensitivity(profile, v, nodal);
            }
        };
    }

    /** A form has one field, so where the data are that field, the term's own coefficient must be uniform. */
    private LinearForm appliedToField(Equation.Term term, double[] profile) {
        if (!tree(term.coefficient()).isUniform()) {
            throw new InputException(
                    "both a fixed value and a coefficient mix position and parameters inside a function; expected one"
                            + " of them as a sum of products of a formula in the parameters and one in the"
                            + " position, such"
                            + " as a * sin(x) + b");
        }
        int[] nodeOf = nodeOfEachUnknown();
        return new LinearForm() {
            @Override
            public SparseVector assemble(IntToDoubleFunction data) {
                double[] values = IntStream.range(0, profile.length)
                        .mapToDouble(k -> profile[k] == 0 ? 0 : profile[k] * data.applyAsDouble(nodeOf[k]))
                        .toArray();
                return product(term.form().assemble(node -> 1), unknown -> values[unknown]);
            }

            @Override
            public void addSensitivity(double[] v, double[] nodal) {
                term.form()
                        .assemble(node -> 1)
                        .forEachEntry(
                                (row, column, value) -> nodal[nodeOf[column]] += v[row] * value * profile[column]);
            }
        };
    }

    private int[] nodeOfEachUnknown() {
        double[] numbers = IntStream.range(0, whole.components() * whole.nodeCount())
                .mapToDouble(at -> at % whole.nodeCount())
                .toArray();
        return Arrays.stream(whole.toUnknowns(numbers))
                .mapToInt(number -> (int) Math.round(number))
                .toArray();
    }

    private static SparseVector product(Operator operator, IntToDoubleFunction vector) {
        double[] product = new double[operator.size()];
        operator.forEachEntry((row, column, value) -> product[row] += value * vector.applyAsDouble(column));
        int[] rows = IntStream.range(0, product.length)
                .filter(row -> product[row] != 0)
                .toArray();
        return new SparseVector(
                rows, Arrays.stream(rows).mapToDouble(row -> product[row]).toArray());
    }

    private LinearForm restrict(LinearForm form) {
        return new LinearForm() {
            @Override
            public SparseVector assemble(IntToDoubleFunction coefficient) {
                SparseVector all = form.assemble(coefficient);
                // Each entry's new index, with its old place in the low bits, so that one sort orders both.
                long[] entries = IntStream.range(0, all.indices().length)
                        .filter(k -> kept[all.indices()[k]] >= 0)
                        .mapToLong(k -> ((long) kept[all.indices()[k]] << Integer.SIZE) | k)
                        .sorted()
                        .toArray();
                return new SparseVector(
                        Arrays.stream(entries)
                                .mapToInt(entry -> (int) (entry >> Integer.SIZE))
                                .toArray(),
                        Arrays.stream(entries)
                                .mapToDouble(entry -> all.values()[(int) entry])
                                .toArray());
            }

            @Override
            public void addSensitivity(double[] v, double[] nodal) {
                form.addSensitivity(extend(v), nodal);
            }
        };
    }

    private double[] extend(double[] free) {
        return Arrays.stream(kept)
                .mapToDouble(unknown -> unknown < 0 ? 0 : free[unknown])
                .toArray();
    }

    /** The rows and columns of the unknowns that are free. */
    private record Block(Operator all, int[] kept, int size) implements Operator {
        @Override
        public void forEachEntry(EntryConsumer consumer) {
            all.forEachEntry((row, column, value) -> {
                if (kept[row] >= 0 && kept[column] >= 0) {
                    consumer.accept(kept[row], kept[column], value);
                }
            });
        }

        @Override
        public boolean isSymmetric() {
            return all.isSymmetric();
        }
    }
}
