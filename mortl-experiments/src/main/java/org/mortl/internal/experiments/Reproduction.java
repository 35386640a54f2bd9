package org.mortl.internal.experiments;

import com.google.common.collect.Maps;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mortl.api.Monitor;
import org.mortl.internal.experiments.exhibit.Claim;
import org.mortl.internal.experiments.exhibit.Exhibit;
import org.mortl.internal.experiments.exhibit.Plate;
import org.mortl.internal.io.file.AtomicFiles;
import org.mortl.internal.report.Page;
import org.mortl.study.Options;
import org.mortl.study.Study;

/** Some or all of the paper's experiments, run, with its results beside ours. */
public final class Reproduction {
    private static final String MEASURES = "The mean error is the paper's measure: the relative error of the field,"
            + " averaged over time, in which the faint first steps count as much as any other. The global error is one"
            + " ratio over all of space and time, and the trace error one ratio over all receivers. A time is for"
            + " building a model and solving it once. Peak memory is the heap that the build holds. The paper's times"
            + " are for Python on another machine. Each verdict is computed from this run's numbers.";

    private final Scale scale;
    private final List<Exhibit> exhibits;
    private final List<String> warnings;
    private final Map<String, Object> summary;

    private Reproduction(Scale scale, List<Exhibit> exhibits, List<String> warnings, Map<String, Object> summary) {
        this.scale = scale;
        this.exhibits = exhibits;
        this.warnings = warnings;
        this.summary = summary;
    }

    /** Runs the chosen experiments in the paper's order; all of them if none is chosen. */
    public static Reproduction run(Collection<Experiment> chosen, Scale scale, Options options, Monitor monitor) {
        long start = System.nanoTime();
        Set<Experiment> experiments = chosen.isEmpty() ? EnumSet.allOf(Experiment.class) : EnumSet.copyOf(chosen);
        Listener listener = new Listener(monitor);
        if (!Page.canDraw()) {
            listener.warn("there will be no figures, since this Java finds no fonts; install fontconfig and a font");
        }
        Lab lab = new Lab(scale, options, listener);
        Map<String, Object> solve =
                lab.study(Setup.shot(scale), lab.meter("the shot")).solve().summary();
        lab.warmUp();

        List<Exhibit> exhibits = new ArrayList<>();
        Map<String, Double> stages = new LinkedHashMap<>();
        for (Experiment experiment : experiments) {
            monitor.note(experiment.label() + " (" + (exhibits.size() + 1) + " of " + experiments.size() + ")");
            stages.put(experiment.label(), Meter.seconds(() -> exhibits.add(experiment.run(lab))));
        }

        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("command", "reproduce");
        summary.put("experiments", List.copyOf(stages.keySet()));
        summary.put("warnings", listener.warnings());
        summary.putAll(Maps.filterKeys(solve, Set.of("version", "kernels", "threads")::contains));
        summary.put("seconds", (System.nanoTime() - start) / 1e9);
        summary.put("stage_seconds", stages);
        summary.putAll(Maps.filterKeys(solve, "case"::equals));
        return new Reproduction(scale, exhibits, listener.warnings(), Collections.unmodifiableMap(summary));
    }

    /** What {@code summary.json} holds. Its case is the homogeneous shot, of which the others are variations. */
    public Map<String, Object> summary() {
        return summary;
    }

    /** The tables as text. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        for (Exhibit exhibit : exhibits) {
            lines.add(exhibit.title());
            lines.addAll(exhibit.table().lines());
            lines.add("");
        }
        return lines;
    }

    /** Writes each table as CSV, each figure as PNG, and {@code report.html}. */
    public void save(Path folder) {
        exhibits.forEach(exhibit -> exhibit.table().save(folder));
        Plate.save(
                exhibits.stream().flatMap(exhibit -> exhibit.plates().stream()).toList(), folder);
        AtomicFiles.writeText(folder.resolve("report.html"), page().html());
    }

    List<Claim> claims() {
        return exhibits.stream().flatMap(exhibit -> exhibit.claims().stream()).toList();
    }

    private Page page() {
        Page page = new Page(
                "MOR-T_L, reproduced",
                "Besset, Barucq, Djellouli and Frambati, Inria RR-9583 (2025), by mortl " + Study.version());
        page.keyFigures(List.of(
                new Page.KeyFigure("Mesh", scale.elements() + " × " + scale.elements()),
                new Page.KeyFigure("Time steps", String.valueOf(scale.steps())),
                new Page.KeyFigure("Threads", summary.get("threads") + ", " + summary.get("kernels") + " kernels"),
                new Page.KeyFigure(
                        "Claims that hold",
                        claims().stream().filter(Claim::holds).count() + " of " + claims().size())));
        if (scale != Scale.PAPER) {
            page.warnings(List.of("At this lower frequency and coarser mesh, no number compares with the paper."));
        }
        page.text(MEASURES);
        exhibits.forEach(exhibit -> exhibit.addTo(page));
        return warnings.isEmpty()
                ? page
                : page.section("Warnings along the way").warnings(warnings);
    }

    /** Passes on progress, and each warning once. */
    private static final class Listener implements Monitor {
        private final Monitor monitor;
        private final Set<String> warnings = new LinkedHashSet<>();

        Listener(Monitor monitor) {
            this.monitor = monitor;
        }

        @Override
        public synchronized void warn(String message) {
            if (warnings.add(message)) {
                monitor.warn(message);
            }
        }

        @Override
        public void progress(String stage, double fraction) {
            monitor.progress(stage, fraction);
        }

        synchronized List<String> warnings() {
            return List.copyOf(warnings);
        }
    }
}
