package org.mortl.internal.core.galerkin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mortl.api.Coefficient;
import org.mortl.api.Derivative;
import org.mortl.api.Equation;
import org.mortl.api.Output;
import org.mortl.api.Traces;
import org.mortl.internal.core.ParameterBox;
import org.mortl.internal.core.Regime;
import org.mortl.internal.core.Rod;
import org.mortl.internal.core.Shot;
import org.mortl.internal.core.TraceError;
import org.mortl.internal.core.affine.AffineSystem;
import org.mortl.internal.core.affine.Decomposition;
import org.mortl.internal.core.full.FullModel;
import org.mortl.internal.linalg.dense.Rows;
import org.mortl.internal.linalg.sparse.Matrix;
import org.mortl.internal.linalg.threads.Workers;

/** A small system's own solvers, against the general engines on the same matrices. */
class ResponseTest {
    private static final int SIZE = 45;

    @ParameterizedTest
    @CsvSource({"STEADY,false", "EULER,false", "TRAPEZOIDAL,false", "NEWMARK,true", "HARMONIC,false", "HARMONIC,true"})
    void agreesWithTheGeneralEngines(Regime regime, boolean inertia) {
        Rod rod = new Rod(SIZE - 1);
        Equation.Builder builder = Equation.on(rod)
                .add(Derivative.VALUE, rod.stiffness())
                .add(Derivative.VALUE, rod.advection(), 3)
                .add(Derivative.VALUE, rod.mass(), Coefficient.parameter("c"))
                .add(Derivative.RATE, rod.mass())
                .load(rod.point(0.2), Math::cos)
                .output(Output.of("end", rod.point(1)));
        Equation equation = (inertia ? builder.add(Derivative.ACCELERATION, rod.mass(), 0.1) : builder).build();
        ParameterBox box = new ParameterBox(List.of(new ParameterBox.Parameter("c", 1, 2, false, 1)));
        AffineSystem full = new Decomposition(
                        regime.of(equation),
                        List.of(Shot.of(equation.loads(), equation.outputs())),
                        box,
                        new double[0],
                        0)
                .system();
        if (regime == Regime.HARMONIC) {
            full = full.in(full.skeleton()
                    .at(DoubleStream.iterate(0, hertz -> 0.01 + 1.7 * hertz)
                            .limit(18)
                            .toArray()));
        }
        SmallSystem small = new SmallSystem(
                full.skeleton(),
                full.matrices().stream().map(ResponseTest::columns).toList(),
                Rows.of(
                        full.vectors().stream()
                                .map(vector -> vector.dense(SIZE))
                                .toList(),
                        SIZE),
                new Rows(0, SIZE));
        Traces expected = new FullModel(full.dynamics(), new double[] {1.5}).solve(full.shot(0), Workers.SERIAL);
        assertThat(TraceError.of(
                        new Traces(
                                expected.time(),
                                small.at(new double[] {1.5}).traces().get(0)),
                        expected))
                .isLessThan(1e-10);
    }

    private static Rows columns(Matrix matrix) {
        double[][] columns = new double[SIZE][SIZE];
        matrix.forEachEntry((row, column, value) -> columns[column][row] += value);
        return Rows.of(List.of(columns), SIZE);
    }
}
