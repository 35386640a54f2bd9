package org.mortl.internal.report;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.stream.LongStream;
import org.mortl.api.Numbers;

/**
 * The axes and colour bar around an image.
 *
 * @param area where the image lies, in pixels
 * @param across the horizontal axis
 * @param down the vertical axis, from the top
 */
record Frame(Rectangle area, Axis across, Axis down) {
    static final int LEFT = 100;
    static final int RIGHT = 160;
    static final int TOP = 56;
    static final int BOTTOM = 76;

    private static final int TICK = 6;
    private static final int ENOUGH_INTERVALS = 8;
    private static final int TICK_DIGITS = 7;
    private static final int BAR_GAP = 18;
    private static final int BAR_WIDTH = 20;

    /** A labelled interval. */
    record Axis(String label, double from, double to) {
        double fraction(double value) {
            return (value - from) / (to - from);
        }

        String text(double tick) {
            return tickLabel(tick, Math.max(Math.abs(from), Math.abs(to)));
        }

        /**
         * Multiples of 1, 2 or 5 times a power of ten, at most {@code most} intervals apart from end to end, if that
         * leaves two.
         */
        double[] ticks(int most) {
            if (to < from) {
                return new Axis(label, to, from).ticks(most);
            }
            double least = (to - from) / Math.max(2, most);
            if (!(least >= Double.MIN_NORMAL && Double.isFinite(least))) {
                return new double[0];
            }
            int exponent = (int) Math.floor(Math.log10(least));
            double leading = least / Math.pow(10, exponent);
            long digit = leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10;
            double step = digit * Math.pow(10, exponent);
            double[] ticks = LongStream.rangeClosed(
                            (long) Math.ceil(from / step - 1e-9), (long) Math.floor(to / step + 1e-9))
                    .mapToDouble(k -> BigDecimal.valueOf(k * digit, -exponent).doubleValue())
                    .toArray();
            // One tick alone gives no scale.
            return ticks.length < 2 && most < ENOUGH_INTERVALS ? ticks(most + 1) : ticks;
        }
    }

    int column(double x) {
        return area.x + (int) Math.round(across.fraction(x) * (area.width - 1));
    }

    int row(double z) {
        return area.y + (int) Math.round(down.fraction(z) * (area.height - 1));
    }

    void drawAxes(Graphics2D pen) {
        int bottom = area.y + area.height;
        pen.drawRect(area.x - 1, area.y - 1, area.width + 1, area.height + 1);
        pen.setFont(Style.tickFont());
        for (double tick : across.ticks(area.width / 70)) {
            pen.drawLine(column(tick), bottom, column(tick), bottom + TICK);
            centre(pen, across.text(tick), column(tick), bottom + 27);
        }
        int widest = 0;
        for (double tick : down.ticks(area.height / 45)) {
            widest = Math.max(widest, pen.getFontMetrics().stringWidth(down.text(tick)));
            pen.drawLine(area.x - TICK, row(tick), area.x - 1, row(tick));
            pen.drawString(
                    down.text(tick), area.x - 12 - pen.getFontMetrics().stringWidth(down.text(tick)), row(tick) + 6);
        }
        pen.setFont(Style.labelFont());
        centre(pen, across.label(), area.x + area.width / 2, bottom + 58);
        upright(pen, down.label(), area.x - Math.min(LEFT - 17, Math.max(LEFT - 28, widest + 20)));
    }

    void drawColourBar(Graphics2D pen, ColourScale scale, String label) {
        int left = area.x + area.width + BAR_GAP;
        for (int row = 0; row < area.height; row++) {
            pen.setColor(new Color(scale.rgb(scale.high() - (scale.high() - scale.low()) * (row + 0.5) / area.height)));
            pen.fillRect(left, area.y + row, BAR_WIDTH, 1);
        }
        pen.setColor(new Color(Style.INK));
        pen.drawRect(left, area.y - 1, BAR_WIDTH, area.height + 1);
        pen.setFont(Style.tickFont());
        Axis values = new Axis(label, scale.low(), scale.high());
        int widest = 0;
        for (double tick : values.ticks(area.height / 45)) {
            int row = area.y + (int) Math.round((1 - values.fraction(tick)) * (area.height - 1));
            pen.drawLine(left + BAR_WIDTH, row, left + BAR_WIDTH + TICK, row);
            pen.drawString(values.text(tick), left + BAR_WIDTH + 10, row + 6);
            widest = Math.max(widest, pen.getFontMetrics().stringWidth(values.text(tick)));
        }
        pen.setFont(Style.labelFont());
        upright(pen, label, left + BAR_WIDTH + widest + 38);
    }

    static void centre(Graphics2D pen, String text, int x, int baseline) {
        pen.drawString(text, x - pen.getFontMetrics().stringWidth(text) / 2, baseline);
    }

    private void upright(Graphics2D pen, String text, int baseline) {
        Graphics2D turned = (Graphics2D) pen.create();
        turned.translate(baseline, area.y + area.height / 2);
        turned.rotate(-Math.PI / 2);
        centre(turned, text, 0, 0);
        turned.dispose();
    }

    /** A tick's number, in one notation all along an axis whose largest magnitude is {@code size}; 0 if unknown. */
    static String tickLabel(double tick, double size) {
        String brief = Numbers.brief(Math.abs(tick) < 1e-12 * size ? 0 : tick, TICK_DIGITS);
        return isPlain(size) ? new BigDecimal(brief).toPlainString() : brief;
    }

    /** Whether numbers of this size read well without an exponent. */
    static boolean isPlain(double size) {
        return size >= 1e-3 && size < 1e7;
    }

    static String withExponent(double tick) {
        return new DecimalFormat("0.###E0", DecimalFormatSymbols.getInstance(Locale.ROOT))
                .format(tick)
                .replace('E', 'e');
    }
}
