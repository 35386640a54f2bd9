package org.mortl.internal.wave2d;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mortl.api.Monitor;
import org.mortl.internal.core.Task;
import org.mortl.internal.core.model.Exact;
import org.mortl.internal.core.model.Model;
import org.mortl.internal.inversion.LineSearch;
import org.mortl.internal.inversion.Misfit;
import org.mortl.internal.inversion.Observation;
import org.mortl.internal.linalg.threads.Workers;

/** The search against misfits of full solves. */
class LineSearchTest {
    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(strings = {"mor-t", "interpolation", "full"})
    void findsTheStepThatMadeTheData(String method) {
        Task task = SmallWave.PLAIN.task(0.1, 1);
        Observation observed = Observation.whole(new Exact(task).traces(new double[] {0.437}));

        LineSearch search = search(task, method, observed);

        assertThat(search.minimum().alpha()[0]).isCloseTo(0.437, withinPercentage(0.1));
        assertThat(search.minimum().misfits()[9])
                .isCloseTo(observed.misfit(new Exact(task).traces(new double[] {1})), withinPercentage(0.1));
        assertThat(search.start().misfit()).isEqualTo(observed.misfit(new Exact(task).traces(new double[1])));
        assertThat(warnings).isEmpty();
    }

    @Test
    void saysWhenTheMinimumLiesBeyondTheRange() {
        Task task = SmallWave.PLAIN.task(0, 0.3);

        LineSearch search = search(task, "mor-t", Observation.whole(new Exact(task).traces(new double[] {0.5})));

        assertThat(search.minimum().alpha()).containsExactly(0.3);
        assertThat(search.minimum().atRangeEnd()).isTrue();
        assertThat(warnings).singleElement().asString().contains("end of the range");
    }

    @Test
    void saysWhenNoSampleCounts() {
        Task task = SmallWave.PLAIN.task(0, 0.3);

        LineSearch search =
                search(task, "mor-t", new Observation(new Exact(task).traces(new double[1]), new int[3], new int[3]));

        assertThat(search.minimum().alpha()).containsExactly(0);
        assertThat(warnings).singleElement().asString().contains("misfit is flat");
    }

    private LineSearch search(Task task, String method, Observation observed) {
        Model model = SmallWave.build(task, Map.of("method", method, "tolerance", 1e-4));
        return LineSearch.run(
                List.of(task), List.of(model), List.of(observed), Misfit.KNOWN, 10, Workers.SERIAL, new Monitor() {
                    @Override
                    public void warn(String message) {
                        warnings.add(message);
                    }
                });
    }
}
