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
import org.mortl.internal.io.table.Csv;
import org.mortl.internal.study.Journal;
import org.mortl.internal.study.ResolvedCase;
import org.mortl.internal.study.Resolver;
import org.mortl.internal.study.input.Nodes;
import org.mortl.internal.study.input.Reading;
import org.mortl.internal.study.output.Exports;
import org.mortl.internal.study.output.Outcome;
import org.mortl.internal.study.shots.Recording;
import org.mortl.internal.study.shots.ShotService;
import org.mortl.internal.study.shots.Site;
import org.mortl.internal.text.Numbers;

/**
 * An inversion that has ended.
 *
 * @param outcome its summary and files
 * @param model the quantity at the nodes
 * @param history a line for each stage's start and each iteration
 * @param reason why it stopped
 */
public record Inverter(Outcome outcome, Grid model, List<Entry> history, String reason) {
    /** Runs a case's inversion, with its checkpoint in {@code folder}, from the start or from that checkpoint. */
    public static Inverter run(Resolver resolver, Path folder, boolean resume) {
        Journal journal = resolver.journal().fork();
        Campaign campaign = Campaign.of(resolver, journal);
        Site site = new Site(resolver.keys().settings(), resolver.plugins(), resolver.resolved());
        ShotService service = campaign.service(site);
        Outcome.requireWritable(folder);
        Path file = folder.resolve(Checkpoint.FILE);
        Map<String, String> identity = campaign.identity();
        Optional<Checkpoint> saved = Optional.empty();
        if (!resume) {
            clear(file);
        } else if (Files.exists(file)) {
            saved = Optional.of(Checkpoint.read(file));
            Identity.requireSame(saved.get(), identity, campaign.iterations(), file);
            journal.note("going on after iteration " + saved.get().last().iteration());
        } else {
            journal.warn("--resume finds no " + file + ", so the inversion starts from the beginning");
        }
        ResolvedCase observing = journal.time("making the observations", resolver::observing);
        Optional<Checkpoint> start = saved;
        try (ShotService.Session session = service.open(site, Recording.of(observing.observed()), journal)) {
            Stages stages = new Stages(campaign, new Misfits(observing, session, journal), identity, file, journal);
            Stages.End end = journal.time("optimizer", () -> stages.run(start));
            Map<String, Object> figures = figures(campaign, end);
            figures.put("shots_on", service.name());
            figures.putAll(session.figures());
            Checkpoint state = end.state();
            double[] values = campaign.limits().values(state.theta());
            Nodes nodes = observing.physics().nodes();
            InversionReport report = new InversionReport(campaign, end);
            Outcome outcome = new Outcome(resolver.origin(journal), "invert", figures)
                    .writing(out -> Exports.grid(out.resolve("model.npy"), values, nodes))
                    .writing(out -> writeHistory(out.resolve("history.csv"), campaign, state.history()))
                    .writing(out -> new Checkpoint(identity, state.iterate(), state.history(), true).write(file))
                    .reporting(report::addTo);
            return new Inverter(outcome, nodes.grid(values), state.history(), end.reason());
        }
    }

    /** Removes a finished run's checkpoint, which a later {@code --resume} would take for this run's. */
    private static void clear(Path file) {
        if (!Files.exists(file)) {
            return;
        }
        Checkpoint old = Reading.under("an earlier run's checkpoint is in the way", () -> Checkpoint.read(file));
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

    private static Map<String, Object> figures(Campaign campaign, Stages.End end) {
        Entry first = end.state().history().get(0);
        Entry last = end.state().last();
        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put("iterations", last.iteration());
        figures.put("misfit_start", first.unfiltered());
        figures.put("misfit", last.unfiltered());
        if (campaign.truth().isPresent()) {
            figures.put("model_error_start", first.modelError());
            figures.put("model_error", last.modelError());
        }
        figures.put("solves", end.solves());
        figures.put("stopped_because", end.reason());
        return figures;
    }

    private static void writeHistory(Path file, Campaign campaign, List<Entry> history) {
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
        int columns = header.size() - (campaign.truth().isPresent() ? 0 : 1);
        List<List<Object>> rows = new ArrayList<>();
        for (Entry entry : history) {
            Double band = campaign.bands().get(entry.stage() - 1);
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
