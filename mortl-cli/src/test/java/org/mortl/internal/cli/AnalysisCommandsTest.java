package org.mortl.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AnalysisCommandsTest extends CommandTestBase {
    @Test
    void aCaseAndItsSavedModelGiveOneSweep() {
        Path fin = CommandFixture.root().resolve("examples/fin.toml");
        CommandFixture.Run ofCase = mortl.runOn("sweep", fin, "time.steps=5", "sweep.seed=4", "--samples", "20")
                .succeeded();
        Path saved = mortl.runOn("build", fin, "time.steps=5", "sweep.samples=20")
                .succeeded()
                .results()
                .resolve("model.rom");
        CommandFixture.Run ofModel = mortl.runOn("sweep", saved, "sweep.seed=4").succeeded();
        for (String file : List.of("mean.npy", "quantiles.npy", "sobol.csv")) {
            assertThat(ofModel.results().resolve(file))
                    .hasSameBinaryContentAs(ofCase.results().resolve(file));
        }
        assertThat(mortl.runOn("export", saved).succeeded().results().resolve("case.toml"))
                .exists();
        Map.of(
                        "time.steps=9",
                        "saved model cannot change",
                        "sweep.sample=9",
                        "sweep.samples?",
                        "--samples=0",
                        "sweep.samples")
                .forEach((argument, words) -> {
                    CommandFixture.Run run = mortl.runOn("sweep", saved, argument);
                    assertThat(run.exit()).isEqualTo(2);
                    assertThat(run.err()).contains(words);
                });
    }

    @Test
    void aCaseWithoutParametersIsRefused() {
        for (String command : List.of("sweep", "calibrate")) {
            CommandFixture.Run run = mortl.run(command);
            assertThat(run.exit()).isEqualTo(2);
            assertThat(run.err()).contains(command + " needs named parameters");
        }
    }
}
