package org.mortl.internal.experiments.exhibit;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.mortl.internal.io.file.AtomicFiles;
import org.mortl.internal.report.Figure;

/**
 * One figure of the paper. The page shows its panels one by one, and its file has them side by side.
 *
 * @param name the file's name, without the extension
 * @param columns how many panels the file has in a row
 * @param panels row after row
 */
public record Plate(String name, int columns, List<? extends Figure> panels) implements Figure {
    public static Plate of(String name, Figure only) {
        return new Plate(name, 1, List.of(only));
    }

    @Override
    public String title() {
        return name;
    }

    @Override
    public BufferedImage draw() {
        List<BufferedImage> images = panels.stream().map(Figure::draw).toList();
        int width = images.stream().mapToInt(BufferedImage::getWidth).max().orElseThrow();
        int height = images.stream().mapToInt(BufferedImage::getHeight).max().orElseThrow();
        int rows = (images.size() + columns - 1) / columns;
        BufferedImage sheet = new BufferedImage(columns * width, rows * height, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = sheet.createGraphics();
        pen.setColor(Color.WHITE);
        pen.fillRect(0, 0, sheet.getWidth(), sheet.getHeight());
        for (int k = 0; k < images.size(); k++) {
            pen.drawImage(images.get(k), k % columns * width, k / columns * height, null);
        }
        pen.dispose();
        return sheet;
    }

    /** Draws the plates on all cores, and writes each as a PNG file. */
    public static void save(List<Plate> plates, Path folder) {
        List<Optional<byte[]>> images = plates.parallelStream().map(Plate::png).toList();
        for (int k = 0; k < plates.size(); k++) {
            Path file = folder.resolve(plates.get(k).name() + ".png");
            images.get(k).ifPresent(bytes -> AtomicFiles.write(file, out -> out.write(bytes)));
        }
    }
}
