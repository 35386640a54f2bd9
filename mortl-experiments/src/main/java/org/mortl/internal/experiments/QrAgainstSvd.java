package org.mortl.internal.experiments;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import org.mortl.api.Grid;
import org.mortl.internal.experiments.exhibit.Claim;
import org.mortl.internal.experiments.exhibit.Exhibit;
import org.mortl.internal.experiments.exhibit.Plate;
import org.mortl.internal.experiments.exhibit.Table;
import org.mortl.internal.report.FieldImage;
import org.mortl.internal.report.Figure;
import org.mortl.study.Case;

/** Tables 1 and 2, and Figures 1 to 8: the two reducers in a medium that stays as it is. */
final class QrAgainstSvd {
    private static final double CLAIMED_ERROR = 1e-4;

    /** The vectors that Figure 1 shows, before the last. */
    private static final List<Integer> SHOWN_VECTORS = List.of(1, 20, 25, 40, 60);

    private final String medium;
    private final Trial svd;
    private final Trial qr;

    private QrAgainstSvd(Lab lab, String medium, Case given) {
        Case recipe = Setup.unperturbed(given, lab.scale());
        this.medium = medium;
        svd = lab.trial("SVD", Setup.svd(recipe, lab.scale()));
        qr = lab.trial("QR", Setup.qr(recipe));
    }

    static Exhibit dirichlet(Lab lab) {
        Case given = Setup.shot(lab.scale()).with("domain.boundary", "dirichlet");
        QrAgainstSvd pair = new QrAgainstSvd(lab, "Dirichlet sides", given);
        return new Exhibit(
                "Table 1: QR against SVD, Dirichlet sides",
                "A homogeneous medium, reduced at order 0. SVD is then classical POD, with "
                        + lab.scale().podRank()
                        + " vectors. A QR vector is a wavefront at one time, and an SVD"
                        + " vector fills the domain.",
                Trial.table("table1", "method", "Reducer")
                        .row(pair.svd.cells("SVD", 6.54e-4, 150.0))
                        .row(pair.qr.cells("QR", 5.19e-5, 66.1)),
                pair.claims(),
                List.of(pair.basisFunctions(), pair.traces(2), pair.errors(3)));
    }

    static Exhibit absorbing(Lab lab) {
        QrAgainstSvd pair = new QrAgainstSvd(lab, "absorbing sides", Setup.shot(lab.scale()));
        return new Exhibit(
                "Table 2: QR against SVD, absorbing sides",
                "The same medium, which the wave now leaves. POD spends its vectors where the energy is, so its"
                        + " relative error is largest while the field is faint.",
                Trial.table("table2", "method", "Reducer")
                        .row(pair.svd.cells("SVD", 4.04e-2, 132.2))
                        .row(pair.qr.cells("QR", 5.56e-5, 32.4)),
                pair.claims(),
                List.of(pair.traces(4), pair.errors(5)));
    }

    static Exhibit heterogeneous(Lab lab) {
        QrAgainstSvd pair = new QrAgainstSvd(lab, "layered medium", lab.layered());
        Figure velocity = new FieldImage(
                "Figure 6: the starting velocity", pair.qr.study().model(), "velocity (m/s)");
        return new Exhibit(
                "QR against SVD, heterogeneous medium",
                "The paper's medium is not published, so a faulted, layered one stands in for it from here on. The"
                        + " paper gives figures for this experiment, and no table.",
                Trial.table("heterogeneous", "method", "Reducer")
                        .row(pair.svd.cells("SVD", Table.NONE, Table.NONE))
                        .row(pair.qr.cells("QR", Table.NONE, Table.NONE)),
                pair.claims(),
                List.of(Plate.of("figure06-starting-velocity", velocity), pair.traces(7), pair.errors(8)));
    }

    private List<Claim> claims() {
        double qrGlobal = qr.comparison().fieldErrorGlobal();
        double svdGlobal = svd.comparison().fieldErrorGlobal();
        return List.of(
                Claim.of("QR's error is below 0.01 %", qr.meanError() < CLAIMED_ERROR, "mean error %s", qr.meanError()),
                Claim.of(
                        "QR is at least as accurate as SVD, by the mean error",
                        qr.meanError() <= svd.meanError(),
                        "%s against %s",
                        qr.meanError(),
                        svd.meanError()),
                Claim.of(
                        "QR is at least as accurate as SVD, by the global error",
                        qrGlobal <= svdGlobal,
                        "%s against %s",
                        qrGlobal,
                        svdGlobal),
                Claim.of(
                        "QR takes less time than SVD",
                        qr.totalSeconds() < svd.totalSeconds(),
                        "SVD takes %s times as long",
                        svd.totalSeconds() / qr.totalSeconds()),
                Claim.of(
                        "QR takes less memory than SVD",
                        qr.built().megabytes() < svd.built().megabytes(),
                        "%s MB against %s MB",
                        (double) qr.built().megabytes(),
                        (double) svd.built().megabytes()));
    }

    private Plate traces(int figure) {
        return Plate.of(
                "figure0" + figure + "-traces",
                Trial.traces("Figure " + figure + ": trace at (39.05, 15.42), " + medium, List.of(svd, qr)));
    }

    private Plate errors(int figure) {
        return Plate.of(
                "figure0" + figure + "-errors",
                Trial.errors("Figure " + figure + ": error over time, " + medium, List.of(svd, qr)));
    }

    private Plate basisFunctions() {
        List<Figure> panels = new ArrayList<>();
        for (int number : Iterables.concat(SHOWN_VECTORS, List.of(Integer.MAX_VALUE))) {
            panels.add(basisFunction(svd, number));
            panels.add(basisFunction(qr, number));
        }
        return new Plate("figure01-basis-functions", 2, panels);
    }

    /** The vector of that number, counting from 1, or the last if there are fewer. */
    private static Figure basisFunction(Trial trial, int number) {
        List<double[]> vectors = trial.model().bases(0).get(0).vectors();
        int shown = Math.min(number, vectors.size());
        Grid nodes = trial.study().theta();
        Grid vector = new Grid(nodes.x(), nodes.z(), vectors.get(shown - 1));
        double peak = Fields.peak(vector);
        String title = "Figure 1: " + trial.name() + " vector " + shown + " of " + vectors.size();
        return new FieldImage(title, Fields.map(vector, value -> value / peak), "share of the peak").signed();
    }
}
