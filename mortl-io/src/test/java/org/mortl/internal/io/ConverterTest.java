package org.mortl.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mortl.internal.io.data.GridData;
import org.mortl.internal.io.data.GridShape;
import org.mortl.internal.io.numpy.Npy;

class ConverterTest extends FileTestBase {
    private static final Converter.Options GRID =
            new Converter.Options(Optional.empty(), OptionalDouble.empty(), true, false);

    private Path model() {
        Npy.write(scratch.path("model.npy"), new double[] {1500, 1510, 1520, 2000, 2010, 2020}, 2, 3);
        return scratch.path("model.npy");
    }

    @Test
    void aModelsColumnsAreTheTracesAndRunFastestInRaw() throws IOException {
        Path segy = scratch.convert(model(), "a.sgy", GRID);
        assertThat(TraceFiles.read(segy, scratch).values()[1]).containsExactly(1510, 2010);
        assertThat(scratch.convert(segy, "back.npy")).hasSameBinaryContentAs(model());
        ByteBuffer raw = ByteBuffer.wrap(Files.readAllBytes(scratch.convert(segy, "a.bin")));
        assertThat(raw.order(ByteOrder.LITTLE_ENDIAN).getFloat(4)).isEqualTo(2000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.sgy", "a.su", "a.csv"})
    void aModelConvertedWithNoOptionIsStillTheSameModel(String name) {
        assertThat(scratch.grid(scratch.convert(model(), name)))
                .usingRecursiveComparison()
                .isEqualTo(scratch.grid(model()));
    }

    @Test
    void float64KeepsEveryDigit() {
        Npy.write(scratch.path("a.npy"), new double[][] {{Math.PI, 1e-300}});
        Converter.Options wide = new Converter.Options(Optional.empty(), OptionalDouble.of(0.004), false, true);
        Path segy = scratch.convert(scratch.path("a.npy"), "a.sgy", wide);
        assertThat(scratch.convert(segy, "b.npy")).hasSameBinaryContentAs(scratch.path("a.npy"));
        assertThat(Inspector.inspect(segy, Optional.empty(), scratch))
                .containsEntry("format", 6)
                .containsEntry("dt_us", 4000L);
        assertThat(scratch.warnings).isEmpty();
        assertRefused(() -> scratch.convert(segy, "a.su", wide), "only float32");
    }

    @Test
    void refusesToOverwriteItsInputOrGuessAFormat() {
        assertRefused(() -> scratch.convert(model(), "./model.npy"), "the input itself");
        assertRefused(() -> scratch.convert(model(), "model.xyz"), ".sgy");
    }

    @Test
    void aRawGridNeedsTheShapeThatFits() {
        double[] layers = IntStream.range(0, 20 * 50)
                .mapToDouble(i -> 1500 + 10 * (i / 50))
                .toArray();
        Path raw = scratch.path("a.bin");
        GridFiles.write(raw, new GridData(50, 20, layers, Optional.empty()), scratch);
        assertRefused(() -> scratch.grid(raw), "1000 values", "shape = [nx, nz]");
        assertRefused(() -> GridFiles.read(raw, Optional.of(new GridShape(50, 21)), scratch), "4000 bytes", "[50, 21]");
        GridFiles.read(raw, Optional.of(new GridShape(50, 20)), scratch);
        assertThat(scratch.warnings).isEmpty();
        GridFiles.read(raw, Optional.of(new GridShape(20, 50)), scratch);
        assertThat(scratch.warnings).singleElement().asString().contains("transposed");
    }

    @Test
    void inspectCountsWhatIsNotFiniteApart() {
        Npy.write(scratch.path("a.npy"), new double[][] {{1, Double.NaN, -4}, {2, 3, 5}});
        assertThat(Inspector.inspect(scratch.path("a.npy"), Optional.empty(), scratch))
                .containsAllEntriesOf(
                        Map.of("traces", 2L, "samples", 3, "min", -4.0, "max", 5.0, "sum", 7.0, "not_finite", 1L))
                .containsEntry("dt_us", null);
    }
}
