package org.mortl.internal.core.greedy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.mortl.api.Derivative.ACCELERATION;
import static org.mortl.api.Derivative.RATE;
import static org.mortl.api.Derivative.VALUE;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.mortl.api.Basis;
import org.mortl.api.BasisReducer;
import org.mortl.api.Coefficient;
import org.mortl.api.ComputationException;
import org.mortl.api.Equation;
import org.mortl.api.InnerProduct;
import org.mortl.api.Monitor;
import org.mortl.api.Output;
import org.mortl.api.Settings;
import org.mortl.api.Traces;
import org.mortl.internal.core.ParameterBox;
import org.mortl.internal.core.Regime;
import org.mortl.internal.core.Rod;
import org.mortl.internal.core.Shot;
import org.mortl.internal.core.TraceError;
import org.mortl.internal.core.affine.Sampler;
import org.mortl.internal.core.full.FullModel;
import org.mortl.internal.core.galerkin.GalerkinModel;
import org.mortl.internal.core.model.Archive;
import org.mortl.internal.core.model.BoxModel;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.threads.Workers;
import org.mortl.linalg.GramSchmidt;

/** Models over a box, against full solves at points that they have not seen. */
class GreedyTest {
    private static final Rod ROD = new Rod(60);
    private static final ParameterBox BOX = new ParameterBox(List.of(
            new ParameterBox.Parameter("k", 0.1, 10, true, 1), new ParameterBox.Parameter("p", -0.5, 0.5, false, 0)));
    private static final Map<String, Coefficient> NAMES = Map.of(
            "k",
            Coefficient.parameter("k"),
            "p",
            Coefficient.parameter("p"),
            "x",
            Coefficient.known(ROD.sample(position -> position[0])));
    private static final BasisReducer REDUCER = new BasisReducer() {
        @Override
        public String name() {
            return "plain";
        }

        @Override
        public Reduction begin(InnerProduct product, Settings settings, Monitor monitor) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Basis span(List<double[]> snapshots, InnerProduct product, double accuracy) {
            double[][] gram = product.gram(snapshots);
            double largest = IntStream.range(0, gram.length)
                    .mapToDouble(k -> gram[k][k])
                    .max()
                    .orElseThrow();
            return Basis.formed(GramSchmidt.within(accuracy * Math.sqrt(largest), snapshots, product));
        }
    };

    private final List<String> warnings = new ArrayList<>();

    private static Coefficient formula(String text) {
        return Coefficient.parse("test", text, NAMES);
    }

    /** A rod held at a value that depends on a parameter, with a point and an integral for outputs. */
    private static Equation.Builder rod(String conductivity, String load) {
        return Equation.on(ROD)
                .add(RATE, ROD.mass())
                .add(VALUE, ROD.stiffness(), formula(conductivity))
                .load(ROD.integral(), formula(load), time -> 1 + time)
                .fix(Set.of("left"), List.of(formula("0.1 + p^2")), time -> 1)
                .output(Output.of("middle", ROD.point(0.5)))
                .output(new Output("total", List.of(new Output.Part(ROD.integral(), formula("1 + p"))), List.of()));
    }

    private Goal goal(Regime regime, Equation.Builder builder, double tolerance, OptionalInt order) {
        Equation equation = builder.build();
        return new Goal(
                regime.of(equation),
                List.of(Shot.of(equation.loads(), equation.outputs())),
                BOX,
                new double[0],
                tolerance,
                order,
                REDUCER,
                Workers.SERIAL,
                new Monitor() {
                    @Override
                    public void warn(String message) {
                        warnings.add(message);
                    }
                });
    }

    private static Traces truth(Goal goal, double[] point) {
        return new FullModel(goal.dynamics(), BOX.theta(goal.dynamics().equation(), new double[0], point))
                .solve(goal.shots().get(0), Workers.SERIAL);
    }

    /** Builds, saves and reopens a model, and holds it to its promises. */
    private static GalerkinModel checked(Goal goal, boolean certified) {
        GalerkinModel built = Greedy.build(goal);
        Archive archive = new Archive(new HashMap<>(), "");
        built.save(archive);
        GalerkinModel model = GalerkinModel.restore(BOX, archive);
        assertThat(model.quality().certified()).isEqualTo(certified);
        assertThat(model.quality().errorBound()).isLessThanOrEqualTo(goal.tolerance());
        for (double[] point : new Sampler(BOX, 77).draw(15)) {
            BoxModel.Bounded found = model.evaluate(point);
            assertThat(found.bound()).isEqualTo(built.evaluate(point).bound());
            double error = TraceError.of(found.traces().get(0), truth(goal, point));
            assertThat(error)
                    .isLessThanOrEqualTo(goal.tolerance())
                    .isLessThanOrEqualTo(found.bound() * (certified ? 1 : 3));
        }
        return model;
    }

