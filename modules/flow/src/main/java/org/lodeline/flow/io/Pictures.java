package org.lodeline.flow.io;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Iterator;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.lodeline.flow.Memory;
import org.lodeline.survey.DataException;

/** Reads pictures, checking their size first. */
public final class Pictures {
    private Pictures() {}

    /**
     * Reads a picture, and closes its stream.
     *
     * @param file what a message calls it
     * @param bytesPerPixel the memory that the caller needs
     */
    public static BufferedImage read(ImageInputStream stream, String file, int bytesPerPixel) throws IOException {
        try (ImageInputStream in = stream) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                throw new DataException(file + ": this is no image that Java reads; save it as PNG");
            }
            ImageReader reader = readers.next();
            try {
                reader.setInput(in, true, true);
                Memory.requireForGrid(
                        reader.getWidth(0), reader.getHeight(0), bytesPerPixel, "cut or resample " + file + " first");
                return reader.read(0);
            } catch (IIOException
                    | IllegalArgumentException
                    | IndexOutOfBoundsException
                    | NegativeArraySizeException e) {
                throw new DataException(file + ": the image is cut short or damaged; copy it again", e);
            } finally {
                reader.dispose();
            }
        }
    }
}
