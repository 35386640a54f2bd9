package org.mortl.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The positions that a text grid gives for its lines, held against a domain of 60 by 40 m. */
class GridAxesTest extends CommandTestBase {
    private CommandFixture.Run solve(String lines, String... settings) {
        mortl.write("c.csv", lines.replace("~", "\n"));
        return mortl.run(
                "solve",
                Stream.concat(Stream.of("model.file=c.csv"), Stream.of(settings))
                        .toArray(String[]::new));
    }

    @Test
    void unevenLinesStandWhereTheFileSays() {
        double[][] even = solve("14,14.5,15,15.5~18,18.5,19,19.5~17,17.5,18,18.5~16,16.5,17,17.5~15,15.5,16,16.5")
                .traces();
        CommandFixture.Run uneven = solve(",0,20,60~0,14,14.5,15.5~10,18,18.5,19.5~40,15,15.5,16.5");
        assertThat(CommandFixture.error(uneven.traces(), even)).isLessThan(1e-12);
    }

    @Test
    void positionsThatDisagreeWithTheCaseAreNotDropped() {
        solve("depth_m,a,b~0,15,15~10,16,16").refused("z from 0 to 10 m", "covers the domain");
        solve("depth_m,a,b~0,15,15~40,16,16", "model.spacing_m=60").refused("z = 40 m", "model.spacing_m");
        assertThat(solve("depth_m,a,b~0,15,15~40,16,16~400,17,17").warnings()).contains("only the part inside");
    }
}
