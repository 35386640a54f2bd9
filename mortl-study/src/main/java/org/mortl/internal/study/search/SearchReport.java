package org.mortl.internal.study.search;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.mortl.api.Monitor;
import org.mortl.api.Numbers;
import org.mortl.api.Traces;
import org.mortl.internal.core.Family;
import org.mortl.internal.core.Task;
import org.mortl.internal.core.model.Exact;
import org.mortl.internal.core.model.Model;
import org.mortl.internal.inversion.minimum.Minimum;
import org.mortl.internal.report.FieldImage;
import org.mortl.internal.report.Figure;
import org.mortl.internal.report.Page;
import org.mortl.internal.report.Page.KeyFigure;
import org.mortl.internal.study.keys.Notation;
import org.mortl.internal.study.offline.OfflineStage;
import org.mortl.internal.study.output.JobOutput;
import org.mortl.internal.study.output.Pictures;
import org.mortl.internal.study.setup.CaseSetup;

/** The body of a line search's report. */
final class SearchReport {
    private SearchReport() {}

    static void addTo(Page page, SearchJob search) {
        Minimum minimum = search.found().minimum();
        double start = search.found().start().misfit();
        List<KeyFigure> keys = new ArrayList<>();
        keys.add(new KeyFigure("best step α", Notation.of(JobOutput.alpha(minimum.alpha()))));
        keys.add(new KeyFigure(
                "misfit J, from α = 0", Numbers.brief(start, 3) + " → " + Numbers.brief(minimum.misfit(), 3)));
        keys.add(new KeyFigure(
                "trace error, against a full solve",
                Numbers.brief(search.found().check().error(), 3)));
        Pictures.addBasisSize(keys, OfflineStage.basisSize(search.models()));
        page.keyFigures(keys);

        CaseSetup setup = search.offline().setup();
        Pictures pictures = new Pictures(setup.resolved());
        Model model = search.models().get(pictures.shot());

        Traces best = model.traces(minimum.alpha());
        double[] zero = new double[minimum.alpha().length];
        Task task = search.offline().task(pictures.shot(), setup.workers(), Monitor.SILENT);
        Traces before = (model.box().contains(zero) ? model : new Exact(task)).traces(zero);
        page.section("Misfit").figures(MisfitPlots.of(minimum));
        page.section("Model").figures(models(pictures, setup.directions().family(), minimum.alpha()));
        search.review().addTo(page, before, best);
    }

    private static List<Figure> models(Pictures pictures, Family family, double[] alpha) {
        double[] updated = family.at(alpha);
        List<double[]> from = pictures.resolved().problem().values(family.theta());
        List<double[]> to = pictures.resolved().problem().values(updated);
        List<Figure> figures = new ArrayList<>();
        List<Figure> changes = new ArrayList<>(pictures.directions(family));
        for (int k = 0; k < from.size(); k++) {
            double low = Math.min(Doubles.min(from.get(k)), Doubles.min(to.get(k)));
            double high = Math.max(Doubles.max(from.get(k)), Doubles.max(to.get(k)));
            UnaryOperator<FieldImage> shared =
                    image -> low < 0 && high > 0 ? image.signed(Math.max(-low, high)) : image.range(low, high);
            pictures.model("Starting model, sources and receivers", family.theta(), k)
                    .map(shared)
                    .ifPresent(figures::add);
            pictures.model("Updated model", updated, k).map(shared).ifPresent(figures::add);
            pictures.change("Updated − starting", family.theta(), updated, k).ifPresent(changes::add);
        }
        figures.addAll(changes);
        return figures;
    }
}
