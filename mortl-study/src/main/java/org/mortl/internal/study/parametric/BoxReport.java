package org.mortl.internal.study.parametric;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.mortl.api.Numbers;
import org.mortl.api.Traces;
import org.mortl.internal.core.galerkin.GalerkinModel;
import org.mortl.internal.core.model.Archive;
import org.mortl.internal.core.model.BoxModel;
import org.mortl.internal.report.Figure;
import org.mortl.internal.report.Page;
import org.mortl.internal.report.Page.KeyFigure;
import org.mortl.internal.study.output.Json;
import org.mortl.internal.study.output.Pictures;
import org.mortl.internal.study.output.Responses;
import org.mortl.internal.study.setup.ResolvedCase;
import org.mortl.internal.study.survey.Survey;

/** The report of a model over named parameters. */
final class BoxReport {
    /** Of the model and its traces: a page of about 50 MB. */
    private static final int MOST_NUMBERS = 5_000_000;

    private BoxReport() {}

    static void addTo(Page page, ResolvedCase resolved, BoxModel model) {
        BoxModel.Quality quality = model.quality();
        List<KeyFigure> keys = new ArrayList<>();
        keys.add(new KeyFigure(
                "unknowns",
                Integer.toString(resolved.dynamics().equation().space().unknownCount())));
        Pictures.addBasisSize(keys, quality.basisSize());
        keys.add(new KeyFigure(
                quality.certified() ? "error bound, proved" : "error estimate",
                Numbers.brief(quality.errorBound(), 2)));
        keys.add(new KeyFigure("error against full solves", Numbers.brief(quality.checkedError(), 2)));
        page.keyFigures(keys);
        if (model instanceof GalerkinModel small && addExplorer(page, resolved, small)) {
            return;
        }
        page.text("The traces are those at the parameters' own values. There are no sliders, since "
                + (model instanceof GalerkinModel
                        ? "the model is too large for a page."
                        : "the model is not one small system that a page could solve."));
        List<Traces> shots = model.traces(model.parameters().values());
        Responses responses = new Responses(resolved.survey());
        if (responses.suit()) {
            responses.addTo(page, shots);
            return;
        }
        Pictures pictures = new Pictures(resolved);
        List<Figure> figures = new ArrayList<>(pictures.models("Model, sources and receivers", resolved.theta()));
        figures.addAll(pictures.gathers("Traces", shots.get(pictures.shot()), shots.get(pictures.shot())));
        page.section("Model and traces").figures(figures);
    }

    private static boolean addExplorer(Page page, ResolvedCase resolved, GalerkinModel model) {
        Map<String, double[]> arrays = new LinkedHashMap<>();
        Archive archive = new Archive(arrays, "");
        model.withoutBasis().save(archive);
        model.system().skeleton().saveDrives(archive.in("drives"));
        Survey survey = resolved.survey();
        if (arrays.values().stream().mapToLong(array -> array.length).sum()
                        + survey.traceCount() * resolved.problem().time().count()
                > MOST_NUMBERS) {
            return false;
        }
        Map<String, Object> data = new LinkedHashMap<>();
        data.put(
                "parameters",
                model.parameters().parameters().stream()
                        .map(own -> ImmutableMap.of(
                                "name",
                                own.name(),
                                "lower",
                                own.lower(),
                                "upper",
                                own.upper(),
                                "logarithmic",
                                own.logarithmic(),
                                "value",
                                own.value()))
                        .toList());
        data.put("certified", model.quality().certified());
        data.put("tolerance", model.quality().tolerance());
        List<Integer> rows = survey.receiverCounts();
        data.put(
                "rows",
                IntStream.range(0, rows.size())
                        .mapToObj(shot -> IntStream.range(0, rows.get(shot))
                                .mapToObj(row -> survey.rowName(shot, row))
                                .toList())
                        .toList());
        data.put(
                "arrays",
                Maps.transformValues(
                        arrays,
                        values -> FieldShapes.encoded(
                                Double.BYTES * values.length,
                                bytes -> bytes.asDoubleBuffer().put(values))));
        FieldShapes.of(resolved.dynamics(), model.basis()).ifPresent(field -> data.put("field", field));
        page.section("The model, solved in this page").explorer(Json.write(data));
        return true;
    }
}
