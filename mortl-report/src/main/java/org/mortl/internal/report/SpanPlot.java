package org.mortl.internal.report;

import com.google.common.base.Ascii;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * Named rows along one axis, each with bars and marks: intervals, or shares.
 */
public final class SpanPlot implements Figure {
    private static final int ROW = 36;
    private static final int LEAST_AREA = 150;
    private static final int BELOW = 112;
    private static final int BAR = 22;
    private static final int MARGIN = 14;
    private static final int LONGEST_NAME = 28;

    private final String title;
    private final Frame.Axis axis;
    private final List<String> rows = new ArrayList<>();
    private final List<Item> items = new ArrayList<>();

    private enum Look {
        BAR,
        ACCENT,
        STROKE,
        RING
    }

    private record Item(int row, String series, Look look, double from, double to) {}

    /** An empty plot, whose axis runs between two values. */
    public SpanPlot(String title, String label, double from, double to) {
        this.title = title;
        double spare = to > from ? 0.02 * (to - from) : from == 0 ? 1 : Math.abs(from) / 10;
        axis = new Frame.Axis(label, from - spare, to + spare);
    }

    /** Begins a row. */
    public SpanPlot row(String name) {
        rows.add(Ascii.truncate(name, LONGEST_NAME, "…"));
        return this;
    }

    /** Adds a bar to the last row. The legend names its series. */
    public SpanPlot bar(String series, double from, double to) {
        return add(series, Look.BAR, from, to);
    }

    /** Adds a thinner bar, in a colour that stands out. */
    public SpanPlot accent(String series, double from, double to) {
        return add(series, Look.ACCENT, from, to);
    }

    /** Adds a stroke across the last row. */
    public SpanPlot stroke(String series, double at) {
        return add(series, Look.STROKE, at, at);
    }

    /** Adds a ring. */
    public SpanPlot ring(String series, double at) {
        return add(series, Look.RING, at, at);
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public BufferedImage draw() {
        int height = Math.max(LEAST_AREA, ROW * rows.size());
        BufferedImage image = new BufferedImage(Style.WIDTH, Frame.TOP + height + BELOW, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = Style.pen(image);
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setFont(Style.titleFont());
        Frame.centre(pen, title, Style.WIDTH / 2, 34);
        pen.setFont(Style.tickFont());
        int left = 3 * MARGIN
                + rows.stream()
                        .mapToInt(pen.getFontMetrics()::stringWidth)
                        .max()
                        .orElse(0);
        Rectangle area = new Rectangle(left, Frame.TOP, Style.WIDTH - 3 * MARGIN - left, height);
        Frame frame = new Frame(area, axis, new Frame.Axis("", -0.5, rows.size() - 0.5));
        drawAxes(pen, frame);
        for (Item item : items) {
            if (axis.fraction(item.to()) >= 0 && axis.fraction(item.from()) <= 1) {
                draw(pen, item, frame.column(item.from()), frame.column(item.to()), frame.row(item.row()));
            }
        }
        drawLegend(pen, left, image.getHeight() - 2 * MARGIN);
        pen.dispose();
        return image;
    }

    private void drawAxes(Graphics2D pen, Frame frame) {
        Rectangle area = frame.area();
        int bottom = area.y + area.height;
        for (double tick : axis.ticks(area.width / 100)) {
            pen.setColor(new Color(Style.RULE));
            pen.drawLine(frame.column(tick), area.y, frame.column(tick), bottom);
            pen.setColor(new Color(Style.INK));
            Frame.centre(pen, axis.text(tick), frame.column(tick), bottom + 25);
        }
        for (int row = 0; row < rows.size(); row++) {
            String name = rows.get(row);
            pen.drawString(name, area.x - MARGIN - pen.getFontMetrics().stringWidth(name), frame.row(row) + 6);
        }
        pen.draw(area);
        pen.setFont(Style.labelFont());
        Frame.centre(pen, axis.label(), area.x + area.width / 2, bottom + 54);
    }

    private void drawLegend(Graphics2D pen, int left, int middle) {
        pen.setFont(Style.tickFont());
        int x = left;
        Map<Look, Item> samples = new EnumMap<>(Look.class);
        items.forEach(item -> samples.putIfAbsent(item.look(), item));
        for (Item sample : samples.values()) {
            String series = sample.series();
            draw(pen, sample, x, x + BAR, middle);
            pen.setColor(new Color(Style.INK));
            pen.drawString(series, x + BAR + 8, middle + 6);
            x += pen.getFontMetrics().stringWidth(series) + 3 * BAR;
        }
    }

    private static void draw(Graphics2D pen, Item item, int from, int to, int middle) {
        pen.setColor(
                item.look() == Look.BAR
                        ? Style.series(5)
                        : item.look() == Look.ACCENT ? Style.series(1) : new Color(Style.INK));
        pen.setStroke(new BasicStroke(2));
        int centre = (from + to) / 2;
        switch (item.look()) {
            case BAR -> pen.fillRect(from, middle - BAR / 2, Math.max(1, to - from), BAR);
            case ACCENT -> pen.fillRect(from, middle - BAR / 4, Math.max(1, to - from), BAR / 2);
            case STROKE -> pen.drawLine(centre, middle - BAR / 2 - 2, centre, middle + BAR / 2 + 2);
            case RING -> pen.drawOval(centre - 6, middle - 6, 12, 12);
        }
    }

    private SpanPlot add(String series, Look look, double from, double to) {
        items.add(new Item(rows.size() - 1, series, look, from, to));
        return this;
    }
}
