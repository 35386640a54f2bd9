package org.mortl.internal.report;

import com.google.common.base.Preconditions;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.Circle;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Curves and markers on two axes. Points that an axis cannot show, such as zero on a log scale, are left out. */
public final class LinePlot implements Figure {
    private static final float LINE_WIDTH = 2.4f;
    private static final int CROWD = 40;
    private static final int MOST_DOTS = 3000;
    private static final double UNEVEN = 0.382;

    private final String title;
    private final String xLabel;
    private final String yLabel;
    private final List<Series> series = new ArrayList<>();
    private boolean logX;
    private boolean logY;
    private boolean toScale;

    private enum Look {
        LINE,
        DASHED,
        MARKERS,
        DOTS,
        MARKED_LINE,
        BAND
    }

    private record Series(String name, double[] x, double[] y, Look look) {}

    /** A small circle: XChart has one size for all markers. */
    private static final class Dot extends Circle {
        @Override
        public void paint(Graphics2D pen, double x, double y, int size) {
            super.paint(pen, x, y, size / 3);
        }
    }

    /** An empty plot. The labels should carry their units, as in {@code time (s)}. */
    public LinePlot(String title, String xLabel, String yLabel) {
        this.title = title;
        this.xLabel = xLabel;
        this.yLabel = yLabel;
    }

    /** Makes the horizontal axis logarithmic. */
    public LinePlot logX() {
        logX = true;
        return this;
    }

    /** Makes the vertical axis logarithmic. */
    public LinePlot logY() {
        logY = true;
        return this;
    }

    /** Gives a unit the same length along both axes, as on a map. */
    public LinePlot toScale() {
        toScale = true;
        return this;
    }

    /** Adds a solid curve. Each series needs a name of its own. */
    public LinePlot line(String name, double[] x, double[] y) {
        return add(new Series(name, x, y, Look.LINE));
    }

    /** Adds a dashed curve, which stays visible on top of a solid one. */
    public LinePlot dashed(String name, double[] x, double[] y) {
        return add(new Series(name, x, y, Look.DASHED));
    }

    /** Adds markers alone. */
    public LinePlot markers(String name, double[] x, double[] y) {
        return add(new Series(name, x, y, Look.MARKERS));
    }

    /** Adds measurements: markers, which are small and thinned out if they are many. */
    public LinePlot dots(String name, double[] x, double[] y) {
        return add(new Series(name, x, y, Look.DOTS));
    }

    /** Shades the area between two curves. */
    public LinePlot band(String name, double[] x, double[] lower, double[] upper) {
        int[] kept = IntStream.range(0, x.length)
                .filter(i -> shows(lower[i], logY) && shows(upper[i], logY))
                .toArray();
        int[] back = kept.clone();
        Ints.reverse(back);
        return add(new Series(
                name,
                Doubles.concat(pick(x, kept), pick(x, back)),
                Doubles.concat(pick(upper, kept), pick(lower, back)),
                Look.BAND));
    }

