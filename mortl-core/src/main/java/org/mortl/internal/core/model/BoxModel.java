package org.mortl.internal.core.model;

import com.google.common.collect.ImmutableMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mortl.api.Traces;
import org.mortl.internal.core.Box;
import org.mortl.internal.core.ParameterBox;

/** Every shot's traces at any point of a box of named parameters. It is immutable, so threads may share it. */
public interface BoxModel {
    /** The box. */
    ParameterBox parameters();

    /** Each shot's traces at a point. */
    List<Traces> traces(double[] point);

    /** The same, with what is known of their error. */
    Bounded evaluate(double[] point);

    /** For each parameter, the derivative of each shot's traces in it. */
    List<List<Traces>> slopes(double[] point);

    /** One shot's unknowns at samples 0, stride, 2 stride, …; empty unless the model holds its basis. */
    Optional<Iterator<double[]>> fields(double[] point, int shot, int stride);

    /** One shot of it, with the point for its α. */
    default Model ofShot(int shot) {
        BoxModel all = this;
        return new Model() {
            @Override
            public Box box() {
                return parameters().box();
            }

            @Override
            public Traces traces(double[] alpha) {
                return all.traces(alpha).get(shot);
            }

            @Override
            public Optional<Iterator<double[]>> fields(double[] alpha, int stride) {
                return all.fields(alpha, shot, stride);
            }

            @Override
            public int basisSize() {
                return quality().basisSize();
            }

            @Override
            public Optional<Check> check() {
                return Optional.of(
                        new Check(quality().checkedError(), parameters().values()));
            }

            @Override
            public Map<String, Object> choices() {
                return quality().choices();
            }
        };
    }

    /** The same model, without whatever only its fields need if that can be dropped. */
    default BoxModel withoutBasis() {
        return this;
    }

    /** What building it found. */
    Quality quality();

    /** Writes all that evaluating it needs, but for the parameters; and its basis if that was kept. */
    void save(Archive archive);

    /**
     * Traces, and their error relative to the true ones.
     *
     * @param certified whether the bound is a proof; otherwise it is an estimate
     */
    record Bounded(List<Traces> traces, double bound, boolean certified) {}

    /**
     * What a model is known to be worth.
     *
     * @param basisSize 0 if the method has no basis
     * @param factorizations those of full size, checks included
     * @param checkedError the largest trace error against full solves that it was not built from
     * @param errorBound the largest bound over the training points
     * @param certified whether that is a proof
     * @param choices what was chosen, by name; they are not saved
     */
    record Quality(
            double tolerance,
            int basisSize,
            int factorizations,
            double checkedError,
            double errorBound,
            boolean certified,
            Map<String, Object> choices) {
        /** Under their names in a summary. */
        public Map<String, Object> figures() {
            return ImmutableMap.of(
                    "basis_size",
                    basisSize,
                    "factorizations",
                    factorizations,
                    "checked_error",
                    checkedError,
                    "error_bound",
                    errorBound,
                    "certified",
                    certified);
        }

        /** Writes the numbers. */
        public void save(Archive archive) {
            archive.put("quality", tolerance, basisSize, factorizations, checkedError, errorBound, certified ? 1 : 0);
        }

        /** Reads what {@link #save} wrote. */
        public static Quality restore(Archive archive) {
            double[] numbers = archive.array("quality");
            return new Quality(
                    numbers[0], (int) numbers[1], (int) numbers[2], numbers[3], numbers[4], numbers[5] == 1, Map.of());
        }
    }
}
