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
import org.mortl.internal.report.view.MeshView;

/** Values on a grid or on a mesh, in colour. */
public final class FieldImage implements Figure {

    /** A gather's colours saturate at this share of its largest sample, so that later arrivals show. */
    private static final double GATHER_CLIP = 0.3;

    /** A field that crosses zero by less than this share of its peak has one sign. */
    private static final double OVERSHOOT = 0.02;

    private static final int BAR = 8;

    private final String title;

    private final String valueLabel;
    private final List<double[]> sources = new ArrayList<>();
    private final List<double[]> receivers = new ArrayList<>();
    private int panelWidth;
    private Canvas canvas;
    private Optional<ColourScale> scale = Optional.empty();

    /** A field in space, in true aspect. One with both signs gets a diverging scale, any other a perceptual one. */
    public FieldImage(String title, Grid grid, String valueLabel) {
        this(title, new GridCanvas(grid, "x (m)", "depth (m)", true), valueLabel);
    }

    /** A field on the nodes of a mesh, in the same colours. */
    public FieldImage(String title, MeshView view, double[] nodal, String valueLabel) {
        this(view.titled(title), new MeshCanvas(view, nodal), valueLabel);
    }

    private FieldImage(String title, Canvas canvas, String valueLabel) {
        this.title = title;
        this.canvas = canvas;
        this.valueLabel = valueLabel;
    }

    /** Traces side by side, with time downwards. */
    public static FieldImage gather(String title, Traces traces, String valueLabel) {
        return gather(title, traces, valueLabel, traces);
    }

    /** Traces side by side, in the colours that suit {@code reference}, so that two gathers can be compared. */
    public static FieldImage gather(String title, Traces traces, String valueLabel, Traces reference) {
        int[] receivers = spread(traces.receiverCount(), GridCanvas.WIDEST);
        int[] samples = spread(traces.time().count(), 2 * GridCanvas.TALLEST);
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

    /** Names a grid's axes that are not lengths; the image then fills its frame. */
    public FieldImage axes(String across, String down) {
        if (canvas instanceof GridCanvas plain) {
            canvas = new GridCanvas(plain.grid(), across, down, false);
        }
        return this;
    }

    /** Uses the diverging scale, centred on 0, whatever signs the values have. */
    public FieldImage signed() {
        return signed(peak(canvas.values()));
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

    /** Parts a gather into panels of so many traces, and puts a bar over every other one, from the first. */
    public FieldImage panels(int traces) {
        panelWidth = traces;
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
        Frame frame = canvas.frame();
        Rectangle area = frame.area();
        ColourScale colours = scale.orElseGet(this::naturalScale);
        BufferedImage image =
                new BufferedImage(Style.WIDTH, Frame.TOP + area.height + Frame.BOTTOM, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = Style.pen(image);
        image.getRaster().setDataElements(area.x, area.y, area.width, area.height, canvas.pixels(colours));
        pen.setFont(Style.titleFont());
        Frame.centre(pen, title, Style.WIDTH / 2, 32);
        canvas.drawAxes(pen);
        markPanels(pen, frame);
        frame.drawColourBar(pen, colours, valueLabel);
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        mark(pen, frame, receivers, new double[] {7, 7, 7}, Color.WHITE);
        mark(pen, frame, sources, new double[] {5, 13, 5, 13, 5, 13, 5, 13, 5, 13}, new Color(0xff3b30));
        pen.dispose();
        return image;
    }

    private void markPanels(Graphics2D pen, Frame frame) {
        pen.setColor(new Color(Style.INK));
        for (double from = frame.across().from();
                panelWidth > 0 && from < frame.across().to();
                from += 2 * panelWidth) {
            int left = frame.column(from);
            int right = frame.column(Math.min(from + panelWidth, frame.across().to()));
            pen.fillRect(left, frame.area().y - BAR, right - left, BAR);
        }
    }

    private ColourScale naturalScale() {
        var range = Arrays.stream(canvas.values()).filter(Double::isFinite).summaryStatistics();
        double peak = peak(canvas.values());
        return range.getCount() == 0 || Math.min(-range.getMin(), range.getMax()) > OVERSHOOT * peak
                ? ColourScale.diverging(peak)
                : ColourScale.perceptual(range.getMin(), range.getMax());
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
