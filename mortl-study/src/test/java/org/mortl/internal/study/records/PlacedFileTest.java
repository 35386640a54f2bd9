package org.mortl.internal.study.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mortl.api.InputException;
import org.mortl.api.Monitor;
import org.mortl.internal.io.TraceFiles;
import org.mortl.internal.io.data.Geometry;
import org.mortl.internal.io.data.TraceData;
import org.mortl.internal.io.data.TraceHeader;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.study.Case;
import org.mortl.study.Study;

class PlacedFileTest {
    private static final double[] RECEIVERS = {0, 250, 600};
    private static final String ORIGIN = "observed.origin_m=[451200, 6738400]";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(doubles = {0, 35, 90, 180, 215, 300})
    void theBearingIsGivenOrFittedAndTheAdviceWorks(double azimuth) {
        Case mapped = onMap(451200, 6738400, azimuth, 0);
        assertPlaced(mapped.override(ORIGIN).with("observed.azimuth_deg", azimuth));
        assertPlaced(mapped.override(ORIGIN));

        Throwable refusal = catchThrowable(() -> Study.of(mapped));
        assertThat(refusal).isInstanceOf(InputException.class);
        String[] advice = String.valueOf(refusal.getMessage())
                .replaceAll(".*(observed.origin_m.*) would" + " centre.*", "$1")
                .split(" and ", 2);
        assertPlaced(mapped.override(advice[0]).override(advice[1]));
    }

    @Test
    void localCoordinatesNeedNoOrigin() {
        assertPlaced(onMap(0, 5000, 90, 0));
        assertPlaced(onMap(0, 0, 20, 0));
    }

    @Test
    void aReversedBearingIsRefusedWithTheRightOne() {
        Case reversed = onMap(451200, 6738400, 35, 0).override(ORIGIN).with("observed.azimuth_deg", 215);
        assertThatThrownBy(() -> Study.of(reversed)).hasMessageFindingMatch("azimuth_deg = (35|34.99)");
    }

    @Test
    void aPointOffTheLineIsProjectedWithAWarning() {
        Case given = onMap(451200, 6738400, 35, 80).override(ORIGIN).with("observed.azimuth_deg", 35);
        assertThat(Study.of(given).receivers(0).get(1)[0]).isCloseTo(250, within(0.02));
        assertThat(Study.of(given).solve().warnings()).anyMatch(said -> said.contains("80 m off the line"));
    }

    private static void assertPlaced(Case given) {
        Study study = Study.of(given);
        assertThat(study.sources().get(0)).containsExactly(new double[] {100, 30}, within(0.02));
        assertThat(study.receivers(0).stream().mapToDouble(at -> at[0]).toArray())
                .containsExactly(RECEIVERS, within(0.02));
        assertThat(study.solve().warnings()).noneMatch(said -> said.contains("off the line"));
    }

    /** One shot along a bearing, with the middle receiver {@code aside} metres to its right. */
    private Case onMap(double easting, double northing, double azimuth, double aside) {
        double east = Math.sin(Math.toRadians(azimuth));
        double north = Math.cos(Math.toRadians(azimuth));
        List<TraceHeader> headers = new ArrayList<>();
        for (double x : RECEIVERS) {
            double off = x == RECEIVERS[1] ? aside : 0;
            headers.add(new TraceHeader(
                    1,
                    0,
                    false,
                    Optional.of(new Geometry(
                            easting + 100 * east,
                            northing + 100 * north,
                            30,
                            easting + x * east + off * north,
                            northing + x * north - off * east,
                            40))));
        }
        Path file = folder.resolve("line.sgy");
        double[][] values = {Vectors.filled(11, 1), Vectors.filled(11, 2), Vectors.filled(11, 3)};
        TraceFiles.write(file, new TraceData(values, OptionalDouble.of(0.004), headers), Monitor.SILENT);
        return Case.named("map")
                .override("domain={size_m=[600,400], boundary='absorbing'}")
                .override("mesh={elements=[6,4], degree=2}")
                .override("time={step_s=0.004, steps=10}")
                .override("model.velocity_m_s=2000")
                .override("source.frequency_hz=4")
                .with("observed.file", file.toString());
    }
}
