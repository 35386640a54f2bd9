package org.mortl.internal.study.output;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.mortl.api.InputException;
import org.mortl.api.Monitor;
import org.mortl.api.Numbers;
import org.mortl.api.Settings;
import org.mortl.internal.core.ParameterBox;
import org.mortl.internal.io.file.AtomicFiles;
import org.mortl.internal.linalg.kernels.Backend;
import org.mortl.internal.report.Page;
import org.mortl.internal.study.keys.Notation;
import org.mortl.internal.study.setup.CaseSetup;
import org.mortl.internal.study.setup.JobLog;

/** A job's summary, and how to write its files. Each step gives a new value. */
public final class JobOutput {
    private final Origin origin;
    private final String command;
    private final Map<String, Object> figures;
    private final Map<String, Object> choices;
    private final List<Consumer<Path>> files;
    private final Optional<Consumer<Page>> report;

    /**
     * What a job ran on, and how it went.
     *
     * @param caseName the case's name
     * @param settings the case as resolved
     * @param threads how many it had
     * @param log what it said and took, which must not change any more
     */
    public record Origin(String caseName, Settings settings, int threads, JobLog log) {
        /** That of a job on a case. */
        public Origin(CaseSetup setup, JobLog log) {
            this(setup.name(), setup.keys().resolved(), setup.workers().threads(), log);
        }
    }

    /** The outcome of a command with these figures, and no file but the summary. */
    public JobOutput(Origin origin, String command, Map<String, Object> figures) {
        this(origin, command, ImmutableMap.copyOf(figures), Map.of(), List.of(), Optional.empty());
    }

    private JobOutput(
            Origin origin,
            String command,
            Map<String, Object> figures,
            Map<String, Object> choices,
            List<Consumer<Path>> files,
            Optional<Consumer<Page>> report) {
        this.origin = origin;
        this.command = command;
        this.figures = figures;
        this.choices = choices;
        this.files = files;
        this.report = report;
    }

    /** α as the results give it: a number for one direction or none, and a list for several. */
    public static Object alpha(double[] alpha) {
        return alpha.length > 1
                ? List.copyOf(Doubles.asList(alpha))
                : (Object) Arrays.stream(alpha).sum();
    }

    /** The figure that says at which α a job ran. */
    public static Map<String, Object> at(double[] alpha) {
        return Map.of("alpha", alpha(alpha));
    }

    /** The figure that says at which values of the named parameters a job ran. */
    public static Map<String, Object> at(ParameterBox parameters, double[] point) {
        return Map.of("parameters", parameters.named(point));
    }

    /** Refuses a folder in which no file can be made, and leaves nothing behind. */
    public static void requireWritable(Path folder) {
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        String refusal = "--out " + folder + " cannot be written: " + existing;
        if (!Files.isDirectory(existing)) {
            throw new InputException(refusal + " is not a folder; expected a folder, or a path at which to make one");
        }
        try {
            // Only trying tells: permissions say nothing of a read-only disk.
            Files.delete(Files.createTempFile(existing, ".mortl-", ".tmp"));
        } catch (IOException e) {
            throw new InputException(refusal + " takes no new file; expected a folder that you may write to", e);
        }
    }

    /** With what the method chose. */
    public JobOutput choosing(Map<String, Object> chosen) {
        return new JobOutput(origin, command, figures, chosen, files, report);
    }

    /** With one more writer of files, which is given the folder. */
    public JobOutput writing(Consumer<Path> writer) {
        List<Consumer<Path>> more =
                Stream.concat(files.stream(), Stream.of(writer)).toList();
        return new JobOutput(origin, command, figures, choices, more, report);
    }

    /** With a report, of which {@code body} adds what lies between the warnings and the times. */
    public JobOutput reporting(Consumer<Page> body) {
        return new JobOutput(origin, command, figures, choices, files, Optional.of(body));
    }

    /** Hears of what happens after the job, such as an export. */
    public Monitor monitor() {
        return origin.log().fork();
    }

    /** The job's own numbers. */
    public Map<String, Object> figures() {
        return figures;
    }

    /** What the user should check. */
    public List<String> warnings() {
        return origin.log().warnings();
    }

    /** All of summary.json. */
    public Map<String, Object> summary() {
        return summary(origin.log());
    }

    /** Writes the data, then the summary, and last the report, whose failure can then lose nothing else. */
    public void save(Path folder) {
        files.forEach(writer -> writer.accept(folder));
        JobLog log = origin.log().fork();
        if (report.isPresent() && !Page.canDraw()) {
            log.warn("report.html has no figures, since this Java finds no fonts; install fontconfig and a font");
        }
        AtomicFiles.writeText(folder.resolve("summary.json"), Json.write(summary(log)));
        report.ifPresent(body -> AtomicFiles.writeText(folder.resolve("report.html"), page(body, log)));
    }

    private Map<String, Object> summary(JobLog log) {
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("command", command);
        summary.putAll(figures);
        summary.put("warnings", log.warnings());
        summary.put("version", Version.NUMBER);
        summary.put("kernels", Backend.name());
        summary.put("threads", origin.threads());
        summary.put("seconds", log.seconds());
        summary.put("stage_seconds", log.stages());
        if (!choices.isEmpty()) {
            summary.put("chosen", choices);
        }
        summary.put("case_name", origin.caseName());
        summary.put("case", origin.settings().asMap());
        return Collections.unmodifiableMap(summary);
    }

    private String page(Consumer<Page> body, JobLog log) {
        Page page = new Page(
                "mortl " + command + ": " + origin.caseName(),
                "Version " + Version.NUMBER + ", " + Backend.name() + " kernels, "
                        + Numbers.count(origin.threads(), "thread") + ", " + Numbers.brief(log.seconds(), 3)
                        + " s");
        page.warnings(log.warnings());
        body.accept(page);
        page.section("Where the time went").bars(log.stages(), "s");
        if (!choices.isEmpty()) {
            page.section("What the method chose").text(pairs(choices));
        }
        List<List<String>> tables = origin.settings().asMap().entrySet().stream()
                .map(table -> List.of(table.getKey(), pairs(table.getValue())))
                .filter(row -> !row.get(1).isEmpty())
                .toList();
        return page.section("The case as resolved")
                .table(List.of("Table", "Keys"), tables)
                .html();
    }

    private static String pairs(Object table) {
        return Notation.of(table).replaceAll("(?s)^\\{(.*)}$", "$1");
    }
}
