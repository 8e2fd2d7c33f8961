package org.lodeline.cartography;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.RenderedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.ImageHandlerBase64Encoder;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGGraphics2DIOException;
import org.lodeline.cartography.raster.FileHint;
import org.lodeline.flow.io.Output;
import org.lodeline.survey.DataException;

/** Writes a drawing as PNG or SVG. */
public final class PictureFile {
    private PictureFile() {}

    /** Returns whether a file is named as one of these pictures. */
    public static boolean isNameOfOne(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(png|svg)");
    }

    /**
     * Draws a page of some size, with so many pixels to each of its own if it is a PNG. The file's extension picks the
     * format.
     */
    public static void write(Output output, Dimension page, double scale, Consumer<Graphics2D> drawing) {
        if (output.path().toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
            SVGGraphics2D graphics = new SVGGraphics2D(svgContext(), false);
            graphics.setSVGCanvasSize(page);
            draw(graphics, page, drawing);
            output.write(file -> {
                try (Writer writer = Files.newBufferedWriter(file)) {
                    graphics.stream(writer, false, true);
                }
            });
            return;
        }
        BufferedImage picture = image(page, scale, drawing);
        output.write(file -> Files.write(file, png(picture)));
    }

    /** Returns a page as a picture, with so many pixels to each of its own. */
    public static BufferedImage image(Dimension page, double scale, Consumer<Graphics2D> drawing) {
        requireFonts();
        BufferedImage picture = new BufferedImage(
                (int) (scale * page.width + 1e-6), (int) (scale * page.height), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = picture.createGraphics();
        graphics.scale(scale, scale);
        draw(graphics, page, drawing);
        return picture;
    }

    /** Returns a picture's bytes as PNG. */
    public static byte[] png(BufferedImage picture) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(picture, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Fails with the remedy if Java has no fonts, as a server's often has not. */
    public static void requireFonts() {
        try {
            new Font(Font.SANS_SERIF, Font.PLAIN, 12).getNumGlyphs();
        } catch (LinkageError | InternalError | RuntimeException e) {
            throw new DataException(
                    "Java finds no fonts to letter a map with; install some, as with: apt-get install"
                            + " fontconfig fonts-dejavu-core libharfbuzz0b",
                    e);
        }
    }

    /** Draws a white page on graphics that go to a file. */
    public static void draw(Graphics2D graphics, Dimension page, Consumer<Graphics2D> drawing) {
        FileHint.set(graphics);
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, page.width, page.height);
        drawing.accept(graphics);
    }

    private static SVGGeneratorContext svgContext() {
        try {
            SVGGeneratorContext context = SVGGeneratorContext.createDefault(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument());
            context.setComment("Drawn by Lodeline");
            context.setPrecision(3);
            // Batik's own encoder is in a library that nothing else needs.
            context.setImageHandler(new ImageHandlerBase64Encoder() {
                @Override
                public void encodeImage(RenderedImage image, OutputStream bytes) throws SVGGraphics2DIOException {
                    try {
                        ImageIO.write(image, "png", bytes);
                    } catch (IOException e) {
                        throw new SVGGraphics2DIOException(e);
                    }
                }
            });
            return context;
        } catch (ParserConfigurationException e) {
            throw new AssertionError("Every Java runtime can build a document", e);
        }
    }
}
