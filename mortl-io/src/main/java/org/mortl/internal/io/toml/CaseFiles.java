package org.mortl.internal.io.toml;

import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import org.mortl.api.InputException;
import org.mortl.api.Setting;
import org.mortl.api.Settings;
import org.mortl.internal.io.file.Encodings;
import org.mortl.internal.io.file.Failures;
import org.mortl.internal.io.file.InputFile;

/** Reads case files, and keys set on the command line, as TOML. */
public final class CaseFiles {
    private static final int MOST_BYTES = 4 << 20;
    private static final Pattern KEY = Pattern.compile("[\\w-]+(\\.[\\w-]+){0,8}");

    private static final int NEWEST_FORMAT = 1;
    private static final Setting<Integer> FORMAT = Setting.count(
                    "format", "the version of the case file's format", 1, 1000)
            .orElse(1);

    private CaseFiles() {}

    /** The settings in a case file, whose relative paths start from its folder. */
    public static Settings read(Path path) {
        try (InputFile file = InputFile.open(path)) {
            if (file.size() > MOST_BYTES) {
                throw file.refusal("it has " + file.size() + " bytes; a case file is TOML text of at most 4 MB");
            }
            String text = Encodings.decode(file.head(MOST_BYTES));
            if (!Encodings.isText(text)) {
                throw file.refusal("it holds binary data; expected a case file, which is TOML text");
            }
            try {
                Settings settings = Settings.of(TomlText.parse(text));
                if (settings.get(FORMAT) > NEWEST_FORMAT) {
                    throw new InputException(
                            "format is " + settings.get(FORMAT) + ", and this mortl reads case files up to format "
                                    + NEWEST_FORMAT + "; use a newer mortl");
                }
                return settings.without(FORMAT.name())
                        .relativeTo(path.toAbsolutePath().resolveSibling(""));
            } catch (InputException e) {
                throw new InputException(path + ": " + e.getMessage(), e);
            }
        }
    }

    /** Parses {@code table.key=value}, where the value is TOML or else a bare word that stands for a string. */
    public static Assignment assignment(String text) {
        int equals = text.indexOf('=');
        String key = text.substring(0, Math.max(equals, 0)).strip().toLowerCase(Locale.ROOT);
        String value = text.substring(equals + 1).strip();
        String subject = "--set " + Failures.quote(text);
        if (!KEY.matcher(key).matches() || value.isEmpty() || value.lines().count() > 1) {
            throw new InputException(subject + ": expected table.key=value, such as mesh.degree=4");
        }
        boolean enclosed = "[{\"'".indexOf(value.charAt(0)) >= 0;
        try {
            // In a bare word a # is a letter, not the start of a comment.
            boolean word = !enclosed && value.contains("#");
            return new Assignment(
                    key, word ? value : TomlText.parse("value = " + value).getOrDefault("value", value));
        } catch (InputException e) {
            if (enclosed) {
                throw new InputException(
                        subject + ": the value is not TOML; expected a form such as [1, 2.5], \"text\" or"
                                + " {top = \"neumann\"}, in the shell's single quotes",
                        e);
            }
            // TOML has no .5 or 5., but on a command line they can only be numbers.
            return new Assignment(
                    key, value.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?") ? Double.valueOf(value) : value);
        }
    }
}
