package org.mortl.internal.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.mortl.api.Grid;
import org.mortl.api.Monitor;
import org.mortl.api.Sampling;
import org.mortl.internal.io.GridFiles;
import org.mortl.study.Options;

@Tag("thorough")
class LayeredModelTest {
    @Test
    void itEqualsTheModelThatNumPyMadeFromTheSameRecipe() {
        Path cases = Path.of(System.getProperty("mortl.root", ".")).resolve("../shared/cases");
        assumeTrue(Files.exists(cases.resolve("layered_direction.npy")));
        LayeredModel model = LayeredModel.generate(Scale.PAPER, Options.defaults());
        assertThat(distance(model.start(), cases.resolve("layered_start.npy"))).isLessThan(1e-12);
        assertThat(distance(model.direction(), cases.resolve("layered_direction.npy")))
                .isLessThan(1e-9);
    }

    @Test
    void theTrueStepChangesThetaByATenthAndLeavesTheTopAlone() {
        LayeredModel model = LayeredModel.generate(Scale.SMALL, Options.defaults());
        Grid theta = Fields.map(model.start(), c -> 1 / (c * c));
        Grid direction = model.direction();
        assertThat(2.12e-3 * Fields.norm(direction) / Fields.norm(theta)).isCloseTo(0.1, within(1e-12));
        Grid top = Fields.sample(direction.x(), (x, z) -> z <= 6 ? 1 : 0);
        assertThat(Fields.peak(Fields.zip(direction, top, (a, b) -> a * b))).isZero();
    }

    @Test
    void blurringAddsTheGaussiansVarianceAlongEachAxis() {
        double[] axis = new Sampling(81, 0.5, -20).values();
        Grid blurred = Fields.blur(Fields.sample(axis, (x, z) -> x * x + 3 * z * z + z), 2);
        assertThat(blurred.at(40, 42)).isCloseTo(4 + 3 * (1 + 4) + 1, within(1e-9));
    }

    private static double distance(Grid ours, Path file) {
        double[] values = GridFiles.read(file, Optional.empty(), Monitor.SILENT).values();
        Grid theirs = new Grid(ours.x(), ours.z(), values);
        return Fields.norm(Fields.zip(ours, theirs, (a, b) -> a - b)) / Fields.norm(theirs);
    }
}
