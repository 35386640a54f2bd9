package org.mortl.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mortl.api.Grid;
import org.mortl.api.InputException;

/** Each problem runs with every reducer and every scheme that suits it, by a change of names alone. */
@Tag("thorough")
class InterchangeTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("mortl.root"), "examples");

    @ParameterizedTest
    @CsvSource({
        "wave, leapfrog",
        "wave, newmark",
        "heat-transient, crank-nicolson",
        "heat-transient, steady",
        "heat-steady, steady"
    })
    void everyReducerFindsTheStepByToleranceAndByRecipe(String name, String integrator) {
        for (String reducer : List.of("qr", "svd")) {
            Case given = small(name).with("time.integrator", integrator).with("reduction.reducer", reducer);
            LineSearch search = Study.of(given).lineSearch();
            assertThat(search.checkedError()).isLessThan(1e-4);
            assertThat(search.alpha()[0]).isCloseTo(0.62, withinPercentage(0.1));

            Case recipe = given.with("reduction.order", 4).with("reduction.epsilon", 1e-10);
            assertThat(Study.of(recipe).lineSearch().alpha()[0]).isCloseTo(0.62, withinPercentage(1));
        }
    }

    @ParameterizedTest
    @CsvSource({"wave, leapfrog", "heat-transient, crank-nicolson", "heat-steady, steady"})
    void aSearchInTwoDirectionsFindsBothSteps(String name, String integrator) {
        double scale = name.equals("wave") ? 3 : 1;
        double[] ends = {0, 1};
        Case given = small(name)
                .with("time.integrator", integrator)
                .withDirections(
                        new Grid(ends, ends, new double[] {0, scale, 0, scale}),
                        new Grid(ends, ends, new double[] {0, 0, scale, scale}))
                .with("search.range", List.of(List.of(0, 0.5), List.of(-0.3, 0.3)))
                .with("search.points", 20)
                .with("observed.alpha", List.of(0.31, -0.17));
        double[] alpha = Study.of(given).lineSearch().alpha();
        assertThat(alpha[0]).isCloseTo(0.31, withinPercentage(1));
        assertThat(alpha[1]).isCloseTo(-0.17, withinPercentage(1));
    }

    @ParameterizedTest
    @CsvSource({"wave, steady, newmark", "wave, crank-nicolson, leapfrog", "heat-transient, newmark, crank-nicolson"})
    void anUnsuitableSchemeIsRefusedWithOneThatSuits(String name, String integrator, String suitable) {
        assertThatThrownBy(() -> Study.of(small(name).with("time.integrator", integrator)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("time.integrator", integrator, suitable);
    }

    private static Case small(String name) {
        if (!name.equals("wave")) {
            return Case.read(EXAMPLES.resolve(name + ".toml")).with("mesh.elements", List.of(12, 12));
        }
        return Case.named(name)
                .with("domain", Map.of("size_m", List.of(1, 1), "boundary", "absorbing"))
                .with("mesh", Map.of("elements", List.of(4, 4), "degree", 3))
                .with("time", Map.of("step_s", 0.04, "steps", 170))
                .with("model.velocity_m_s", 0.3)
                .with("direction.towards.velocity_m_s", 0.33)
                .with("source", Map.of("position_m", List.of(0.4, 0.3), "frequency_hz", 0.5))
                .with("receivers", Map.of("from_m", List.of(0.1, 0.8), "to_m", List.of(0.9, 0.2), "count", 6))
                .with("observed.alpha", 0.62)
                .with("reduction.tolerance", 1e-4)
                .with("search.range", List.of(0, 1));
    }
}
