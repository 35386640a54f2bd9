package org.mortl.internal.io.data;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.mortl.api.InputException;
import org.mortl.internal.io.file.Failures;
import org.mortl.internal.io.file.NumberType;

/**
 * What the user says of a SEG-Y or SU file, over its own headers.
 *
 * @param floats the kind of 4-byte float that the samples are
 * @param codes the trace identification codes that count as data; if empty, those of whatever data the file holds
 * @param datum the elevation of z = 0, in metres
 */
public record SeismicOptions(Optional<NumberType> floats, List<Integer> codes, OptionalDouble datum) {
    /** The headers are believed. */
    public static final SeismicOptions NONE = new SeismicOptions(Optional.empty(), List.of());

    /** Plain seismic data, and pressure. */
    public static final List<Integer> SCALAR_CODES = List.of(Component.UNSTATED.code(), Component.PRESSURE.code());

    /** With the datum of the headers. */
    public SeismicOptions(Optional<NumberType> floats, List<Integer> codes) {
        this(floats, codes, OptionalDouble.empty());
    }

    /** These options with z = 0 at an elevation. */
    public SeismicOptions withDatum(double elevation) {
        return new SeismicOptions(floats, codes, OptionalDouble.of(elevation));
    }

    /** These options with samples that are {@code ibm} or {@code ieee} floats. */
    public SeismicOptions withFloats(String name) {
        NumberType type = switch (name.toLowerCase(Locale.ROOT)) {
            case "ibm" -> NumberType.IBM32;
            case "ieee" -> NumberType.FLOAT32;
            default ->
                throw new InputException("the sample format is " + Failures.quote(name) + "; expected ibm or ieee");
        };
        return new SeismicOptions(Optional.of(type), codes, datum);
    }
}
