package org.mortl.internal.study.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mortl.api.Sampling;
import org.mortl.api.Traces;
import org.mortl.internal.core.full.FullModel;
import org.mortl.internal.report.Figure;
import org.mortl.internal.report.Page;
import org.mortl.internal.report.Page.KeyFigure;
import org.mortl.internal.study.output.JobOutput;
import org.mortl.internal.study.output.Pictures;
import org.mortl.internal.study.output.TraceOutput;
import org.mortl.internal.study.setup.CaseSetup;
import org.mortl.internal.study.setup.JobLog;
import org.mortl.internal.study.setup.ResolvedCase;
import org.mortl.internal.text.Numbers;

/** One full-order solve of every shot. */
public final class SolveJob {
    private SolveJob() {}

    /** Solves at α. */
    public static TraceOutput run(CaseSetup setup, double[] given) {
        double[] alpha = setup.directions().alpha(given, "--alpha");
        double[] theta = setup.directions().theta(alpha, "--alpha");
        JobLog log = setup.log().fork();
        List<Traces> traces = log.time("solving", () -> setup.resolved().solve(theta, "solving", setup.workers(), log));
        return output(new JobOutput.Origin(setup, log), setup, alpha, theta, traces);
    }

    /** The output of a solve that gave {@code traces}. */
    public static TraceOutput output(
            JobOutput.Origin origin, CaseSetup setup, double[] alpha, double[] theta, List<Traces> traces) {
        ResolvedCase resolved = setup.resolved();
        return new TraceOutput(
                new JobOutput(origin, "solve", TraceOutput.figures(alpha, traces))
                        .reporting(page -> report(page, resolved, theta, traces)),
                traces,
                resolved.survey(),
                setup::resolved,
                (shot, stride) -> Optional.of(new FullModel(resolved.dynamics(), theta)
                        .fields(resolved.shots().get(shot), stride, setup.workers())));
    }

    private static void report(Page page, ResolvedCase resolved, double[] theta, List<Traces> shots) {
        Pictures pictures = new Pictures(resolved);
        Traces traces = shots.get(pictures.shot());
        Sampling time = traces.time();
        page.keyFigures(List.of(
                new KeyFigure("nodes", Integer.toString(theta.length)),
                new KeyFigure(
                        "record",
                        time.count() == 1
                                ? "steady"
                                : Numbers.brief(time.last()) + " s in " + Numbers.count(time.count() - 1, "step")),
                new KeyFigure("shots", Integer.toString(shots.size())),
                new KeyFigure("traces", Long.toString(resolved.survey().traceCount()))));
        List<Figure> figures = new ArrayList<>();
        pictures.model("Model, sources and receivers", theta).ifPresent(figures::add);
        pictures.gather("Traces", traces, traces).ifPresent(figures::add);
        figures.add(pictures.overlay(Map.of("u", traces), Pictures.loudest(traces)));
        page.section("Model and traces").figures(figures);
    }
}