    /** Adds markers joined by a line. */
    public LinePlot markedLine(String name, double[] x, double[] y) {
        return add(new Series(name, x, y, Look.MARKED_LINE));
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public BufferedImage draw() {
        XYChart chart = new XYChart(Style.WIDTH, Style.HEIGHT);
        chart.setTitle(title);
        chart.setXAxisTitle(xLabel);
        chart.setYAxisTitle(yLabel);
        style(chart.getStyler());
        for (int index = 0; index < series.size(); index++) {
            plot(chart, series.get(index), Style.series(index));
        }
        BufferedImage image = new BufferedImage(Style.WIDTH, Style.HEIGHT, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = Style.pen(image);
        if (series.stream().anyMatch(one -> visible(one).length > 0)) {
            roundTicks(chart);
            if (toScale) {
                widen(chart, pen);
            }
            chart.paint(pen, Style.WIDTH, Style.HEIGHT);
        } else {
            pen.setFont(Style.labelFont());
            Frame.centre(pen, title + ": nothing to show", Style.WIDTH / 2, Style.HEIGHT / 2);
        }
        pen.dispose();
        return image;
    }

    /**
     * XChart knows its plot's size only once it has painted it, and its labels change that size, so this takes two
     * tries.
     */
    private void widen(XYChart chart, Graphics2D pen) {
        DoubleSummaryStatistics x = extent(Series::x);
        DoubleSummaryStatistics y = extent(Series::y);
        double width = Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin());
        double height = width;
        for (int pass = 0; width > 0; pass++) {
            double left = (x.getMin() + x.getMax() - width) / 2;
            double bottom = (y.getMin() + y.getMax() - height) / 2;
            chart.getStyler()
                    .setXAxisMin(left)
                    .setXAxisMax(left + width)
                    .setYAxisMin(bottom)
                    .setYAxisMax(bottom + height);
            if (pass == 2) {
                return;
            }
            chart.paint(pen, Style.WIDTH, Style.HEIGHT);
            double aspect = (chart.getScreenXFromChart(left + width) - chart.getScreenXFromChart(left))
                    / (chart.getScreenYFromChart(bottom) - chart.getScreenYFromChart(bottom + height));
            width = Math.max(x.getMax() - x.getMin(), aspect * (y.getMax() - y.getMin()));
            height = width / aspect;
        }
    }

    /** XChart rounds its ticks to ten decimals, so small values are drawn in a unit of their own size. */
    private double unitOfY() {
        DoubleSummaryStatistics y = extent(Series::y);
        double size = Math.max(-y.getMin(), y.getMax());
        return logY || toScale || !(size >= Double.MIN_NORMAL && size < 1)
                ? 1
                : Math.pow(10, Math.floor(Math.log10(size)));
    }

    private DoubleSummaryStatistics extent(Function<Series, double[]> axis) {
        return series.stream()
                .map(axis)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
    }

    private LinePlot add(Series one) {
        Preconditions.checkArgument(one.x().length == one.y().length, "%s has unequal x and y", one.name());
        series.add(one);
        return this;
    }

    private void plot(XYChart chart, Series one, Color colour) {
        int[] points = visible(one);
        if (points.length == 0) {
            return;
        }
        boolean scattered = one.look() == Look.MARKERS || one.look() == Look.DOTS;
        boolean marked = scattered || one.look() == Look.MARKED_LINE || points.length == 1;
        // Keeping the extremes of noise would draw it wider than it is.
        int stride = one.look() == Look.DOTS ? 1 + points.length / MOST_DOTS : 1;
        int[] kept = marked
                ? IntStream.iterate(0, k -> k < points.length, k -> k + stride)
                        .map(k -> points[k])
                        .toArray()
                : Thinning.extremes(points, one.y(), Style.WIDTH / 2);
        double unit = unitOfY();
        XYSeries drawn = chart.addSeries(
                one.name(),
                pick(one.x(), kept),
                Arrays.stream(pick(one.y(), kept)).map(y -> y / unit).toArray());
        float[] dashes = one.look() == Look.DASHED ? new float[] {9, 6} : null;
        drawn.setLineStyle(new BasicStroke(LINE_WIDTH, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, dashes, 0));
        drawn.setLineColor(colour);
        drawn.setMarkerColor(colour);
        // A crowd of full markers would hide the few that are drawn among them.
        drawn.setMarker(
                !marked
                        ? SeriesMarkers.NONE
                        : (toScale || one.look() == Look.DOTS) && points.length > CROWD
                                ? new Dot()
                                : SeriesMarkers.CIRCLE);
        if (scattered) {
            drawn.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter);
        }
        if (one.look() == Look.BAND) {
            Color pale = new Color(Style.mix(colour.getRGB(), 0xffffff, 0.7));
            drawn.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.PolygonArea);
            drawn.setFillColor(pale);
            drawn.setLineColor(pale);
        }
    }

    /** XChart puts its ticks on the data if those are evenly spaced. One unseen point in between keeps them round. */
    private void roundTicks(XYChart chart) {
        for (Series one : series) {
            int[] points = visible(one);
            if (points.length > 1) {
                double[] x = {(1 - UNEVEN) * one.x()[points[0]] + UNEVEN * one.x()[points[1]]};
                double[] y = {((1 - UNEVEN) * one.y()[points[0]] + UNEVEN * one.y()[points[1]]) / unitOfY()};
                XYSeries unseen = chart.addSeries("\0", x, y);
                unseen.setMarker(SeriesMarkers.NONE);
                unseen.setShowInLegend(false);
                return;
            }
        }
    }

    private int[] visible(Series one) {
        return IntStream.range(0, one.x().length)
                .filter(i -> shows(one.x()[i], logX) && shows(one.y()[i], logY))
                .toArray();
    }

    /** One notation along the whole axis: a log axis with an end that needs an exponent has one on every tick. */
    private Function<Double, String> labels(Function<Series, double[]> axis, boolean logarithmic) {
        var sizes = series.stream()
                .map(axis)
                .flatMapToDouble(Arrays::stream)
                .filter(value -> shows(value, logarithmic))
                .map(Math::abs)
                .summaryStatistics();
        if (!logarithmic) {
            return tick -> Frame.tickLabel(tick, sizes.getMax());
        }
        boolean plain = Frame.isPlain(sizes.getMin()) && Frame.isPlain(sizes.getMax());
        return tick -> plain ? Frame.tickLabel(tick, 0) : Frame.withExponent(tick);
    }

    private static boolean shows(double value, boolean logarithmic) {
        return Double.isFinite(value) && (!logarithmic || value >= Double.MIN_NORMAL);
    }

    private static double[] pick(double[] values, int[] indices) {
        return Arrays.stream(indices).mapToDouble(i -> values[i]).toArray();
    }

    private void style(XYStyler styler) {
        styler.setLocale(Locale.ROOT);
        styler.setChartBackgroundColor(Color.WHITE);
        styler.setChartFontColor(new Color(Style.INK));
        styler.setChartPadding(14);
        styler.setChartTitlePadding(12);
        styler.setChartTitleFont(Style.titleFont());
        styler.setAxisTitleFont(Style.labelFont());
        styler.setAxisTickLabelsFont(Style.tickFont());
        styler.setPlotBorderColor(new Color(Style.INK));
        styler.setPlotGridLinesColor(new Color(Style.RULE));
        styler.setPlotGridLinesStroke(new BasicStroke(1));
        styler.setPlotContentSize(0.94);
        styler.setPlotMargin(0);
        styler.setAxisTicksLineVisible(false);
        styler.setMarkerSize(12);
        styler.setLegendVisible(series.size() > 1);
        styler.setLegendFont(Style.tickFont());
        styler.setLegendBorderColor(Color.WHITE);
        boolean fitsOneRow =
                series.stream().mapToInt(one -> one.name().length() + 6).sum() < 85;
        styler.setLegendPosition(fitsOneRow ? Styler.LegendPosition.OutsideS : Styler.LegendPosition.OutsideE);
        styler.setLegendLayout(fitsOneRow ? Styler.LegendLayout.Horizontal : Styler.LegendLayout.Vertical);
        styler.setXAxisTickMarkSpacingHint(130);
        styler.setYAxisTickMarkSpacingHint(70);
        styler.setXAxisLogarithmic(logX);
        styler.setYAxisLogarithmic(logY);
        styler.setXAxisTickLabelsFormattingFunction(labels(Series::x, logX));
        double unit = unitOfY();
        styler.setYAxisTickLabelsFormattingFunction(labels(Series::y, logY).compose(tick -> tick * unit));
    }
}
