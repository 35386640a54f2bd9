package org.mortl.internal.report;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Polygon;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mortl.api.Grid;
import org.mortl.api.Traces;

/** Values on a grid, in colour, with the second axis downwards. The work depends on the pixels, not on the grid. */
public final class FieldImage implements Figure {
    private static final int WIDEST = Style.WIDTH - Frame.LEFT - Frame.RIGHT;
    private static final int TALLEST = Style.HEIGHT - Frame.TOP - Frame.BOTTOM;
    private static final int NARROWEST = 64;

    /** A gather's colours saturate at this share of its largest sample, so that later arrivals show. */
    private static final double GATHER_CLIP = 0.3;

    private final String title;
    private final Grid grid;
    private final String valueLabel;
    private final List<double[]> sources = new ArrayList<>();
    private final List<double[]> receivers = new ArrayList<>();
    private String xLabel = "x (m)";
    private String zLabel = "depth (m)";
    private boolean trueAspect = true;
    private Optional<ColourScale> scale = Optional.empty();

    /** A field in space, in true aspect. One with both signs gets a diverging scale, any other a perceptual one. */
    public FieldImage(String title, Grid grid, String valueLabel) {
        this.title = title;
        this.grid = grid;
        this.valueLabel = valueLabel;
    }

    /** Traces side by side, with time downwards. */
    public static FieldImage gather(String title, Traces traces, String valueLabel) {
        return gather(title, traces, valueLabel, traces);
    }

    /** Traces side by side, in the colours that suit {@code reference}, so that two gathers can be compared. */
    public static FieldImage gather(String title, Traces traces, String valueLabel, Traces reference) {
        int[] receivers = spread(traces.receiverCount(), WIDEST);
        int[] samples = spread(traces.time().count(), 2 * TALLEST);
        // Each trace is a stripe of its own: nothing was recorded between two receivers.
        double[] x = new double[2 * receivers.length];
        double[] values = new double[x.length * samples.length];
        for (int column = 0; column < x.length; column++) {
            double[] trace = traces.values()[receivers[column / 2]];
            x[column] = receivers[column / 2] + (column % 2 == 0 ? 0.5 : 1.5 - 1e-6);
            for (int row = 0; row < samples.length; row++) {
                values[row * x.length + column] = trace[samples[row]];
            }
        }
        double[] times = Arrays.stream(samples).mapToDouble(traces.time()::at).toArray();
        double peak = Arrays.stream(reference.values())
                .mapToDouble(FieldImage::peak)
                .max()
                .orElse(0);
        return new FieldImage(title, new Grid(x, times, values), valueLabel)
                .axes("receiver", "time (s)")
                .signed(GATHER_CLIP * peak);
    }

    /** Names axes that are not lengths; the image then fills its frame. */
    public FieldImage axes(String across, String down) {
        xLabel = across;
        zLabel = down;
        trueAspect = false;
        return this;
    }

    /** Uses the diverging scale, centred on 0, whatever signs the values have. */
    public FieldImage signed() {
        return signed(peak(grid.values()));
    }

    /** Uses the diverging scale from −limit to limit. */
    public FieldImage signed(double limit) {
        scale = Optional.of(ColourScale.diverging(limit));
        return this;
    }

    /** Uses the perceptual scale over a given range, so that two images can be compared. */
    public FieldImage range(double low, double high) {
        scale = Optional.of(ColourScale.perceptual(low, high));
        return this;
    }

