package org.mortl.internal.study.invert;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mortl.api.Grid;
import org.mortl.api.InputException;
import org.mortl.api.Numbers;
import org.mortl.internal.io.table.Csv;
import org.mortl.internal.study.fields.Nodes;
import org.mortl.internal.study.fields.TableContext;
import org.mortl.internal.study.output.Exports;
import org.mortl.internal.study.output.JobOutput;
import org.mortl.internal.study.review.FitReview;
import org.mortl.internal.study.setup.CaseSetup;
import org.mortl.internal.study.setup.JobLog;
import org.mortl.internal.study.setup.ResolvedCase;
import org.mortl.internal.study.shots.Recording;
import org.mortl.internal.study.shots.ShotContext;
import org.mortl.internal.study.shots.ShotService;

/**
 * An inversion that has ended.
 *
 * @param output its summary and files
 * @param quantities each at the nodes, by its name
 * @param history a line for each stage's start and each iteration
 * @param reason why it stopped
 */
public record InvertJob(JobOutput output, Map<String, Grid> quantities, List<HistoryRow> history, String reason) {
    /** Runs a case's inversion, with its checkpoint in {@code folder}, from the start or from that checkpoint. */
    public static InvertJob run(CaseSetup setup, Path folder, boolean resume) {
        JobLog log = setup.log().fork();
        InversionPlan plan = InversionPlan.of(setup, log);
        ShotContext context = new ShotContext(setup.settings(), setup.plugins(), setup.resolved());
        ShotService service = plan.service(context);
        JobOutput.requireWritable(folder);
        Path file = folder.resolve(Checkpoint.FILE);
        Map<String, String> fingerprint = plan.fingerprint();
        Optional<Checkpoint> saved = Optional.empty();
        if (!resume) {
            clear(file);
        } else if (Files.exists(file)) {
            saved = Optional.of(Checkpoint.read(file));
            Fingerprint.requireSame(saved.get(), fingerprint, plan.iterations(), file);
            log.note("going on after iteration " + saved.get().last().iteration());
        } else {
            log.warn("--resume finds no " + file + ", so the inversion starts from the beginning");
        }
        ResolvedCase observing = log.time("making the observations", setup.observed()::observing);
        log.adopt(setup.log());
        Optional<Checkpoint> start = saved;
        try (ShotService.Session session = service.open(context, Recording.of(observing.observed()), log)) {
            Misfits misfits = new Misfits(observing, session, log);
            Stages stages = new Stages(plan, misfits, fingerprint, file, log);
            Stages.End end = log.time("optimizer", () -> stages.run(start));
            FitReview review = new FitReview(
                    setup,
                    observing.observed(),
                    misfits.agreement(observing.theta()),
                    misfits.agreement(plan.bounds().theta(end.state().variables())));
            review.warn(log);
            Map<String, Object> figures = figures(plan, end);
            figures.putAll(service.figures("shots_on", session));
            Checkpoint state = end.state();
            Map<String, Grid> values = observing.problem().grids(plan.bounds().values(state.variables()));
            Nodes nodes = observing.problem().nodes();
            InversionReport report = new InversionReport(plan, end, review);
            JobOutput output = new JobOutput(new JobOutput.Origin(setup, log), "invert", figures)
                    .writing(out -> Exports.model(out, values, nodes))
                    .writing(review::writeWavelets)
                    .writing(out -> writeHistory(out.resolve("history.csv"), plan, state.history()))
                    .writing(out -> new Checkpoint(fingerprint, state.iterate(), state.history(), true).write(file))
                    .reporting(report::addTo);
            return new InvertJob(output, values, state.history(), end.reason());
        }
    }

    /** Removes a finished run's checkpoint, which a later {@code --resume} would take for this run's. */
    private static void clear(Path file) {
        if (!Files.exists(file)) {
            return;
        }
        Checkpoint old = TableContext.under("an earlier run's checkpoint is in the way", () -> Checkpoint.read(file));
        if (!old.delivered()) {
            throw new InputException(file + " holds an unfinished inversion, after "
                    + Numbers.count(old.last().iteration(), "iteration")
                    + "; go on with --resume, choose another --out, or delete that file");
        }
        try {
            Files.delete(file);
        } catch (IOException e) {
            throw new InputException(file + " cannot be replaced; expected an --out that you may write to", e);
        }
    }

    private static Map<String, Object> figures(InversionPlan plan, Stages.End end) {
        HistoryRow first = end.state().history().get(0);
        HistoryRow last = end.state().last();
        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put("iterations", last.iteration());
        figures.put("misfit_start", first.unfiltered());
        figures.put("misfit", last.unfiltered());
        if (plan.truth().isPresent()) {
            figures.put("model_error_start", first.modelError());
            figures.put("model_error", last.modelError());
            if (plan.bounds().ranges().size() > 1) {
                figures.put("model_errors_start", plan.modelErrors(plan.bounds().start()));
                figures.put("model_errors", plan.modelErrors(end.state().variables()));
            }
        }
        figures.put("solves", end.solves());
        figures.put("stopped_because", end.reason());
        return figures;
    }

    private static void writeHistory(Path file, InversionPlan plan, List<HistoryRow> history) {
        List<String> header = List.of(
                "iteration",
                "stage",
                "band_hz",
                "misfit",
                "misfit_unfiltered",
                "change",
                "solves",
                "seconds",
                "model_error");
        int columns = header.size() - (plan.truth().isPresent() ? 0 : 1);
        List<List<Object>> rows = new ArrayList<>();
        for (HistoryRow entry : history) {
            Double band = plan.bands().get(entry.stage() - 1);
            List<Object> row = List.of(
                    entry.iteration(),
                    entry.stage(),
                    band.isInfinite() ? "inf" : band,
                    entry.misfit(),
                    entry.unfiltered(),
                    entry.change(),
                    entry.solves(),
                    entry.seconds(),
                    entry.modelError());
            rows.add(row.subList(0, columns));
        }
        Csv.write(file, header.subList(0, columns), rows);
    }
}
