package org.mortl.internal.study.parametric;

import java.util.ArrayList;
import java.util.List;
import org.mortl.internal.core.model.BoxModel;
import org.mortl.internal.report.Page;
import org.mortl.internal.report.Page.KeyFigure;
import org.mortl.internal.study.output.Pictures;
import org.mortl.internal.study.output.Responses;
import org.mortl.internal.study.setup.ResolvedCase;
import org.mortl.internal.text.Numbers;

/** The report of a model over named parameters. */
final class BoxReport {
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
        new Responses(resolved.survey())
                .addTo(page, model.traces(model.parameters().values()));
    }
}
