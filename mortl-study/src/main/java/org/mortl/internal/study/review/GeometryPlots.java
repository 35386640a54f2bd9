package org.mortl.internal.study.review;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.mortl.api.Numbers;
import org.mortl.internal.report.Figure;
import org.mortl.internal.report.LinePlot;
import org.mortl.internal.study.output.Pictures;
import org.mortl.internal.study.records.MapLine;
import org.mortl.internal.study.records.PlacedFile;
import org.mortl.internal.study.setup.CaseSetup;
import org.mortl.internal.study.survey.Survey;

/** Where all sources and receivers lie: on the map, if the records came with one, and in the section. */
final class GeometryPlots {
    private static final int MOST_MARKERS = 2000;

    private GeometryPlots() {}

    /** Nothing unless the records come from a file. */
    static List<Figure> of(CaseSetup setup) {
        List<Figure> figures = new ArrayList<>();
        setup.observed().file().ifPresent(file -> {
            file.line().ifPresent(line -> figures.add(map(file, line)));
            Survey survey = setup.resolved().survey();
            List<double[]> receivers = survey.shots().stream()
                    .flatMap(shot -> shot.receivers().stream())
                    .toList();
            new Pictures(setup.resolved())
                    .model("In the section, all shots", setup.resolved().theta(), 0)
                    .ifPresent(image -> figures.add(image.survey(few(survey.sources()), few(receivers))));
        });
        return figures;
    }

    /** From the line's origin, since map coordinates have more digits than an axis can show. */
    private static Figure map(PlacedFile file, MapLine line) {
        List<double[]> ends = List.of(line.at(file.domain()[0]), line.at(file.domain()[1]));
        List<double[]> receivers = few(file.receivers());
        List<double[]> sources = few(file.sources());
        return new LinePlot(
                        "On the map, at a bearing of " + Numbers.brief(line.azimuth(), 4) + "°",
                        "east of " + Math.round(line.origin()[0]) + " (m)",
                        "north of " + Math.round(line.origin()[1]) + " (m)")
                .toScale()
                .line("the model's x axis", column(ends, line, 0), column(ends, line, 1))
                .markers("receivers", column(receivers, line, 0), column(receivers, line, 1))
                .markers("sources", column(sources, line, 0), column(sources, line, 1));
    }

    private static double[] column(List<double[]> points, MapLine line, int axis) {
        return points.stream()
                .mapToDouble(point -> point[axis] - (double) Math.round(line.origin()[axis]))
                .toArray();
    }

    /** Each place once, and evenly thinned if they are many. */
    private static List<double[]> few(List<double[]> points) {
        List<List<Double>> places =
                points.stream().map(Doubles::asList).distinct().toList();
        int every = 1 + places.size() / MOST_MARKERS;
        return IntStream.range(0, places.size())
                .filter(k -> k % every == 0)
                .mapToObj(k -> Doubles.toArray(places.get(k)))
                .toList();
    }
}
