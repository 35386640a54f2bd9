package org.mortl.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.mortl.internal.io.store.Store;
import org.mortl.internal.io.store.StoreWriter;

class StoreTest extends FileTestBase {
    /** Layout 1, put together apart from the writer. Files like it must stay readable. */
    private static final byte[] LAYOUT_1 = HexFormat.of()
            .parseHex("894d4f52544c0d0a010000005100000000000000050000006d6f64656c020000000100000001000000"
                    + "6101000000620100000002000000ceb802000000000000000000f83f00000000000000c0b2f5edd3");

    private static final Store SMALL = new Store("model", 2, Map.of("θ", new double[] {1.5, -2}), Map.of("a", "b"));

    @Test
    void layoutOneIsReadAndWritten() throws IOException {
        assertThat(Store.read(scratch.file("old.rom", LAYOUT_1), "model", 2))
                .usingRecursiveComparison()
                .isEqualTo(SMALL);
        SMALL.write(scratch.path("new.rom"));
        assertThat(scratch.path("new.rom")).hasBinaryContent(LAYOUT_1);
    }

    @Test
    void longAndEmptyArraysReadBack() {
        double[] values = new Random(1).doubles(100_003).toArray();
        new Store("checkpoint", 1, Map.of("long", values, "none", new double[0]), Map.of()).write(scratch.path("a"));
        Store back = Store.read(scratch.path("a"), "checkpoint", 3);
        assertThat(back.array("long")).isEqualTo(values);
        assertThat(back.array("none")).isEmpty();
        assertRefused(() -> back.text("case"), "no entry case");
    }

    @Test
    void everyCutAndEveryFlippedBitIsRefused() throws IOException {
        for (int at = 0; at < LAYOUT_1.length; at++) {
            Path cut = scratch.file("cut.rom", Arrays.copyOf(LAYOUT_1, at));
            assertRefused(() -> Store.read(cut, "model", 2), "cut.rom", "cut short");
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                byte[] bytes = LAYOUT_1.clone();
                bytes[at] ^= (byte) (1 << bit);
                Path altered = scratch.file("bad.rom", bytes);
                assertRefused(
                        () -> Store.read(altered, "model", 2), at < StoreWriter.PREFIX_BYTES ? "bad.rom" : "checksum");
            }
        }
    }

    @Test
    void foreignAndNewerFilesAreRefusedAsSuch() throws IOException {
        Path file = scratch.file("a.rom", LAYOUT_1);
        Path text = scratch.file("b.rom", "some other file");
        assertRefused(() -> Store.read(file, "model", 1), "version 2", "newer mortl");
        assertRefused(() -> Store.read(file, "checkpoint", 2), "model", "checkpoint");
        assertRefused(() -> Store.read(text, "model", 2), "not a model or checkpoint");
    }
}
