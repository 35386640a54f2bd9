package org.mortl.internal.report;

import com.google.common.base.Suppliers;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.function.Supplier;

/** The look that all figures share. They are drawn larger than a page shows them, so that they stay sharp. */
final class Style {
    static final int WIDTH = 900;
    static final int HEIGHT = 560;
    static final int INK = 0x1f2933;
    static final int RULE = 0xdfe3e8;

    /** After Okabe and Ito, whose colours stay apart for colour-blind readers. */
    private static final int[] SERIES = {0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x333333};

    private static final int[] FURTHER = {0x6a3d9a, 0x7fa000, 0xb2182b, 0x444444};

    private static final Supplier<Boolean> CAN_DRAW = Suppliers.memoize(Style::tryText);

    private Style() {}

    static Color series(int index) {
        return new Color(SERIES[index % SERIES.length]);
    }

    /** As many colours as are asked for: the series' own, a few more, and then hues a golden angle apart. */
    static int distinct(int index) {
        return index < SERIES.length - 1
                ? SERIES[index]
                : index - SERIES.length + 1 < FURTHER.length
                        ? FURTHER[index - SERIES.length + 1]
                        : Color.HSBtoRGB((float) (0.381966 * index + 0.45), 0.8f, index % 2 == 0 ? 0.55f : 0.8f)
                                & 0xffffff;
    }

    /** The colour at a share of the way from one to another. */
    static int mix(int from, int to, double share) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            mixed |= (int) Math.round((1 - share) * (from >> shift & 0xff) + share * (to >> shift & 0xff)) << shift;
        }
        return mixed;
    }

    static Font titleFont() {
        return new Font(Font.SANS_SERIF, Font.BOLD, 22);
    }

    static Font labelFont() {
        return new Font(Font.SANS_SERIF, Font.PLAIN, 20);
    }

    static Font tickFont() {
        return new Font(Font.SANS_SERIF, Font.PLAIN, 17);
    }

    /** A pen on a white image. */
    static Graphics2D pen(BufferedImage image) {
        Graphics2D pen = image.createGraphics();
        pen.setColor(Color.WHITE);
        pen.fillRect(0, 0, image.getWidth(), image.getHeight());
        pen.setColor(new Color(INK));
        pen.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        return pen;
    }

    /** Whether this Java has fonts and the libraries to draw with. Small server images often have neither. */
    static boolean canDraw() {
        return CAN_DRAW.get();
    }

    private static boolean tryText() {
        try {
            Graphics2D pen = pen(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB));
            pen.setFont(tickFont());
            pen.drawString("0", 0, 0);
            pen.dispose();
            return true;
        } catch (VirtualMachineError e) {
            if (e instanceof InternalError) {
                return false;
            }
            throw e;
        } catch (RuntimeException | Error e) {
            // Each JDK reports a missing font system by a different throwable.
            return false;
        }
    }
}
