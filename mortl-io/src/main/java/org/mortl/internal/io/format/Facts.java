package org.mortl.internal.io.format;

import java.nio.ByteOrder;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.mortl.api.InputException;
import org.mortl.api.SparseMatrix;
import org.mortl.internal.io.file.NumberType;

/** What {@code inspect} says of a file, as the members of one JSON object. */
public final class Facts {
    private final Map<String, @Nullable Object> facts = new LinkedHashMap<>();
    private final DoubleSummaryStatistics finite = new DoubleSummaryStatistics();
    private long notFinite;

    /** The facts in order. */
    public Map<String, @Nullable Object> asMap() {
        return facts;
    }

    /** States a number, a string, a list, a map or null. */
    public void put(String key, @Nullable Object value) {
        facts.put(key, value);
    }

    /** Counts values into the statistics that {@link #summarise} states. */
    public void add(double[] values) {
        for (double value : values) {
            if (Double.isFinite(value)) {
                finite.accept(value);
            } else {
                notFinite++;
            }
        }
    }

    /** JSON has no NaN, so the statistics are of the finite values. */
    public void summarise(long traces, int samples, double microseconds) {
        facts.put("traces", traces);
        facts.put("samples", samples);
        facts.put("dt_us", microseconds == 0 ? null : plain(microseconds));
        putStatistics();
        facts.put("not_finite", notFinite);
    }

    /** The size of a matrix and the statistics of its entries that are not zero, by their real parts. */
    public void matrix(SparseMatrix matrix) {
        add(matrix.real());
        facts.put("shape", List.of(matrix.rows(), matrix.columns()));
        facts.put("rows", matrix.rows());
        facts.put("columns", matrix.columns());
        facts.put("entries", matrix.real().length);
        facts.put("complex", matrix.imaginary().isPresent());
        putStatistics();
    }

    /** The facts of each of a file's variables, or for one that cannot be read the reason. */
    public void variables(List<String> names, BiConsumer<String, Facts> describe) {
        Map<String, Object> variables = new LinkedHashMap<>();
        for (String name : names) {
            Facts own = new Facts();
            try {
                describe.accept(name, own);
            } catch (InputException e) {
                own.put("unreadable", e.getMessage());
            }
            variables.put(name, own.asMap());
        }
        facts.put("variables", variables);
    }

    private void putStatistics() {
        facts.put("min", finiteOrNull(finite.getMin()));
        facts.put("max", finiteOrNull(finite.getMax()));
        facts.put("sum", finiteOrNull(finite.getSum()));
    }

    public void encoding(NumberType type, ByteOrder order) {
        facts.put("sample_type", type.label());
        facts.put("byte_order", order.equals(ByteOrder.BIG_ENDIAN) ? "big" : "little");
    }

    private static Number plain(double value) {
        if (value == (double) (long) value) {
            return (long) value;
        }
        return value;
    }

    private static @Nullable Double finiteOrNull(double value) {
        return Double.isFinite(value) ? value : null;
    }
}
