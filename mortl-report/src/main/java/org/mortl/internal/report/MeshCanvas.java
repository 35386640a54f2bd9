package org.mortl.internal.report;

import com.google.common.primitives.Doubles;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.mortl.api.Numbers;
import org.mortl.internal.report.view.MeshView;

/** Nodal values in a view of a mesh. */
record MeshCanvas(MeshView view, double[] values) implements Canvas {
    private static final double OUTLINE = 0.35;
    private static final int ARROW = 34;

    @Override
    public Frame frame() {
        Rectangle area = new Rectangle(
                Frame.LEFT + (MeshView.WIDEST - view.width()) / 2, Frame.TOP, view.width(), view.height());
        return new Frame(area, axis(view.edge(0)), axis(view.edge(1)));
    }

    @Override
    public int[] pixels(ColourScale colours) {
        return paint(pixel -> colours.rgb(view.value(pixel, values)));
    }

    /** Lights and outlines the colours of the pixels that show the mesh. */
    int[] paint(IntUnaryOperator colour) {
        return IntStream.range(0, view.width() * view.height())
                .map(pixel -> {
                    int lit = view.covers(pixel) ? Style.mix(0, colour.applyAsInt(pixel), view.light(pixel)) : 0xffffff;
                    return view.isOutline(pixel) ? Style.mix(Style.INK, lit, OUTLINE) : lit;
                })
                .toArray();
    }

    /** A surface has no axes along its edges, but their directions and the size of the box around it. */
    @Override
    public void drawAxes(Graphics2D pen) {
        if (!view.isSolid()) {
            frame().drawAxes(pen);
            return;
        }
        int left = Frame.LEFT / 2;
        int row = Frame.TOP + view.height() + 10;
        pen.setFont(Style.tickFont());
        List<String> extents = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            double[] step = view.direction(axis);
            double[] along = view.geometry().coordinates()[axis];
            String name = view.geometry().axisName(axis);
            pen.drawLine(left, row, left + (int) (ARROW * step[0]), row + (int) (ARROW * step[1]));
            double reach = ARROW + 11 / Math.hypot(step[0], step[1]);
            Frame.centre(pen, name, left + (int) (reach * step[0]), row + 5 + (int) (reach * step[1]));
            extents.add(Numbers.brief(Doubles.max(along) - Doubles.min(along), 3));
        }
        Frame.centre(pen, String.join(" × ", extents) + " m", Frame.LEFT + MeshView.WIDEST / 2, row + 40);
    }

    private static Frame.Axis axis(MeshView.Edge edge) {
        return new Frame.Axis(edge.name() + " (m)", edge.from(), edge.to());
    }
}
