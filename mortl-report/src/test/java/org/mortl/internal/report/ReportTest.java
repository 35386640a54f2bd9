package org.mortl.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.mortl.api.Grid;
import org.mortl.api.Sampling;
import org.mortl.api.Traces;

class ReportTest {
    @Test
    void textStaysText() {
        String text = "<script>\"&";
        double[] unit = {0, 1};
        String html = new Page(text, text)
                .keyFigures(List.of(new Page.KeyFigure(text, text)))
                .warnings(List.of(text))
                .section(text)
                .text(text)
                .table(List.of(text), List.of(List.of(text)))
                .bars(Map.of(text, 1.0), text)
                .figures(List.of(new LinePlot(text, text, text).line(text, unit, unit)))
                .html();
        assertThat(html).doesNotContain("<script", "http:", "https:").contains("&lt;script&gt;&quot;&amp;");
    }

    @Test
    void aFieldHasTrueAspectWithDepthDownwardsOnAnUnevenGrid() {
        Assumptions.assumeTrue(Page.canDraw());
        // Positive in the top quarter of a domain twice as wide as deep, and negative below.
        Grid grid =
                new Grid(new double[] {0, 8}, new double[] {0, 1, 1.001, 4}, new double[] {1, 1, 1, 1, -1, -1, -1, -1});
        BufferedImage image = new FieldImage("", grid, "").draw();
        Rectangle red = extent(image, colour -> colour.getRed() > 2 * colour.getBlue());
        Rectangle blue = extent(image, colour -> colour.getBlue() > 2 * colour.getRed());
        assertThat(red.y).isLessThan(blue.y);
        assertThat(red.height).isBetween(78, 81);
        assertThat(red.height + blue.height).isBetween(316, 320);
    }

    @Test
    void aMapKeepsItsAngles() {
        Assumptions.assumeTrue(Page.canDraw());
        BufferedImage image = new LinePlot("", "", "")
                .toScale()
                .line("a", new double[] {0, 3000}, new double[] {0, 4000})
                .draw();
        int[] pixels = image.getRGB(0, 0, Style.WIDTH, Style.HEIGHT, null, 0, Style.WIDTH);
        int[] line = IntStream.range(0, pixels.length)
                .filter(at -> pixels[at] == Style.series(0).getRGB())
                .toArray();
        int top = line[0];
        int bottom = line[line.length - 1];
        int across = top % Style.WIDTH - bottom % Style.WIDTH;
        int down = bottom / Style.WIDTH - top / Style.WIDTH;
        assertThat((double) across / down).isCloseTo(0.75, within(0.02));
    }

    @Test
    void zeroIsWhiteOnTheDivergingScale() {
        assertThat(ColourScale.diverging(3).rgb(0)).isEqualTo(0xffffff);
        assertThat(ColourScale.diverging(0).rgb(0)).isEqualTo(0xffffff);
    }

    @Test
    void ticksAreRoundAndInside() {
        assertThat(new Frame.Axis("", -0.31, 0.31).ticks(7)).containsExactly(-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3);
        assertThat(new Frame.Axis("", 0, 9980).ticks(5)).containsExactly(0, 2000, 4000, 6000, 8000);
    }

    @Test
    void anAxisKeepsOneNotation() {
        assertThat(Frame.tickLabel(5e-4, 2e-3)).isEqualTo("0.0005");
        assertThat(Frame.withExponent(0.01)).isEqualTo("1e-2");
        assertThat(Frame.withExponent(2.5e-12)).isEqualTo("2.5e-12");
    }

    @Test
    void thinningKeepsEveryPeak() {
        double[] y = new double[100_000];
        y[31_337] = 5;
        y[77_001] = -2;
        int[] kept = Thinning.extremes(IntStream.range(0, y.length).toArray(), y, 100);
        assertThat(kept)
                .hasSizeLessThanOrEqualTo(202)
                .contains(0, 31_337, 77_001, 99_999)
                .isSorted();
    }

    @Test
    void degenerateDataStillGiveAPicture() throws IOException {
        Assumptions.assumeTrue(Page.canDraw());
        double[] zeros = {0, 0};
        double[] unit = {0, 1};
        List<Figure> figures = List.of(
                new LinePlot("flat", "x", "y").line("zero", unit, zeros),
                new LinePlot("empty", "x", "y").logY().line("zero", unit, zeros),
                new LinePlot("one point", "x", "y").logX().logY().line("one", unit, unit),
                new LinePlot("tiny", "x", "y").line("tiny", unit, new double[] {0, 1e-310}),
                new LinePlot("rounding", "x", "y").line("rounding", unit, new double[] {1, 1 + 2e-16}),
                new FieldImage("point", new Grid(new double[] {1}, new double[] {1}, new double[] {Double.NaN}), "u"),
                FieldImage.gather("steady", new Traces(new Sampling(1, 1, 0), new double[][] {{0}}), "u"));
        for (Figure figure : figures) {
            BufferedImage image =
                    ImageIO.read(new ByteArrayInputStream(figure.png().orElseThrow()));
            assertThat(image.getWidth()).as(figure.title()).isEqualTo(Style.WIDTH);
        }
    }

    /** The rows of the image's middle column that pass the test. */
    private static Rectangle extent(BufferedImage image, Predicate<Color> test) {
        int[] rows = IntStream.range(Frame.TOP, image.getHeight() - Frame.BOTTOM)
                .filter(row -> test.test(new Color(image.getRGB(Style.WIDTH / 2, row))))
                .toArray();
        return new Rectangle(0, rows[0], 1, rows.length);
    }
}
