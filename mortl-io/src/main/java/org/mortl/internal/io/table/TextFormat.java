package org.mortl.internal.io.table;

import com.google.common.base.CharMatcher;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.mortl.internal.io.data.Axes;
import org.mortl.internal.io.data.GridData;
import org.mortl.internal.io.data.NumberArray;
import org.mortl.internal.io.data.TraceData;
import org.mortl.internal.io.file.Encodings;
import org.mortl.internal.io.format.Facts;
import org.mortl.internal.io.format.Format;
import org.mortl.internal.io.format.Source;
import org.mortl.internal.io.format.Target;

/** Grids, traces and signals in a text table. */
public final class TextFormat implements Format {
    private static final int SAMPLE_BYTES = 4096;
    private static final Pattern DEPTH_AXIS = Pattern.compile("(?i)(z|depth)([\\W_].*)?");
    private static final Pattern X_AXIS = Pattern.compile("(?i)x([\\W_]+k?m\\W?)?");

    @Override
    public String label() {
        return "text";
    }

    @Override
    public String description() {
        return "text";
    }

    @Override
    public List<String> extensions() {
        return List.of("csv", "tsv", "txt");
    }

    /** The bytes of one repeated float can all be letters, so a file not named as text must have digits too. */
    @Override
    public boolean resembles(Source source, Optional<Format> named) {
        String text = Encodings.decode(source.file().head(SAMPLE_BYTES));
        boolean numeric = CharMatcher.inRange('0', '9').matchesAnyOf(text)
                && (text.contains("\n")
                        || CharMatcher.anyOf("0123456789.,;|eE+- \t\"").matchesAllOf(text));
        return Encodings.isText(text) && (numeric || named.equals(Optional.of(this)));
    }

    @Override
    public void describe(Source source, Facts facts) {
        TextTable table = TextTableReader.read(source.file());
        TraceData traces = TraceTables.read(source.file(), table, OptionalInt.empty(), source.monitor());
        Arrays.stream(traces.values()).forEach(facts::add);
        facts.put("rows", table.rows().length);
        facts.put("columns", table.width());
        facts.summarise(
                traces.values().length,
                traces.samples(),
                Axes.tidy(traces.step().orElse(0) * 1e6));
        facts.put("delay_s", traces.headers().get(0).delay());
    }

    @Override
    public GridData readGrid(Source source) {
        TextTable table = TextTableReader.read(source.file());
        if (table.width() <= 4 && table.headers().stream().anyMatch(TextFormat::namesPoints)) {
            throw source.refusal("it lists points by x and z; expected a grid, with a row for each depth");
        }
        return GridData.of(NumberArray.ofRows(table.withoutAxis(DEPTH_AXIS).rows()), Optional.empty());
    }

    @Override
    public TraceData readTraces(Source source, OptionalInt expectedSamples) {
        return TraceTables.read(source.file(), TextTableReader.read(source.file()), expectedSamples, source.monitor());
    }

    @Override
    public TraceData readSignal(Source source) {
        TextTable table = TextTableReader.read(source.file());
        Optional<TimeColumn> time = TimeColumn.find(source.file(), table);
        return time.isPresent() ? TraceTables.columns(table, time) : source.signal(table.array());
    }

    @Override
    public void convert(Source source, Target target) {
        TextTable table = TextTableReader.read(source.file());
        Optional<TimeColumn> time = TimeColumn.find(source.file(), table);
        if (time.isPresent()) {
            target.traces(source, TraceTables.columns(table, time));
        } else {
            target.array(
                    source,
                    table.array(),
                    () -> TraceTables.read(source.file(), table, OptionalInt.empty(), source.monitor()));
        }
    }

    @Override
    public boolean writeArray(Target target, NumberArray array) {
        if (array.shape().length > 2) {
            return false;
        }
        Csv.writeMatrix(target.path(), array.values(), array.shape().length == 1 ? 1 : array.width());
        return true;
    }

    @Override
    public void writeTraces(Target target, TraceData traces) {
        TraceTables.write(target, traces);
    }

    @Override
    public void requireWritable(Target target, TraceData blank) {}

    private static boolean namesPoints(List<String> header) {
        return header.stream().anyMatch(X_AXIS.asMatchPredicate())
                && header.stream().anyMatch(DEPTH_AXIS.asMatchPredicate());
    }
}
