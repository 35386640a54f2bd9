package org.mortl.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mortl.api.InputException;
import org.mortl.api.Traces;
import org.mortl.internal.linalg.kernels.Vectors;

/** Open sides through the jobs, against a larger domain and against the exact wave. */
class OpenSidesTest {
    private static final String FLUID =
            "[{top_m=0, velocity_m_s=1500, density_kg_m3=1000}, {top_m=100, velocity_m_s=2000, density_kg_m3=1900}]";
    private static final String SOLID =
            "[{top_m=0, vp_m_s=1700, vs_m_s=1000, density_kg_m3=1800}, {top_m=100, vp_m_s=2000, vs_m_s=1200,"
                    + " density_kg_m3=2100}]";
    private static final Case CASE = widened(0, "open")
            .override("model.layers=" + FLUID)
            .override("direction.towards={velocity_m_s=1700}")
            .override("observed.alpha=0.4")
            .override("search.range=[0,1]");

    @ParameterizedTest
    @CsvSource({
        "acoustic2d, dirichlet, open, 1e-3",
        "acoustic2d, absorbing, neumann, 1e-3",
        "elastic2d, neumann, open, 3e-3"
    })
    void tracesAreThoseOfADomainTooLargeToReflect(String kind, String top, String bottom, double tolerance) {
        Function<Case, double[]> traces = given -> flat(Study.of(given.override("problem.kind=" + kind)
                        .override("model.layers=" + (kind.equals("elastic2d") ? SOLID : FLUID))
                        .override("domain.boundary.top=" + top))
                .solve()
                .traces()
                .get(0));
        Case large = widened(650, "absorbing");

        double[] found = traces.apply(CASE.without("direction")
                .without("observed")
                .without("search")
                .override("domain.boundary.bottom=" + bottom));
        double[] truth = traces.apply(
                bottom.equals("open")
                        ? large
                        : large.override("domain.boundary.bottom=" + bottom)
                                .override("domain.size_m=[1600,200]")
                                .override("mesh.elements=[32,4]"));

        assertThat(Math.sqrt(Vectors.squaredDistance(found, truth)) / Vectors.norm(truth))
                .isLessThan(tolerance);
    }

    /** The wave of a point is −(i/4) H₀⁽²⁾(kr), here by Hankel's expansion, from a source that grazes a side. */
    @Test
    void aHarmonicWaveConvergesToHankels() {
        // Ten wavelengths out, three terms of the asymptotic series give −(i/4) H₀⁽²⁾ to 1e-6.
        double phase = 20 * Math.PI;
        Complex exact = new Complex(0, Math.PI / 4 - phase)
                .exp()
                .multiply(new Complex(1 - 9 / (128 * phase * phase), 1 / (8 * phase)))
                .multiply(new Complex(0, -Math.sqrt(2 / (Math.PI * phase)) / 4));
        IntToDoubleFunction error = fineness -> {
            double[] found = flat(Study.of(Case.named("harmonic")
                            .override("domain={size_m=[2200,200], boundary='open'}")
                            .override("mesh={elements=[" + 44 * fineness + "," + 4 * fineness + "], degree=2}")
                            .override("model.velocity_m_s=2000")
                            .override("time.integrator=harmonic")
                            .override("frequency.values_hz=[10]")
                            .override("source.position_m=[100,50]")
                            .override("receivers.positions_m=[[2100,50]]"))
                    .solve()
                    .traces()
                    .get(0));
            return new Complex(found[0], found[1]).subtract(exact).norm() / exact.norm();
        };
        double[] errors = IntStream.of(1, 2, 4).mapToDouble(error).toArray();
        assertThat(errors[0] / errors[1]).isGreaterThan(12);
        assertThat(errors[1] / errors[2]).isGreaterThan(8);
        assertThat(errors[2]).isLessThan(1e-3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"leapfrog", "newmark"})
    void theGradientPassesItsTaylorTest(String integrator) {
        Study study = Study.of(CASE.override("time.integrator=" + integrator)
                .override("time.steps=150")
                .override("domain.boundary.right=absorbing"));
        Gradient gradient = study.gradient();
        double slope = Vectors.dot(
                gradient.values().values(), study.directions().get(0).values());
        double[] observed = flat(study.observed().get(0));
        DoubleUnaryOperator remainder = alpha -> 0.0012
                        * Vectors.squaredDistance(
                                flat(study.solve(alpha).traces().get(0)), observed)
                - gradient.misfit()
                - alpha * slope;

        assertThat(remainder.applyAsDouble(1e-3) / remainder.applyAsDouble(1e-4))
                .isCloseTo(100, withinPercentage(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"{reducer='svd', tolerance=1e-3}", "{order=3, expansion_points=2, epsilon=1e-3}"})
    void aGalerkinModelFindsTheStep(String reduction) {
        LineSearch search = Study.of(CASE.override("reduction=" + reduction)).lineSearch();

        assertThat(search.basisSize()).isPositive();
        assertThat(search.checkedError()).isLessThan(1e-3);
        assertThat(search.alpha()[0]).isCloseTo(0.4, withinPercentage(0.5));
    }

    @Test
    void otherMeshesRefuseThem() {
        assertThatThrownBy(() -> Study.of(CASE.override("mesh={kind='fem', elements=[6,4], degree=2}")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("only the sides of a rectangle of spectral elements can be continued");
    }

    /** The case with a margin in metres beyond each side but the top. */
    private static Case widened(int margin, String side) {
        return Case.named("open")
                .with("domain.size_m", List.of(300 + 2 * margin, 200 + margin))
                .with("domain.boundary", Map.of("top", "dirichlet", "bottom", side, "left", side, "right", side))
                .with("mesh.elements", List.of(6 + margin / 25, 4 + margin / 50))
                .with("mesh.degree", 4)
                .override("time={step_s=0.0024, steps=300}")
                .with("source.position_m", List.of(margin + 110, 40))
                .with("source.frequency_hz", 5)
                .with(
                        "receivers.positions_m",
                        List.of(List.of(margin, 30), List.of(margin + 260, 20), List.of(margin + 300, 200)));
    }

    private static double[] flat(Traces traces) {
        return Stream.of(traces.values()).flatMapToDouble(Arrays::stream).toArray();
    }
}