    @ParameterizedTest
    @CsvSource({"STEADY,1e-4", "STEADY,1e-9", "EULER,1e-4", "TRAPEZOIDAL,1e-3"})
    void aCoerciveProblemIsCertified(Regime regime, double tolerance) {
        GalerkinModel model = checked(goal(regime, rod("1 + k * x^2", "1 + x"), tolerance, OptionalInt.empty()), true);
        assertThat(model.quality().basisSize()).isLessThan(50);
    }

    @Test
    void theProofCoversAdvectionAndATermOfEitherSign() {
        checked(
                goal(
                        Regime.STEADY,
                        rod("1 + p * x", "1").add(VALUE, ROD.advection(), formula("k")),
                        1e-6,
                        OptionalInt.empty()),
                true);
    }

    @ParameterizedTest
    @EnumSource(names = {"HARMONIC", "NEWMARK"})
    void wavesGetAnEstimate(Regime regime) {
        checked(
                goal(
                        regime,
                        rod("1 + k * x^2", "1")
                                .add(ACCELERATION, ROD.mass(), formula("1 + p"))
                                .add(VALUE, ROD.advection(), 0.5),
                        1e-3,
                        OptionalInt.empty()),
                false);
    }

    @Test
    void anInitialStateIsProjected() {
        checked(
                goal(
                        Regime.EULER,
                        rod("k + x", "1")
                                .initial(
                                        ROD.sample(position -> 0.1 + Math.sin(3 * position[0])),
                                        new double[ROD.nodeCount()]),
                        1e-4,
                        OptionalInt.empty()),
                false);
    }

    @Test
    void aMovingSourceIsInterpolated() {
        checked(
                goal(
                        Regime.STEADY,
                        rod("k * (2 + sin(3 * p * x))", "exp(-30 * (x - 0.5 - p)^2)"),
                        1e-5,
                        OptionalInt.empty()),
                false);
    }

    @Test
    void taylorVectorsSaveFactorisations() {
        IntUnaryOperator count = order -> Greedy.build(
                        goal(Regime.STEADY, rod("1 + k * x^2 + (p + 0.5) * x", "1"), 1e-9, OptionalInt.of(order)))
                .quality()
                .factorizations();
        assertThat(count.applyAsInt(2)).isLessThan(count.applyAsInt(0));
    }

    @Test
    void theSlopesAreThoseOfTheTraces() {
        GalerkinModel model = Greedy.build(goal(Regime.EULER, rod("1 + k * x^2", "1"), 1e-2, OptionalInt.empty()));
        for (int k = 0; k < 2; k++) {
            double[] upper = {2, 0.2};
            double[] lower = upper.clone();
            double[] slope = Doubles.concat(model.slopes(upper).get(k).get(0).values());
            upper[k] += 1e-5;
            lower[k] -= 1e-5;
            double[] difference = Doubles.concat(model.traces(upper).get(0).values());
            Vectors.addScaled(-1, Doubles.concat(model.traces(lower).get(0).values()), difference);
            Vectors.scale(1 / 2e-5, difference);
            assertThat(slope).containsExactly(difference, within(1e-7));
        }
    }

    @Test
    void aToleranceBelowRoundingFailsWithTheErrorReached() {
        assertThatThrownBy(() -> Greedy.build(goal(Regime.STEADY, rod("1 + k * x^2", "1"), 1e-17, OptionalInt.empty())))
                .isInstanceOf(ComputationException.class)
                .hasMessageMatching(".*out of reach: the best trace error reached was [0-9.]+e-1[2-6].*");
    }

    @Test
    void aGrowingModeIsToldOf() {
        checked(
                goal(Regime.EULER, rod("1", "1").add(VALUE, ROD.mass(), formula("-k / 2")), 1e-3, OptionalInt.empty()),
                false);
        assertThat(warnings).singleElement().asString().contains("unstable at k = 10", "grows at 2.5 per second");
    }

    @Test
    void tracesThatVanishDoNotStopTheBuild() {
        Equation.Builder even = Equation.on(ROD)
                .add(VALUE, ROD.stiffness(), formula("1 + (p + 0.5) * x"))
                .add(VALUE, ROD.mass(), formula("k * (1 + 9 * x * (1 - x))"))
                .load(ROD.integral(), time -> 1)
                .output(new Output(
                        "tilt",
                        List.of(
                                new Output.Part(ROD.point(0), formula("1")),
                                new Output.Part(ROD.point(1), formula("-1"))),
                        List.of()));
        Goal goal = goal(Regime.STEADY, even, 1e-3, OptionalInt.empty());
        double[] point = {1, 0.3};
        assertThat(TraceError.of(Greedy.build(goal).traces(point).get(0), truth(goal, point)))
                .isLessThan(1e-3);
        assertThat(warnings).singleElement().asString().contains("vanish");
    }
}
