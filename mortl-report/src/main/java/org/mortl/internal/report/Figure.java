package org.mortl.internal.report;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A picture with a title, for a {@link Page} or a PNG file of its own. */
public interface Figure {
    /** What the picture shows. */
    String title();

    /** Draws the picture, title included. */
    BufferedImage draw();

    /** The picture as PNG; empty on a machine whose Java cannot draw text. */
    default Optional<byte[]> png() {
        if (!Style.canDraw()) {
            return Optional.empty();
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        // ImageIO's own stream would go through a temporary file.
        try (MemoryCacheImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(draw(), "png", stream);
        } catch (IOException e) {
            throw new IllegalStateException("writing to memory failed", e);
        }
        return Optional.of(bytes.toByteArray());
    }
}
