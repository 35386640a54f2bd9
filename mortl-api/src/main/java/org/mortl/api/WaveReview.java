package org.mortl.api;

import static org.mortl.api.Numbers.brief;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the mistakes in a wave case that still let it run. */
final class WaveReview {
    /** A Ricker wavelet's spectrum is a fifth of its peak at twice the peak's frequency. */
    private static final double HIGH_FREQUENCY = 2;

    /** Nodes in a wavelength that keep the phase velocity within about 1.5 %, for degree 1 and for higher ones. */
    private static final double POINTS_FOR_EVEN_GRID = 10;

    private static final double POINTS_FOR_SPECTRAL_GRID = 4.5;
    private static final double STEPS_IN_PERIOD = 10;
    private static final double ABRUPT_START = 0.01;
    private static final double MOMENT_IN_PERIODS = 0.05;
    private static final double PERIODS_IN_WAVELET = 3;
    private static final int WAVELET_SAMPLES = 20_000;

    private WaveReview() {}

    static List<String> of(Equation equation, double[] slowness, Sampling time) {
        List<String> warnings = new ArrayList<>();
        Space space = equation.space();
        double[] anywhere = new double[space.dimension()];
        Arrays.setAll(anywhere, axis -> space.coordinate(0, axis));
        Optional<Signal> wavelet = equation.hasSources()
                ? Optional.of(equation.loadsAt(anywhere).get(0).signal())
                : Optional.empty();
        if (wavelet.orElse(null) instanceof Tones tones) {
            return worst(space, slowness)
                    .flatMap(worst -> worst.warning(1 / tones.highest(), "the highest frequency"))
                    .stream()
                    .toList();
        }
        equation.timeScale()
                .ifPresent(period -> worst(space, slowness)
                        .flatMap(worst -> worst.warning(period / HIGH_FREQUENCY, "twice the peak frequency"))
                        .ifPresent(warnings::add));
        equation.timeScale().ifPresent(period -> {
            if (period < STEPS_IN_PERIOD * time.step()) {
                warnings.add("time.step_s is " + brief(time.step()) + ", only " + brief(period / time.step(), 2)
                        + " steps in the wavelet's period; at least " + brief(STEPS_IN_PERIOD) + " would do");
            }
        });
        wavelet.ifPresent(signal -> checkStart(signal, equation.timeScale().orElse(0), time, warnings));
        return warnings;
    }

    private static Optional<Resolution> worst(Space space, double[] slowness) {
        return space.axes()
                .map(axes -> ofGrid(axes, Arrays.stream(slowness).max().orElseThrow()))
                .or(() -> space.drawing().flatMap(drawing -> worstElement(space, drawing, slowness)));
    }

    private static Resolution ofGrid(List<double[]> axes, double slowness) {
        double[] coarser = Collections.max(axes, Comparator.comparingDouble(WaveReview::spacing));
        boolean even = Math.abs(coarser[1] - coarser[0] - spacing(coarser)) < 1e-6 * spacing(coarser);
        return new Resolution(
                spacing(coarser), slowness, even ? POINTS_FOR_EVEN_GRID : POINTS_FOR_SPECTRAL_GRID, new double[0]);
    }

    /** Each element is held against its own material, since meshes are made finer where waves are slower. */
    private static Optional<Resolution> worstElement(Space space, Drawing drawing, double[] slowness) {
        return drawing.cells().stream()
                .flatMap(cells -> IntStream.range(0, cells.count() / cells.pieces())
                        .mapToObj(element -> ofElement(space, cells, element, slowness)))
                .max(Comparator.comparingDouble(own -> own.needed() * own.spacing() * own.slowness()));
    }

    /** The spacing is the mean length of like edges of the element's pieces, in the direction where it is longest. */
    private static Resolution ofElement(Space space, Drawing.Cells cells, int element, double[] slowness) {
        int corners = cells.corners();
        int round = Math.min(corners, 4);
        double[] edges = new double[corners];
        double[] centre = new double[space.dimension()];
        double slowest = 0;
        for (int at = element * cells.pieces() * corners, end = at + cells.pieces() * corners; at < end; at++) {
            int corner = at % corners;
            int node = cells.nodes()[at];
            int other = cells.nodes()[corner < round ? at - corner + (corner + 1) % round : at - round];
            double square = 0;
            for (int axis = 0; axis < centre.length; axis++) {
                double gap = space.coordinate(node, axis) - space.coordinate(other, axis);
                square += gap * gap;
                centre[axis] += space.coordinate(node, axis) / (cells.pieces() * corners);
            }
            edges[corner] += Math.sqrt(square) / cells.pieces();
            slowest = Math.max(slowest, slowness[node]);
        }
        boolean even = cells.pieces() <= 1 << cells.dimension();
        return new Resolution(
                Arrays.stream(edges).max().orElseThrow(),
                slowest,
                even ? POINTS_FOR_EVEN_GRID : POINTS_FOR_SPECTRAL_GRID,
                centre);
    }

    private static void checkStart(Signal wavelet, double period, Sampling time, List<String> warnings) {
        // A short record may end before the wavelet peaks.
        double span = Math.max(time.last(), PERIODS_IN_WAVELET * period);
        double peak = IntStream.rangeClosed(0, WAVELET_SAMPLES)
                .mapToDouble(k -> Math.max(
                        Math.abs(wavelet.at(span * k / WAVELET_SAMPLES)),
                        Math.abs(wavelet.at(PERIODS_IN_WAVELET * period * k / WAVELET_SAMPLES))))
                .max()
                .orElse(0);
        // A moment later too, since a wavelet may be cut just where it crosses zero.
        double moment = period > 0 ? Math.min(time.step(), MOMENT_IN_PERIODS * period) : time.step();
        double start = Math.max(Math.abs(wavelet.at(0)), Math.abs(wavelet.at(moment)));
        if (peak == 0) {
            warnings.add("the wavelet is zero throughout the record");
        } else if (start > ABRUPT_START * peak) {
            warnings.add("the wavelet is cut off at t = 0, where it has " + brief(100 * start / peak, 2)
                    + " % of its peak, which rings at frequencies the mesh cannot carry; "
                    + (wavelet instanceof TimeSeries
                            ? "source.wavelet_file should hold its quiet start too, at t = 0 or later"
                            : "delay it (source.delay_s of 1.2 periods would do)"));
        }
    }

    private static double length(double[] axis) {
        return axis[axis.length - 1] - axis[0];
    }

    private static double spacing(double[] axis) {
        return length(axis) / (axis.length - 1);
    }

    /** How finely some nodes lie, and the points that they need in a wavelength. A grid has no place to name. */
    private record Resolution(double spacing, double slowness, double needed, double[] place) {
        Optional<String> warning(double period, String frequency) {
            double wavelength = period / slowness;
            double points = wavelength / spacing;
            String has = "the mesh has " + brief(points, 2) + " points per wavelength (" + brief(wavelength, 3)
                    + " m, at " + frequency;
            return Optional.of(
                            place.length == 0
                                    ? has + " in the slowest material), and needs " + brief(needed)
                                            + "; raise mesh.elements or mesh.degree, or lower the frequency"
                                    : has + ") in its element at " + brief(place) + ", and needs " + brief(needed)
                                            + "; refine the mesh, raise mesh.degree, or lower the frequency")
                    .filter(unused -> points < needed);
        }
    }

    /** What stands for the wavelet in a case that is solved at frequencies, up to {@code highest} hertz. */
    record Tones(double highest) implements Signal {
        @Override
        public double at(double time) {
            return 1;
        }
    }
}
