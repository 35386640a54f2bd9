package org.mortl.internal.cli;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A test with a {@link Desk} of its own. */
abstract class DeskTest {
    Desk desk;

    @BeforeEach
    final void clearDesk(@TempDir Path folder) {
        desk = new Desk(folder);
    }
}