    /** Marks sources with stars and receivers with triangles; positions are [x, z]. */
    public FieldImage survey(List<double[]> sourcePositions, List<double[]> receiverPositions) {
        sources.addAll(sourcePositions);
        receivers.addAll(receiverPositions);
        return this;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public BufferedImage draw() {
        Frame frame = frame();
        Rectangle area = frame.area();
        ColourScale colours = scale.orElseGet(this::naturalScale);
        BufferedImage image =
                new BufferedImage(Style.WIDTH, Frame.TOP + area.height + Frame.BOTTOM, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = Style.pen(image);
        image.getRaster().setDataElements(area.x, area.y, area.width, area.height, pixels(frame, colours));
        pen.setFont(Style.titleFont());
        Frame.centre(pen, title, Style.WIDTH / 2, 32);
        frame.drawAxes(pen);
        frame.drawColourBar(pen, colours, valueLabel);
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        mark(pen, frame, receivers, new double[] {7, 7, 7}, Color.WHITE);
        mark(pen, frame, sources, new double[] {5, 13, 5, 13, 5, 13, 5, 13, 5, 13}, new Color(0xff3b30));
        pen.dispose();
        return image;
    }

    private Frame frame() {
        Frame.Axis across = axis(xLabel, grid.x());
        Frame.Axis down = axis(zLabel, grid.z());
        double aspect = (across.to() - across.from()) / (down.to() - down.from());
        int width = trueAspect ? (int) Math.max(NARROWEST, Math.min(WIDEST, TALLEST * aspect)) : WIDEST;
        int height = trueAspect ? (int) Math.max(NARROWEST, Math.min(TALLEST, WIDEST / aspect)) : TALLEST;
        return new Frame(new Rectangle(Frame.LEFT + (WIDEST - width) / 2, Frame.TOP, width, height), across, down);
    }

    private static Frame.Axis axis(String label, double[] lines) {
        double pad = lines.length == 1 ? 0.5 : 0;
        return new Frame.Axis(label, lines[0] - pad, lines[lines.length - 1] + pad);
    }

    private ColourScale naturalScale() {
        var range = Arrays.stream(grid.values()).filter(Double::isFinite).summaryStatistics();
        return range.getCount() == 0 || (range.getMin() < 0 && range.getMax() > 0)
                ? ColourScale.diverging(peak(grid.values()))
                : ColourScale.perceptual(range.getMin(), range.getMax());
    }

    private int[] pixels(Frame frame, ColourScale colours) {
        double[] columns = places(grid.x(), frame.across(), frame.area().width);
        double[] rows = places(grid.z(), frame.down(), frame.area().height);
        int[] pixels = new int[columns.length * rows.length];
        for (int row = 0; row < rows.length; row++) {
            for (int column = 0; column < columns.length; column++) {
                pixels[row * columns.length + column] = colours.rgb(bilinear(columns[column], rows[row]));
            }
        }
        return pixels;
    }

    private double bilinear(double column, double row) {
        int left = (int) column;
        int top = (int) row;
        int right = Math.min(left + 1, grid.x().length - 1);
        int bottom = Math.min(top + 1, grid.z().length - 1);
        double upper = grid.at(left, top) + (column - left) * (grid.at(right, top) - grid.at(left, top));
        double lower = grid.at(left, bottom) + (column - left) * (grid.at(right, bottom) - grid.at(left, bottom));
        return upper + (row - top) * (lower - upper);
    }

    /** Each pixel's place among the grid's lines, as a fractional index. */
    private static double[] places(double[] lines, Frame.Axis axis, int pixels) {
        double[] places = new double[pixels];
        int line = 0;
        for (int pixel = 0; pixel < pixels && lines.length > 1; pixel++) {
            double at = axis.from() + (axis.to() - axis.from()) * (pixel + 0.5) / pixels;
            while (line < lines.length - 2 && lines[line + 1] <= at) {
                line++;
            }
            places[pixel] = line + (at - lines[line]) / (lines[line + 1] - lines[line]);
        }
        return places;
    }

    /** Draws a polygon of the given radii at each position, but for those that would cover the one before. */
    private static void mark(Graphics2D pen, Frame frame, List<double[]> positions, double[] radii, Color fill) {
        Rectangle last = new Rectangle();
        for (double[] position : positions) {
            Polygon shape = new Polygon();
            for (int k = 0; k < radii.length; k++) {
                double angle = 2 * Math.PI * k / radii.length;
                shape.addPoint(
                        frame.column(position[0]) + (int) Math.round(radii[k] * Math.sin(angle)),
                        frame.row(position[1]) + (int) Math.round(radii[k] * Math.cos(angle)));
            }
            if (!shape.getBounds().intersects(last)) {
                last = shape.getBounds();
                pen.setColor(fill);
                pen.fill(shape);
                pen.setColor(new Color(Style.INK));
                pen.draw(shape);
            }
        }
    }

    private static int[] spread(int count, int most) {
        int kept = Math.min(count, most);
        return IntStream.range(0, kept)
                .map(k -> (int) (k * (count - 1L) / Math.max(1, kept - 1)))
                .toArray();
    }

    private static double peak(double[] values) {
        double peak = 0;
        for (double value : values) {
            peak = Math.abs(value) > peak && Double.isFinite(value) ? Math.abs(value) : peak;
        }
        return peak;
    }
}
