package org.mortl.internal.report;

import com.google.common.base.Ascii;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.api.Drawing;
import org.mortl.internal.report.view.MeshView;

/** A mesh's elements, with its regions in pale colours and its other groups in strong ones. */
public final class GroupsImage implements Figure {
    private static final int PLAIN = 0xeceff2;
    private static final double PALE = 0.62;
    private static final int LINE = 24;
    private static final int LONGEST_NAME = 13;
    /** Elements fade as their borders come to cover this share of the mesh, and then nothing else would show. */
    private static final double CROWDED = 0.75;

    private final MeshView view;
    private final List<Drawing.Group> groups;
    private final List<String> names;
    private final int dimension;

    /** In a plane view, or on a solid's surface. */
    public GroupsImage(MeshView view) {
        this.view = view;
        dimension = view.geometry().dimension();
        // Smaller groups lie on top of larger ones.
        groups = view.geometry().drawing().groups().stream()
                .filter(group -> !group.cells().isEmpty())
                .sorted(Comparator.comparingInt((Drawing.Group group) -> -dimension(group))
                        .thenComparingInt(group -> -group.cells().stream()
                                .mapToInt(Drawing.Cells::count)
                                .sum()))
                .toList();
        names = view.geometry().drawing().groups().stream()
                .filter(group -> !group.cells().isEmpty())
                .map(Drawing.Group::name)
                .distinct()
                .toList();
    }

    @Override
    public String title() {
        return view.titled(groups.isEmpty() ? "Mesh" : "Mesh and groups");
    }

    @Override
    public BufferedImage draw() {
        double[] regions = new double[view.geometry().nodeCount()];
        Arrays.fill(regions, -1);
        for (int k = 0; k < of(dimension).size(); k++) {
            int region = k;
            nodes(groups.get(k)).forEach(node -> regions[node] = region);
        }
        MeshCanvas canvas = new MeshCanvas(view, regions);
        Rectangle area = canvas.frame().area();
        int shown = Math.min(names.size(), MeshView.TALLEST / LINE);
        BufferedImage image = new BufferedImage(
                Style.WIDTH,
                Frame.TOP + Math.max(area.height + Frame.BOTTOM, (shown + 2) * LINE),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = Style.pen(image);
        image.getRaster().setDataElements(area.x, area.y, area.width, area.height, pixels(canvas));
        pen.setFont(Style.titleFont());
        Frame.centre(pen, title(), Style.WIDTH / 2, 32);
        canvas.drawAxes(pen);
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        legend(pen, area.x + area.width + 18, shown);
        pen.translate(area.x, area.y);
        pen.setStroke(new BasicStroke(4, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        Stream.concat(of(1).stream(), of(0).stream()).forEach(group -> stroke(pen, group));
        pen.dispose();
        return image;
    }

    private int[] pixels(MeshCanvas canvas) {
        List<Drawing.Group> facets = dimension == 3 ? of(2) : List.of();
        int[] marked = view.showing(facets.stream().map(Drawing.Group::cells).toList());
        int[] covered = IntStream.range(0, marked.length).filter(view::covers).toArray();
        double crowding = Arrays.stream(covered).filter(view::isBorder).count() / Math.max(1.0, covered.length);
        double ink = 0.55 * Math.max(0, 1 - crowding / CROWDED);
        int[] colours = groups.stream().mapToInt(this::colour).toArray();
        int[] facetColours = facets.stream().mapToInt(this::colour).toArray();
        return canvas.paint(pixel -> {
            int region = (int) Math.round(view.value(pixel, canvas.values()));
            int fill = marked[pixel] >= 0 ? facetColours[marked[pixel]] : region < 0 ? PLAIN : colours[region];
            return view.isBorder(pixel) ? Style.mix(fill, Style.INK, ink) : fill;
        });
    }

    /** Draws a group of lines or of points. */
    private void stroke(Graphics2D pen, Drawing.Group group) {
        pen.setColor(new Color(colour(group)));
        int[] nodes = nodes(group).toArray();
        int corners = dimension(group) + 1;
        for (int at = 0; at < nodes.length; at += corners) {
            double[] from = view.pixelOf(nodes[at]);
            double[] to = view.pixelOf(nodes[at + corners - 1]);
            if (view.shows(nodes[at]) && view.shows(nodes[at + corners - 1])) {
                pen.draw(
                        corners == 1
                                ? new Ellipse2D.Double(from[0] - 4, from[1] - 4, 8, 8)
                                : new Line2D.Double(from[0], from[1], to[0], to[1]));
            }
        }
    }

    private void legend(Graphics2D pen, int left, int shown) {
        pen.setFont(Style.tickFont());
        for (int k = 0; k < shown; k++) {
            String name = names.get(k);
            Drawing.Group group = groups.stream()
                    .filter(one -> one.name().equals(name))
                    .findFirst()
                    .orElseThrow();
            int thickness = dimension(group) >= 2 ? 16 : 6;
            int length = dimension(group) == 0 ? thickness : 18;
            pen.setColor(new Color(colour(group)));
            pen.fillRect(left + 9 - length / 2, Frame.TOP + k * LINE + 8 - thickness / 2, length, thickness);
            pen.setColor(new Color(Style.INK));
            pen.drawString(
                    Ascii.truncate(name, LONGEST_NAME + (MeshView.WIDEST - view.width()) / 20, "…"),
                    left + 25,
                    Frame.TOP + k * LINE + 14);
        }
        if (shown < names.size()) {
            pen.drawString("and " + (names.size() - shown) + " more", left, Frame.TOP + shown * LINE + 14);
        }
    }

    private int colour(Drawing.Group group) {
        int strong = Style.distinct(names.indexOf(group.name()));
        return dimension(group) == dimension ? Style.mix(strong, 0xffffff, PALE) : strong;
    }

    private List<Drawing.Group> of(int groupDimension) {
        return groups.stream()
                .filter(group -> dimension(group) == groupDimension)
                .toList();
    }

    private static int dimension(Drawing.Group group) {
        return group.cells().get(0).dimension();
    }

    private static IntStream nodes(Drawing.Group group) {
        return group.cells().stream().flatMapToInt(cells -> Arrays.stream(cells.nodes()));
    }
}
