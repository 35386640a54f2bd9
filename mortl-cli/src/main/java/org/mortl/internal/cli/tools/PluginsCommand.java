package org.mortl.internal.cli.tools;

import java.io.PrintWriter;
import java.util.Locale;
import org.mortl.api.Setting;
import org.mortl.internal.cli.command.Subcommand;
import org.mortl.internal.study.keys.Notation;
import org.mortl.study.PluginInfo;
import picocli.CommandLine.Command;

/** {@code mortl plugins}. */
@Command(name = "plugins", description = "List every plugin by kind, with its settings.")
public final class PluginsCommand extends Subcommand {
    @Override
    public void run() {
        PrintWriter out = main().out();
        String kind = "";
        for (PluginInfo plugin : PluginInfo.all(main().options())) {
            if (!plugin.kind().equals(kind)) {
                out.println((kind.isEmpty() ? "" : "\n") + plugin.kind() + ", chosen by " + plugin.key());
                kind = plugin.kind();
            }
            out.println("  " + plugin.name());
            for (Setting<?> setting : plugin.settings()) {
                String fallback = setting.fallback()
                        .map(value -> " (default " + Notation.of(value) + ")")
                        .orElse("");
                out.printf(Locale.ROOT, "    %-28s %s%s%n", setting.name(), setting.description(), fallback);
            }
        }
    }
}
