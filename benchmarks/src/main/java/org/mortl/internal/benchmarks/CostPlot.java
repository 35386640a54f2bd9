package org.mortl.internal.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.mortl.internal.report.LinePlot;

/** Draws the cost of a search against its error, with a curve for each method. */
public final class CostPlot {
    private CostPlot() {}

    /** Takes the PNG's path, then for each curve its name, its errors and its costs, the last two split by commas. */
    public static void main(String[] args) throws IOException {
        LinePlot plot = new LinePlot("A 200-point search", "worst trace error over the range", "time, in C solves")
                .logX()
                .logY();
        IntStream.iterate(1, k -> k < args.length, k -> k + 3)
                .forEach(k -> plot.markedLine(args[k], numbers(args[k + 1]), numbers(args[k + 2])));
        Files.write(Path.of(args[0]), plot.png().orElseThrow());
    }

    private static double[] numbers(String list) {
        return Arrays.stream(list.split(",", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
