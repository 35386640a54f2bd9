package org.mortl.internal.io.table;

import com.google.common.base.CharMatcher;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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
        TextTable table = TextTableReader.read(source);
        TraceData traces =
                isGrid(source, table) ? asRows(GridTables.read(source, table)) : TraceTables.read(source, table);
        Arrays.stream(traces.values()).forEach(facts::add);
        facts.put("rows", table.rows().length);
        facts.put("columns", table.width());
        double microseconds = traces.step().orElse(0) * 1e6;
        facts.summarise(
                traces.values().length, traces.samples(), Double.isFinite(microseconds) ? Axes.tidy(microseconds) : 0);
        facts.put("delay_s", traces.headers().get(0).delay());
    }

    @Override
    public GridData readGrid(Source source) {
        return GridTables.read(source, TextTableReader.read(source));
    }

    @Override
    public TraceData readTraces(Source source) {
        return TraceTables.read(source, TextTableReader.read(source));
    }

    @Override
    public TraceData readSignal(Source source) {
        return TraceTables.signal(source, TextTableReader.read(source));
    }

    @Override
    public void convert(Source source, Target target) {
        TextTable table = TextTableReader.read(source);
        if (isGrid(source, table)) {
            target.grid(source, GridTables.read(source, table));
            return;
        }
        TraceTables.timed(source, table)
                .ifPresentOrElse(
                        traces -> target.traces(source, traces),
                        () -> target.array(source, table.array(), () -> TraceTables.read(source, table)));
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

    private static boolean isGrid(Source source, TextTable table) {
        return GridTables.isGrid(table) && TraceTables.timed(source, table).isEmpty();
    }

    private static TraceData asRows(GridData grid) {
        return TraceData.ofArray(new NumberArray(new int[] {grid.nz(), grid.nx()}, grid.values()));
    }
}
