package org.mortl.internal.core;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mortl.api.Equation;
import org.mortl.api.InputException;
import org.mortl.api.Numbers;

/**
 * A case's named parameters. A point has one value for each, in this order.
 *
 * @param parameters there may be none
 */
public record ParameterBox(List<Parameter> parameters) implements Serializable {
    /** The box of a case without parameters. */
    public static final ParameterBox NONE = new ParameterBox(List.of());

    private static final double SLACK = 1e-12;

    /**
     * One parameter.
     *
     * @param logarithmic whether its range is sampled evenly in the logarithm
     * @param value what it takes unless it is told another
     */
    public record Parameter(String name, double lower, double upper, boolean logarithmic, double value)
            implements Serializable {
        /** The value at a share of the way through the range, on its scale; the ends are exact. */
        public double at(double share) {
            double inside = logarithmic ? lower * Math.pow(upper / lower, share) : lower + share * (upper - lower);
            return share == 1 ? upper : inside;
        }

        /** The inverse of {@link #at}. */
        public double share(double given) {
            return logarithmic ? Math.log(given / lower) / Math.log(upper / lower) : (given - lower) / (upper - lower);
        }
    }

    /** The number of parameters. */
    public int size() {
        return parameters.size();
    }

    /** Their names. */
    public List<String> names() {
        return parameters.stream().map(Parameter::name).toList();
    }

    /** Their own values. */
    public double[] values() {
        return parameters.stream().mapToDouble(Parameter::value).toArray();
    }

    /** Their ranges. */
    public Box box() {
        return new Box(
                parameters.stream().mapToDouble(Parameter::lower).toArray(),
                parameters.stream().mapToDouble(Parameter::upper).toArray());
    }

    /** The point at a share of the way through each range. */
    public double[] at(double[] shares) {
        return IntStream.range(0, size())
                .mapToDouble(k -> parameters.get(k).at(shares[k]))
                .toArray();
    }

    /** The point at which the named ones have these values, and the others their own. Letter case does not count. */
    public double[] point(Map<String, Double> given, String what) {
        double[] point = values();
        BitSet named = new BitSet();
        given.forEach((name, value) -> {
            int index = IntStream.range(0, size())
                    .filter(k -> parameters.get(k).name().equalsIgnoreCase(name.strip()))
                    .findFirst()
                    .orElseThrow(() -> new InputException(what + " names " + name
                            + (size() == 0
                                    ? ", but the case has no parameters"
                                    : ", which is no parameter; expected one of " + String.join(", ", names()))));
            if (named.get(index) || !Double.isFinite(value)) {
                throw new InputException(what + " gives " + name + (named.get(index) ? " twice" : " = " + value)
                        + "; expected one finite number");
            }
            named.set(index);
            point[index] = value;
        });
        return point;
    }

    /** A point's values by name. */
    public Map<String, Double> named(double[] point) {
        Map<String, Double> named = new LinkedHashMap<>();
        IntStream.range(0, size()).forEach(k -> named.put(parameters.get(k).name(), point[k]));
        return named;
    }

    /** A point in words: k = 2, h = 0.5. */
    public String describe(double[] point) {
        return IntStream.range(0, size())
                .mapToObj(k -> parameters.get(k).name() + " = " + Numbers.brief(point[k]))
                .collect(Collectors.joining(", "));
    }

    /** In words, the first value that lies outside its range; empty if none does. */
    public Optional<String> outside(double[] point) {
        return IntStream.range(0, size())
                .filter(k -> !(Math.abs(parameters.get(k).share(point[k]) - 0.5) <= 0.5 + SLACK))
                .mapToObj(k -> parameters.get(k).name() + " = " + Numbers.brief(point[k], 8) + ", outside its range "
                        + Numbers.brief(new double[] {
                            parameters.get(k).lower(), parameters.get(k).upper()
                        }))
                .findFirst();
    }

    /** Refuses a point at which no model was checked; {@code what} names its source. */
    public double[] requireInside(double[] point, String what) {
        outside(point).ifPresent(words -> {
            throw new InputException(
                    what + " gives " + words + "; expected a value inside, or build the model on a wider range");
        });
        return point;
    }

    /** θ for a point: the fields, and then the values of the parameters that the equation uses. */
    public double[] theta(Equation equation, double[] fields, double[] point) {
        return DoubleStream.concat(
                        Arrays.stream(fields),
                        equation.parameters().stream().mapToDouble(name -> point[names().indexOf(name)]))
                .toArray();
    }

    /** θ as a family whose α is the point itself. */
    public Family family(Equation equation, double[] fields) {
        return new Family(
                theta(equation, fields, new double[size()]),
                IntStream.range(0, size())
                        .mapToObj(k -> {
                            double[] unit = new double[size()];
                            unit[k] = 1;
                            return theta(equation, new double[fields.length], unit);
                        })
                        .toList());
    }
}
