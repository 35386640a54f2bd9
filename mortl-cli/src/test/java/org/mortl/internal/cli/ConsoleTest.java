package org.mortl.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ConsoleTest {
    private final StringWriter err = new StringWriter();
    private long now;

    @Test
    void shortWorkIsSilent() {
        work(false, 1);
        assertThat(err.toString()).isEmpty();
    }

    @Test
    void longWorkPrintsAFewPlainLinesWithTheTimeLeft() {
        work(false, 20);
        assertThat(err.toString().lines()).hasSize(4).first().asString().matches("solving: 10 %, 1[89] s left");
    }

    @Test
    void aTerminalGetsOneLineThatIsErasedAtTheEnd() {
        work(true, 20);
        assertThat(err.toString())
                .contains("\rsolving [############------------] 5")
                .doesNotContain("\n")
                .endsWith(" \r");
    }

    private void work(boolean terminal, long seconds) {
        Console console = new Console(new PrintWriter(err), terminal, () -> now);
        for (int percent = 0; percent <= 100; percent++) {
            now = percent * seconds * 10_000_000;
            console.progress("solving", percent / 100.0);
        }
    }
}
