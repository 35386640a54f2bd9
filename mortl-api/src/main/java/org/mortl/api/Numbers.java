package org.mortl.api;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Numbers for people to read, as mortl's own messages and a plugin's give them. */
public final class Numbers {
    private static final int DIGITS = 4;

    private Numbers() {}

    /** Four significant digits at most: 15, 0.00212, 7.4e-5. */
    public static String brief(double value) {
        return brief(value, DIGITS);
    }

    /** At most {@code digits} significant digits, with no trailing zeros. */
    public static String brief(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -3 && exponent < 7
                ? rounded.toPlainString()
                : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** One number as it is, and any other count of them as a list in brackets. */
    public static String brief(double[] values) {
        String joined = Arrays.stream(values).mapToObj(value -> brief(value, 6)).collect(Collectors.joining(", "));
        return values.length == 1 ? joined : "[" + joined + "]";
    }

    /** A count and its noun: 1 shot, 2 shots. */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
