package org.mortl.internal.study.records;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.mortl.api.Equation;
import org.mortl.api.Grid;
import org.mortl.api.InputException;
import org.mortl.api.Medium;
import org.mortl.api.Sampling;
import org.mortl.api.Setting;
import org.mortl.api.Settings;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.Shot;
import org.mortl.internal.inversion.Observation;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.threads.Workers;
import org.mortl.internal.study.fields.Nodes;
import org.mortl.internal.study.survey.Spread;
import org.mortl.internal.study.survey.Survey;

/**
 * Turns the records of a point source into those of a line source. Far from the source these differ by a factor √(2σ)
 * and a convolution with 1/√t, where σ = ∫ c² dt along the ray (Bleistein, 1986). The direct wave has σ = distance × c.
 * What comes later is taken for a reflection from straight below the midpoint, in the starting model. A medium with
 * several wave speeds is ruled by surface waves instead, and there all is taken for a direct wave, of speed distance /
 * time (Forbriger, Groos and Schäfer, 2014).
 *
 * @param velocity the starting model's fastest wave
 * @param direct whether all waves are taken for direct ones
 * @param time the solver's times
 * @param peak when the wavelet peaks, in seconds
 * @param period the wavelet's, in seconds
 */
public record Spreading(Grid velocity, boolean direct, Sampling time, double peak, double period) {
    static final Setting<String> KEY = Setting.choice(
                    "observed.spreading",
                    "\"3d\" corrects the records of a point source to those of a line source",
                    "2d",
                    "3d")
            .orElse("2d");

    /** The direct wave has passed so many periods after its peak, and σ then turns into a reflection's over so many. */
    private static final double DIRECT_PERIODS = 1;

    private static final double BLEND_PERIODS = 2;

    /**
     * The correction that the case asks for, if any; {@code model} is the starting one, in the problem's first
     * quantity.
     */
    public static Optional<Spreading> of(
            Settings settings, Dynamics dynamics, Shot shot, Medium medium, Supplier<Grid> model) {
        if (settings.get(KEY).equals("2d")) {
            return Optional.empty();
        }
        Equation equation = dynamics.equation();
        long speeds = medium.quantities().stream()
                .takeWhile(quantity -> quantity.unit().equals("m/s"))
                .count();
        if (speeds == 0
                || !equation.hasSources()
                || equation.timeScale().isEmpty()
                || new Nodes(equation.space()).axes().isEmpty()) {
            throw new InputException(
                    KEY.name() + " is \"3d\", which needs waves from a source in a velocity model, on a mesh"
                            + " whose nodes form a grid in x and z; expected \"2d\"");
        }
        Sampling time = dynamics.time();
        return Optional.of(new Spreading(
                model.get(),
                speeds > 1,
                time,
                WaveletTable.peak(shot, time) * time.step(),
                equation.timeScale().getAsDouble()));
    }

    /** Each shot's records as a line source would have made them. */
    public List<Observation> apply(List<Observation> observed, Survey survey, Workers workers) {
        double[] kernel = kernel();
        return workers.map(observed.size(), shot -> {
            Spread spread = survey.shots().get(shot);
            List<double[]> positions = survey.tracePositions(spread);
            double[][] values = observed.get(shot).weighted().values();
            Arrays.setAll(
                    values,
                    trace -> convolve(
                            gained(values[trace], spread.source().orElseThrow(), positions.get(trace)), kernel));
            return observed.get(shot).holding(values);
        });
    }

    private double[] gained(double[] trace, double[] source, double[] receiver) {
        int column = nearest(velocity.x(), (source[0] + receiver[0]) / 2);
        double top = (source[1] + receiver[1]) / 2;
        double speed = velocity.at(column, nearest(velocity.z(), top));
        double distance = Math.sqrt(Vectors.squaredDistance(source, receiver));
        double depth = top;
        double reflected = 0;
        double[] gained = new double[trace.length];
        for (int sample = 0; sample < trace.length; sample++) {
            double travel = time.at(sample) - peak;
            if (travel > 0) {
                double below = velocity.at(column, nearest(velocity.z(), depth));
                reflected += below * below * time.step();
                depth += below * time.step() / 2;
            }
            double late =
                    Math.max(0, Math.min(1, ((travel - distance / speed) / period - DIRECT_PERIODS) / BLEND_PERIODS));
            double sigma = direct
                    ? distance * (speed * travel > distance ? distance / travel : speed)
                    : (1 - late) * distance * speed + late * reflected;
            gained[sample] = trace[sample] * Math.sqrt(2 * sigma);
        }
        return gained;
    }

    /** The weights that integrate 1/√t exactly against a trace that is linear between its samples. */
    private double[] kernel() {
        double[] kernel = new double[time.count()];
        Arrays.setAll(
                kernel,
                lag -> 4
                        * Math.sqrt(time.step())
                        / 3
                        * (Math.pow(lag + 1, 1.5) - 2 * Math.pow(lag, 1.5) + Math.pow(Math.max(0, lag - 1), 1.5)));
        return kernel;
    }

    private static double[] convolve(double[] trace, double[] kernel) {
        double[] out = new double[trace.length];
        for (int sample = 0; sample < trace.length; sample++) {
            Vectors.addScaled(trace[sample], kernel, 0, out, sample, trace.length - sample);
        }
        return out;
    }

    private static int nearest(double[] axis, double place) {
        int found = Arrays.binarySearch(axis, place);
        int above = Math.min(axis.length - 1, found < 0 ? -found - 1 : found);
        return above > 0 && place - axis[above - 1] < axis[above] - place ? above - 1 : above;
    }
}
