package org.mortl.internal.report;

import com.google.common.html.HtmlEscapers;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mortl.api.Numbers;

/**
 * One HTML page that needs no other file, and runs a script only for an {@link #explorer}. All text given to it stays
 * text.
 */
public final class Page {
    private final String title;
    private final List<Supplier<String>> parts = new ArrayList<>();

    /**
     * A number that the page shows large.
     *
     * @param label what it is
     * @param value the number, with its unit
     */
    public record KeyFigure(String label, String value) {}

    /** A page with a heading and one line under it. */
    public Page(String title, String subtitle) {
        this.title = title;
        add("<header>" + element("h1", title) + element("p", subtitle) + "</header>");
    }

    /** Loads fonts and the drawing classes, which takes a while the first time; a spare thread can do it early. */
    public static void warmUp() {
        double[] unit = {0, 1};
        if (Style.canDraw()) {
            new LinePlot("0", "0", "0").line("0", unit, unit).png();
        }
    }

    /** Whether this machine can draw figures. Without them a page still holds its numbers. */
    public static boolean canDraw() {
        return Style.canDraw();
    }

    /** Adds a row of key figures. */
    public Page keyFigures(List<KeyFigure> figures) {
        return add(figures.stream()
                .map(figure -> "<div>" + element("dt", figure.label()) + element("dd", figure.value()) + "</div>")
                .collect(Collectors.joining("", "<dl class=\"keys\">", "</dl>")));
    }

    /** Adds warnings, each in a box of its own. */
    public Page warnings(List<String> warnings) {
        warnings.forEach(warning -> add("<p class=\"warning\">" + escape(warning) + "</p>"));
        return this;
    }

    /** Begins a section. */
    public Page section(String heading) {
        return add(element("h2", heading));
    }

    /** Adds a paragraph. */
    public Page text(String paragraph) {
        return add(element("p", paragraph));
    }

    /** Adds figures, two to a row where the screen allows. They are drawn by {@link #html}. */
    public Page figures(List<? extends Figure> figures) {
        add("<div class=\"figures\">");
        figures.forEach(figure -> parts.add(() -> image(figure)));
        return add("</div>");
    }

    /** Adds a table. */
    public Page table(List<String> header, List<List<String>> rows) {
        return add(rows.stream()
                .map(row -> row("td", row))
                .collect(Collectors.joining(
                        "\n",
                        "<div class=\"table\"><table><thead>" + row("th", header) + "</thead><tbody>",
                        "</tbody></table></div>")));
    }

    /** Adds a bar for each value, in the map's order. */
    public Page bars(Map<String, Double> values, String unit) {
        double longest = values.values().stream().reduce(Double.MIN_VALUE, Math::max);
        add("<div class=\"bars\">");
        values.forEach((label, value) -> add(element("span", label) + "<div><div style=\"width:"
                + Math.round(100 * value / longest) + "%\"></div></div>"
                + element("span", Numbers.brief(value, 3) + " " + unit)));
        return add("</div>");
    }

    /**
     * Adds sliders, and the script that solves a reduced model as they move.
     *
     * @param json the model and how to show it, as {@code explorer.js} reads them
     */
    public Page explorer(String json) {
        // Inside a script element only "<" can end it, and JSON has that in its strings alone.
        return add("<div id=\"explorer\"><p>The sliders need JavaScript.</p></div>\n"
                + "<script id=\"model\" type=\"application/json\">"
                + json.replace("<", "\\u003c") + "</script>\n<script>\n\"use strict\";\n"
                + Stream.of("archive", "small-system", "error-bound", "charts", "explorer")
                        .map(name -> resource(name + ".js"))
                        .collect(Collectors.joining("\n"))
                + "</script>");
    }

    /** Draws the figures and gives the whole page. */
    public String html() {
        return "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">"
                + element("title", title) + "<style>\n" + resource("page.css") + "</style></head><body><main>\n"
                + parts.parallelStream().map(Supplier::get).collect(Collectors.joining("\n"))
                + "\n</main></body></html>\n";
    }

    private Page add(String html) {
        parts.add(() -> html);
        return this;
    }

    private static String image(Figure figure) {
        Optional<byte[]> png = figure.png();
        if (png.isEmpty()) {
            return element("p", figure.title() + ": not drawn, since this machine's Java has no fonts.");
        }
        return "<img alt=\"" + escape(figure.title()) + "\" src=\"data:image/png;base64,"
                + Base64.getEncoder().encodeToString(png.get()) + "\">";
    }

    private static String row(String tag, List<String> cells) {
        return cells.stream().map(cell -> element(tag, cell)).collect(Collectors.joining("", "<tr>", "</tr>"));
    }

    private static String element(String tag, String text) {
        return "<" + tag + ">" + escape(text) + "</" + tag + ">";
    }

    private static String escape(String text) {
        return HtmlEscapers.htmlEscaper().escape(text);
    }

    private static String resource(String name) {
        try {
            return Resources.toString(Resources.getResource(Page.class, name), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
