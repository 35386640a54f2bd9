package org.mortl.internal.io.table;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mortl.api.Monitor;
import org.mortl.api.Numbers;
import org.mortl.internal.io.data.SeismicOptions;
import org.mortl.internal.io.file.Failures;
import org.mortl.internal.io.file.InputFile;
import org.mortl.internal.io.format.Source;

/** Reads a text table whose header names each column. */
public final class NamedColumns {
    private NamedColumns() {}

    /** The finite values under each name, in the file's order. An index with no name is left out. */
    public static Map<String, double[]> read(Path path, Monitor monitor) {
        try (InputFile file = InputFile.open(path)) {
            Source source = new Source(file, Optional.empty(), SeismicOptions.NONE, monitor);
            if (!new TextFormat().resembles(source, Optional.empty())) {
                throw source.refusal("it is no text table; expected a header of names, and rows of numbers");
            }
            TextTable table = TextTableReader.read(source);
            Map<String, double[]> columns = new LinkedHashMap<>();
            List<String> names = table.headers().stream()
                    .filter(NamedColumns::areNames)
                    .reduce((above, below) -> below)
                    .orElseThrow(() -> source.refusal("no line names its " + Numbers.count(table.width(), "column")
                            + "; expected a header with a name for each"));
            for (int index = 0; index < names.size(); index++) {
                String name = names.get(index);
                double[] values = table.column(index);
                if (!Arrays.stream(values).allMatch(Double::isFinite)) {
                    throw source.refusal(
                            "the column " + Failures.quote(name) + " holds NaN or infinity; expected finite numbers");
                }
                if (!(name.isEmpty() && index == 0) && columns.put(name, values) != null) {
                    throw source.refusal("two columns are named " + Failures.quote(name) + "; expected each name once");
                }
            }
            return Collections.unmodifiableMap(columns);
        }
    }

    /** A name is one word, which a remark or a row of units such as [m/s] is not. */
    private static boolean areNames(List<String> cells) {
        return cells.stream().allMatch(cell -> cell.isEmpty() || cell.matches("[\\p{L}_][\\p{L}\\w.-]*+"));
    }
}
