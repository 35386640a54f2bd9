package org.mortl.internal.study.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mortl.api.Grid;
import org.mortl.internal.inversion.minimum.Minimum;
import org.mortl.internal.report.FieldImage;
import org.mortl.internal.report.Figure;
import org.mortl.internal.report.LinePlot;

/** Pictures of J over the points of a search. */
final class MisfitPlots {
    private MisfitPlots() {}

    /** A cut along each direction. Two directions also get a map, which shows how they trade off. */
    static List<Figure> of(Minimum minimum) {
        List<Figure> figures = new ArrayList<>();
        for (int axis = 0; axis < minimum.alpha().length; axis++) {
            figures.add(cut(minimum, axis));
        }
        if (minimum.alpha().length == 2) {
            figures.add(map(minimum));
        }
        return figures;
    }

    /** J along one direction, through the best of the points. */
    private static Figure cut(Minimum minimum, int axis) {
        int directions = minimum.alpha().length;
        List<double[]> points = minimum.points();
        int[] line = IntStream.range(0, points.size())
                .filter(k -> IntStream.range(0, directions)
                        .allMatch(other -> other == axis || points.get(k)[other] == minimum.alphaGrid()[other]))
                .toArray();
        double[] steps =
                Arrays.stream(line).mapToDouble(k -> points.get(k)[axis]).toArray();
        double[] misfits =
                Arrays.stream(line).mapToDouble(k -> minimum.misfits()[k]).toArray();
        String name = directions == 1 ? "α" : "α" + (axis + 1);
        return new LinePlot("Misfit along " + name, "step " + name, "misfit J")
                .line("J", steps, misfits)
                .markers("minimum", new double[] {minimum.alpha()[axis]}, new double[] {minimum.misfit()});
    }

    /** The root of J, since J itself is too flat near its minimum to show the valley. */
    private static Figure map(Minimum minimum) {
        double[] first = steps(minimum, 0);
        double[] second = steps(minimum, 1);
        double[] values = new double[first.length * second.length];
        for (int k = 0; k < minimum.misfits().length; k++) {
            double[] point = minimum.points().get(k);
            int row = Arrays.binarySearch(second, point[1]);
            values[row * first.length + Arrays.binarySearch(first, point[0])] =
                    Math.sqrt(Math.max(0, minimum.misfits()[k]));
        }
        return new FieldImage("Misfit over the range, and its minimum", new Grid(first, second, values), "√J")
                .axes("step α1", "step α2")
                .survey(List.of(minimum.alpha()), List.of());
    }

    private static double[] steps(Minimum minimum, int axis) {
        return minimum.points().stream()
                .mapToDouble(point -> point[axis])
                .distinct()
                .sorted()
                .toArray();
    }
}
