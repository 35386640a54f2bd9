package org.mortl.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;
import org.mortl.api.InputException;
import org.mortl.api.Sampling;
import org.mortl.api.Traces;
import org.mortl.internal.io.data.GridData;
import org.mortl.internal.io.data.GridShape;
import org.mortl.internal.io.data.Spacing;
import org.mortl.internal.io.data.TraceData;

@Tag("thorough")
class RoundTripTest {
    private static final List<String> TRACE_NAMES = List.of("a.npy", "a.csv", "a.txt", "a.sgy", "a.su");

    private static TraceData shots(Random random, int leastReceivers) {
        int receivers = leastReceivers + random.nextInt(4);
        Sampling time =
                new Sampling(2 + random.nextInt(300), (1 + random.nextInt(4000)) / 1e6, random.nextInt(50) / 1e3);
        List<Traces> shots = Stream.generate(() -> new Traces(
                        time,
                        Stream.generate(() -> Scratch.floats(random, time.count()))
                                .limit(receivers)
                                .toArray(double[][]::new)))
                .limit(1 + random.nextInt(3))
                .toList();
        Supplier<double[]> place =
                () -> new double[] {random.nextInt(1_000_000) / 100.0, random.nextInt(10_000) / 10.0};
        return TraceData.of(
                shots,
                Stream.generate(place).limit(shots.size()).toList(),
                Stream.generate(place).limit(receivers).toList());
    }

    @Property(seed = "1", tries = 40)
    void tracesReadBack(@ForAll long seed) throws IOException {
        TraceData traces = shots(new Random(seed), 1);
        try (Scratch scratch = new Scratch()) {
            for (String name : TRACE_NAMES) {
                TraceFiles.write(scratch.path(name), traces, scratch);
                TraceData back = TraceFiles.read(Files.move(scratch.path(name), scratch.path(name + "_")), scratch);
                assertThat(back.values()).as(name).isDeepEqualTo(traces.values());
                assertThat(back.shots()).as(name).hasSameSizeAs(traces.shots());
                if (!name.endsWith("npy")) {
                    assertThat(back.sampling(0, 1)).as(name).isEqualTo(traces.sampling(0, 1));
                }
                if (name.startsWith("a.s")) {
                    assertThat(back.headers()).as(name).isEqualTo(traces.headers());
                }
            }
        }
    }

    @Property(seed = "2", tries = 40)
    void gridsReadBack(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 30) int nx, @ForAll @IntRange(min = 1, max = 30) int nz)
            throws IOException {
        GridData grid =
                new GridData(nx, nz, Scratch.floats(new Random(seed), nx * nz), Optional.of(new Spacing(12.5, 0.1)));
        try (Scratch scratch = new Scratch()) {
            for (String name : Iterables.concat(TRACE_NAMES, List.of("a.bin"))) {
                GridFiles.write(scratch.path(name), grid, scratch);
                GridData back = GridFiles.read(scratch.path(name), Optional.of(new GridShape(nx, nz)), scratch);
                assertThat(back.values()).as(name).isEqualTo(grid.values());
                assertThat(back.spacing()).isEqualTo(name.startsWith("a.s") ? grid.spacing() : Optional.empty());
            }
        }
    }

    @Property(seed = "3", tries = 60)
    void anyChainOfConversionsGivesTheArrayBack(@ForAll long seed, @ForAll boolean timed) throws IOException {
        Random random = new Random(seed);
        Converter.Options options = new Converter.Options(
                Optional.empty(), timed ? OptionalDouble.of(0.002) : OptionalDouble.empty(), false, false);
        try (Scratch scratch = new Scratch()) {
            Path file = scratch.path("first.npy");
            TraceFiles.write(file, shots(random, 2), scratch);
            for (int link = 0; link < 3; link++) {
                file = scratch.convert(file, link + TRACE_NAMES.get(random.nextInt(TRACE_NAMES.size())), options);
            }
            assertThat(scratch.convert(file, "last.npy")).hasSameBinaryContentAs(scratch.path("first.npy"));
        }
    }

    /** The test JVM's heap is small enough for a believed size to end in an error other than the refusal. */
    @Property(seed = "4", tries = 1500)
    void aDamagedFileIsRefusedOrReadsAsValidData(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        try (Scratch scratch = new Scratch()) {
            Path file = scratch.path(TRACE_NAMES.get(random.nextInt(TRACE_NAMES.size())));
            TraceData traces = shots(random, 1);
            boolean revision2 = file.toString().endsWith("sgy") && random.nextBoolean();
            TraceFiles.write(
                    file,
                    revision2 ? new TraceData(traces.values(), OptionalDouble.of(1.5e-6), traces.headers()) : traces,
                    scratch);
            Files.write(file, damaged(Files.readAllBytes(file), file.toString().endsWith("sgy") ? 3200 : 0, random));
            List<Runnable> uses = List.of(
                    () -> assertFinite(TraceFiles.read(file, scratch).values()),
                    () -> assertFinite(TraceFiles.readSignal(file, new Sampling(3, 1, 0), scratch)
                            .values()),
                    () -> assertFinite(scratch.grid(file).values()),
                    () -> assertThat(Inspector.inspect(file, Optional.empty(), scratch))
                            .containsKey("sum"),
                    () -> assertThat(scratch.convert(file, "b" + TRACE_NAMES.get(random.nextInt(TRACE_NAMES.size()))))
                            .isNotEmptyFile());
            try {
                uses.get(random.nextInt(uses.size())).run();
            } catch (InputException refusal) {
                assertThat(refusal).hasMessageContaining(scratch.path("").toString());
            }
        }
    }

    private static void assertFinite(double[]... rows) {
        assertThat(Arrays.stream(rows).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite))
                .isTrue();
    }

    private static byte[] damaged(byte[] bytes, int headers, Random random) {
        if (random.nextInt(4) == 0) {
            return Arrays.copyOf(bytes, random.nextInt(bytes.length));
        }
        int span = Math.min(headers == 0 ? 130 : 640, bytes.length - headers);
        for (int left = 1 + random.nextInt(span / 16 + 1); left > 0; left--) {
            bytes[headers + random.nextInt(span)] =
                    (byte) (random.nextBoolean() ? random.nextInt() : '0' + random.nextInt(10));
        }
        return bytes;
    }
}
