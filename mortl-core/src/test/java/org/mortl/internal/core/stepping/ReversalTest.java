package org.mortl.internal.core.stepping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mortl.api.Derivative.ACCELERATION;
import static org.mortl.api.Derivative.RATE;
import static org.mortl.api.Derivative.VALUE;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mortl.api.Coefficient;
import org.mortl.api.Derivative;
import org.mortl.api.Equation;
import org.mortl.api.Form;
import org.mortl.api.Monitor;
import org.mortl.api.Operator;
import org.mortl.api.Sampling;
import org.mortl.api.Scheme;
import org.mortl.api.Scheme.Relation;
import org.mortl.api.Scheme.Weights;
import org.mortl.api.SparseVector;
import org.mortl.api.TimeIntegrator;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.Rod;
import org.mortl.internal.core.Shot;
import org.mortl.internal.core.full.Adjoint;
import org.mortl.internal.core.full.Chain;
import org.mortl.internal.core.full.FullModel;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.sparse.Banded;
import org.mortl.internal.linalg.threads.Workers;
import org.mortl.linalg.Operators;

/** The gradient of an explicit step on a grid, against the derivative that runs forwards. */
class ReversalTest {
    private static final int COLUMNS = 33;
    private static final int ROWS = 73;
    private static final int SIZE = COLUMNS * ROWS;
    private static final Rod NODES = new Rod(SIZE - 1);

    private static final TimeIntegrator LEAPFROG = new TimeIntegrator() {
        @Override
        public String name() {
            return "leapfrog";
        }

        @Override
        public boolean suits(Derivative highest) {
            return true;
        }

        @Override
        public Scheme scheme(double step) {
            Weights value = new Weights(0, 1, 0);
            return new Scheme(
                    new Relation(new Weights(1, -2, 1), new Weights(0.5, 0, -0.5), value), value, Optional.empty());
        }
    };

    /** The longest records do not fit one log. In the shortest, the waves leave rows quiet. */
    @ParameterizedTest
    @CsvSource({
        "1,30,false,false",
        "1,1100,false,true",
        "1,130,true,false",
        "3,97,true,false",
        "4,14,false,false",
        "4,1100,true,true"
    })
    void isTheTransposeOfTheDerivative(int degree, int steps, boolean reacting, boolean moving) {
        SplittableRandom random = new SplittableRandom(steps);
        double[] theta = random.doubles(SIZE, 1, 2).toArray();
        double[] direction = random.doubles(SIZE, -1, 1).toArray();
        Coefficient field = Coefficient.field(0);
        Equation.Builder equation = Equation.on(NODES)
                .add(ACCELERATION, diagonal(node -> true, 1), field)
                .add(
                        RATE,
                        diagonal(
                                node -> node < COLUMNS
                                        || node % COLUMNS == 0
                                        || (node % COLUMNS == COLUMNS - 1 && 2 * node < SIZE),
                                0.3),
                        field.sqrt())
                .add(VALUE, stiffness(degree, random))
                .load(NODES.point(0.4), field.reciprocal(), Math::sin);
        if (reacting) {
            equation.add(VALUE, diagonal(node -> true, 0.1), field.pow(2));
        }
        if (moving) {
            equation.initial(random.doubles(SIZE).toArray(), new double[SIZE]);
        }
        Dynamics dynamics = new Dynamics(equation.build(), LEAPFROG, new Sampling(steps + 1, 1, 0));
        List<SparseVector> receivers = IntStream.range(0, 9)
                .mapToObj(k -> new SparseVector(
                        IntStream.range(k, k + 3)
                                .map(node -> node + 33 * COLUMNS + 20)
                                .toArray(),
                        random.doubles(3).toArray()))
                .toList();
        Shot shot = new Shot(dynamics.equation().loads(), receivers);
        FullModel model = new FullModel(dynamics, theta);
        double[][] tangent = new Chain(model, shot, List.of(direction), 1, Workers.SERIAL)
                .traces()
                .get(1);
        double[] gradient = Adjoint.gradient(
                model,
                shot,
                traces -> Arrays.stream(tangent).map(double[]::clone).toArray(double[][]::new),
                Workers.SERIAL,
                Monitor.SILENT);

        assertThat(Reversal.of(new Stepper(dynamics, theta), shot, Workers.SERIAL))
                .isPresent();
        double square = Arrays.stream(tangent)
                .mapToDouble(trace -> Vectors.dot(trace, trace))
                .sum();
        assertThat(Vectors.dot(gradient, direction) / square).isCloseTo(1, within(1e-9));
    }

    private static Form diagonal(IntPredicate holds, double weight) {
        int[] nodes = IntStream.range(0, SIZE).filter(holds).toArray();
        return new Form() {
            @Override
            public Operator assemble(IntToDoubleFunction coefficient) {
                double[] entries = Arrays.stream(nodes)
                        .mapToDouble(node -> weight * coefficient.applyAsDouble(node))
                        .toArray();
                return nodes.length == SIZE
                        ? Operators.diagonal(entries)
                        : Operators.diagonal(SIZE, new SparseVector(nodes, entries));
            }

            @Override
            public void addSensitivity(double[] u, double[] v, double[] nodal) {
                Arrays.stream(nodes).forEach(node -> nodal[node] += weight * u[node] * v[node]);
            }
        };
    }

    /** Springs of random strength between the nodes of each element's lines. */
    private static Form stiffness(int degree, SplittableRandom random) {
        Banded.Builder springs = new Banded.Builder(SIZE);
        for (int node = 0; node < SIZE; node++) {
            for (int d = 1; d <= degree; d++) {
                if (node % COLUMNS % degree + d <= degree && node % COLUMNS + d < COLUMNS) {
                    join(springs, node, d, random.nextDouble(0.1, 0.2) / degree);
                }
                if (node / COLUMNS % degree + d <= degree && node / COLUMNS + d < ROWS) {
                    join(springs, node, d * COLUMNS, random.nextDouble(0.1, 0.2) / degree);
                }
            }
        }
        return new Form() {
            @Override
            public Operator assemble(IntToDoubleFunction coefficient) {
                return springs.build();
            }

            @Override
            public void addSensitivity(double[] u, double[] v, double[] nodal) {
                throw new UnsupportedOperationException("its coefficient is constant");
            }
        };
    }

    private static void join(Banded.Builder springs, int node, int offset, double strength) {
        springs.band(offset)[node] = -strength;
        springs.band(0)[node] += strength;
        springs.band(0)[node + offset] += strength;
    }
}
