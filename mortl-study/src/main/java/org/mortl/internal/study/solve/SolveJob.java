package org.mortl.internal.study.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mortl.api.Numbers;
import org.mortl.api.Sampling;
import org.mortl.api.Space;
import org.mortl.api.Traces;
import org.mortl.internal.core.ParameterBox;
import org.mortl.internal.core.assembly.Peek;
import org.mortl.internal.core.full.FullModel;
import org.mortl.internal.io.vtk.VtuFile;
import org.mortl.internal.report.Figure;
import org.mortl.internal.report.Page;
import org.mortl.internal.report.Page.KeyFigure;
import org.mortl.internal.study.keys.Notation;
import org.mortl.internal.study.output.JobOutput;
import org.mortl.internal.study.output.MeshPictures;
import org.mortl.internal.study.output.Pictures;
import org.mortl.internal.study.output.Responses;
import org.mortl.internal.study.output.TraceOutput;
import org.mortl.internal.study.setup.CaseSetup;
import org.mortl.internal.study.setup.JobLog;
import org.mortl.internal.study.setup.ResolvedCase;

/** One full-order solve of every shot. */
public final class SolveJob {
    private SolveJob() {}

    /** Solves at α. */
    public static TraceOutput run(CaseSetup setup, double[] given) {
        double[] alpha = setup.directions().alpha(given, "--alpha");
        if (setup.parameters().size() > 0) {
            return run(setup, Map.of());
        }
        return solve(
                setup,
                JobOutput.at(alpha),
                setup.directions().theta(alpha, "--alpha"),
                setup.log().fork());
    }

    /** Solves where the named parameters have these values, and the others their own. */
    public static TraceOutput run(CaseSetup setup, Map<String, Double> given) {
        ParameterBox parameters = setup.parameters();
        double[] point = parameters.point(given, "--at");
        double[] theta = setup.thetaAt(point, "--at");
        setup.resolved().requireStable(theta);
        JobLog log = setup.log().fork();
        parameters.outside(point).ifPresent(words -> log.warn("--at gives " + words));
        return solve(setup, JobOutput.at(parameters, point), theta, log);
    }

    private static TraceOutput solve(CaseSetup setup, Map<String, Object> where, double[] theta, JobLog log) {
        ResolvedCase resolved = setup.resolved();
        KeptFields kept = new KeptFields(resolved.dynamics(), theta);
        Peek peek = kept.peek(new Pictures(resolved).shot(), !new Responses(resolved.survey()).suit());
        List<Traces> traces = log.time("solving", () -> resolved.solve(theta, "solving", setup.workers(), log, peek));
        return output(new JobOutput.Origin(setup, log), setup, where, theta, traces, kept);
    }

    /** The output of a solve that gave {@code traces}. */
    public static TraceOutput output(
            JobOutput.Origin origin, CaseSetup setup, Map<String, Object> where, double[] theta, List<Traces> traces) {
        return output(
                origin,
                setup,
                where,
                theta,
                traces,
                new KeptFields(setup.resolved().dynamics(), theta));
    }

    private static TraceOutput output(
            JobOutput.Origin origin,
            CaseSetup setup,
            Map<String, Object> where,
            double[] theta,
            List<Traces> traces,
            KeptFields kept) {
        ResolvedCase resolved = setup.resolved();
        Space space = resolved.problem().nodes().space();
        Map<String, Object> figures = TraceOutput.figures(where, traces, resolved.survey());
        kept.lasting()
                .filter(field -> resolved.dynamics().isHarmonic())
                .ifPresent(field -> figures.put("field_hz", field.at()));
        return new TraceOutput(
                new JobOutput(origin, "solve", figures)
                        .writing(folder -> kept.lasting()
                                .filter(field -> space.drawing().isPresent())
                                .ifPresent(
                                        field -> new VtuFile(space).write(folder.resolve("field.vtu"), field.named())))
                        .reporting(page -> {
                            report(page, resolved, where, theta, traces);
                            reportMesh(page, space, kept);
                        }),
                traces,
                resolved.survey(),
                setup::resolved,
                (shot, stride) -> Optional.of(new FullModel(resolved.dynamics(), theta)
                        .fields(resolved.shots().get(shot), stride, setup.workers())));
    }

    private static void report(
            Page page, ResolvedCase resolved, Map<String, Object> where, double[] theta, List<Traces> shots) {
        Pictures pictures = new Pictures(resolved);
        Traces traces = shots.get(pictures.shot());
        Sampling time = traces.time();
        Space space = resolved.problem().nodes().space();
        int frequencies = resolved.dynamics().frequencies().length;
        page.keyFigures(List.of(
                space.dimension() == 0
                        ? new KeyFigure("unknowns", Integer.toString(space.unknownCount()))
                        : new KeyFigure("nodes", Integer.toString(space.nodeCount())),
                frequencies > 0
                        ? new KeyFigure("frequencies", Integer.toString(frequencies))
                        : new KeyFigure(
                                "record",
                                time.count() == 1
                                        ? "steady"
                                        : Numbers.brief(time.last()) + " s in "
                                                + Numbers.count(time.count() - 1, "step")),
                new KeyFigure(
                        resolved.dynamics().equation().shots().isEmpty() ? "shots" : "inputs",
                        Integer.toString(shots.size())),
                new KeyFigure("traces", Long.toString(resolved.survey().traceCount()))));
        if (where.containsKey("parameters")) {
            page.text("Parameters: " + Notation.of(where.get("parameters")));
        }
        List<Figure> figures = new ArrayList<>();
        figures.addAll(pictures.models("Model, sources and receivers", theta));
        Responses responses = new Responses(resolved.survey());
        if (responses.suit()) {
            responses.addTo(page, shots);
            if (!figures.isEmpty()) {
                page.section("Model").figures(figures);
            }
            return;
        }
        figures.addAll(pictures.gathers("Traces", traces, traces));
        figures.add(pictures.overlay(Map.of("u", traces), Pictures.loudest(traces)));
        page.section("Model and traces").figures(figures);
    }

    private static void reportMesh(Page page, Space space, KeptFields kept) {
        if (space.axes().isPresent() && kept.isEmpty()) {
            return;
        }
        MeshPictures.of(space).ifPresent(pictures -> {
            if (!kept.isEmpty()) {
                page.section("Field").figures(kept.figures(pictures));
            }
            if (space.axes().isEmpty()) {
                page.section("Mesh")
                        .text(Numbers.count(pictures.elementCount(), "element") + ", with "
                                + Numbers.count(space.unknownCount(), "unknown") + ".")
                        .figures(pictures.mesh());
            }
        });
    }
}
