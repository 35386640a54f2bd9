package org.mortl.internal.cli;

import com.google.common.base.Throwables;
import java.io.File;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mortl.api.ComputationException;
import org.mortl.api.InputException;
import org.mortl.api.Monitor;
import org.mortl.internal.cli.command.Subcommand;
import org.mortl.internal.cli.jobs.BenchCommand;
import org.mortl.internal.cli.jobs.BuildCommand;
import org.mortl.internal.cli.jobs.CalibrateCommand;
import org.mortl.internal.cli.jobs.CompareCommand;
import org.mortl.internal.cli.jobs.EvaluateCommand;
import org.mortl.internal.cli.jobs.ExportCommand;
import org.mortl.internal.cli.jobs.GradientCommand;
import org.mortl.internal.cli.jobs.InvertCommand;
import org.mortl.internal.cli.jobs.LineSearchCommand;
import org.mortl.internal.cli.jobs.ReproduceCommand;
import org.mortl.internal.cli.jobs.SolveCommand;
import org.mortl.internal.cli.jobs.SweepCommand;
import org.mortl.internal.cli.tools.ConvertCommand;
import org.mortl.internal.cli.tools.InspectCommand;
import org.mortl.internal.cli.tools.PluginsCommand;
import org.mortl.internal.study.output.WarmUp;
import org.mortl.study.Options;
import org.mortl.study.Study;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The {@code mortl} command. Each subcommand is a class of its own, listed here. */
@Command(
        name = "mortl",
        description = "Reduced models of parametrized PDEs, by the MOR-T_L method.",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        usageHelpWidth = 100,
        sortOptions = false)
public final class Main implements Subcommand.Parent {
    private static final List<Class<? extends Subcommand>> SUBCOMMANDS = List.of(
            LineSearchCommand.class,
            SolveCommand.class,
            CompareCommand.class,
            GradientCommand.class,
            BuildCommand.class,
            EvaluateCommand.class,
            SweepCommand.class,
            CalibrateCommand.class,
            ExportCommand.class,
            InvertCommand.class,
            ReproduceCommand.class,
            BenchCommand.class,
            InspectCommand.class,
            ConvertCommand.class,
            PluginsCommand.class);

    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;

    private final PrintWriter out;
    private final Console console;

    @Option(
            names = "--threads",
            paramLabel = "N",
            scope = ScopeType.INHERIT,
            description = "Threads to use; all cores by default. Results do not depend on it.")
    private @Nullable Integer threads;

    @Option(
            names = "--plugin-path",
            paramLabel = "JAR_OR_DIR",
            scope = ScopeType.INHERIT,
            description = "Load plugins from a jar, a folder of jars or a folder of classes. Repeatable.")
    private List<Path> pluginPath = new ArrayList<>();

    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Print the stack trace of an error.")
    private boolean debug;

    private Main(PrintWriter out, Console console) {
        this.out = out;
        this.console = console;
    }

    /** Runs one command and exits with 0 if it is done, 1 if it failed, or 2 if its input was bad. */
    public static void main(String[] arguments) {
        if (arguments.length > 1) {
            WarmUp.start(Set.of("solve", "compare", "line-search", "invert").contains(arguments[0]));
        }
        // A bare locale would turn θ into a question mark; only Windows consoles still need their own code page.
        Charset charset = File.separatorChar == '\\' ? Charset.defaultCharset() : StandardCharsets.UTF_8;
        System.exit(run(
                new PrintWriter(new OutputStreamWriter(System.out, charset), true),
                new PrintWriter(new OutputStreamWriter(System.err, charset), true),
                arguments));
    }

    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        Console console = new Console(err, Boolean.getBoolean("mortl.terminal"), System::nanoTime);
        Main main = new Main(out, console);
        CommandLine line = new CommandLine(main);
        needed(arguments).forEach(line::addSubcommand);
        line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((error, given) -> main.misuse(error))
                .setExecutionExceptionHandler((error, command, parsed) -> main.failure(error, err));
        if (arguments.length == 0) {
            line.usage(err);
            return BAD_INPUT;
        }
        try {
            return line.execute(arguments);
        } catch (Error error) {
            return main.failure(error, err);
        } finally {
            out.flush();
        }
    }

    @Override
    public PrintWriter out() {
        return out;
    }

    @Override
    public Monitor monitor() {
        return console;
    }

    /** An installation's plugins folder is always on the plugin path. */
    @Override
    public Options options() {
        Stream<Path> installed = Stream.ofNullable(System.getProperty("mortl.home"))
                .map(home -> Path.of(home, "plugins"))
                .filter(Files::isDirectory);
        Options options = Options.defaults()
                .withMonitor(console)
                .withPluginPath(Stream.concat(installed, pluginPath.stream()).toList());
        return threads == null ? options : options.withThreads(threads);
    }

    /** Only the subcommand that is named, if one is: each takes time to set up. */
    private static List<Class<? extends Subcommand>> needed(String[] arguments) {
        List<Class<? extends Subcommand>> named = SUBCOMMANDS.stream()
                .filter(type -> arguments.length > 0
                        && type.getAnnotation(Command.class).name().equals(arguments[0]))
                .toList();
        return named.isEmpty() ? SUBCOMMANDS : named;
    }

    private int misuse(ParameterException error) {
        List<String> near = error instanceof CommandLine.UnmatchedArgumentException unmatched
                ? unmatched.getSuggestions()
                : List.of();
        console.error(error.getMessage() + (near.isEmpty() ? "" : "; did you mean " + near.get(0) + "?") + " (see "
                + error.getCommandLine().getCommandSpec().qualifiedName() + " --help)");
        return BAD_INPUT;
    }

    private int failure(Throwable error, PrintWriter err) {
        console.error(explain(error));
        if (debug) {
            error.printStackTrace(err);
        }
        return error instanceof InputException ? BAD_INPUT : FAILED;
    }

    private static String explain(Throwable error) {
        if (error instanceof InputException || error instanceof ComputationException) {
            return String.valueOf(error.getMessage());
        }
        if (Throwables.getRootCause(error) instanceof OutOfMemoryError) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            return "out of memory in a Java heap of " + megabytes + " MB; try JAVA_OPTS=-Xmx"
                    + (2 * megabytes / 1024 + 1) + "g, or a smaller case";
        }
        String place = Arrays.stream(error.getStackTrace())
                .filter(frame -> frame.getModuleName() == null)
                .findFirst()
                .map(frame -> " in " + frame.getClassName())
                .orElse("");
        return "unexpected failure" + place + ": "
                + Objects.requireNonNullElse(
                        error.getMessage(), error.getClass().getSimpleName())
                + " (--debug shows more)";
    }

    /** Answers {@code --version}. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"mortl " + Study.version()};
        }
    }
}
