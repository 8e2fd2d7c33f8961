package org.lodeline.gridding;

import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;
import javax.imageio.plugins.tiff.GeoTIFFTagSet;
import javax.imageio.plugins.tiff.TIFFDirectory;
import javax.imageio.plugins.tiff.TIFFField;
import javax.imageio.plugins.tiff.TIFFTag;
import javax.imageio.plugins.tiff.TIFFTagSet;
import javax.imageio.stream.FileImageOutputStream;
import javax.imageio.stream.ImageOutputStream;
import org.lodeline.flow.io.Dataset;
import org.lodeline.geodesy.Crs;
import org.lodeline.numerics.Bounds;
import org.lodeline.numerics.Grid;
import org.lodeline.numerics.GridGeometry;

/**
 * Writes GeoTIFF: one band of 32-bit floats, each pixel centred on its node, and NaN for no data. It uses Java's own
 * TIFF writer, because GeoTools' refuses a local grid.
 */
final class GeoTiffWriting {
    private static final TIFFTag GDAL_NO_DATA = new TIFFTag("GDAL_NODATA", 42113, 1 << TIFFTag.TIFF_ASCII);
    private static final TIFFTag GDAL_METADATA = new TIFFTag("GDAL_METADATA", 42112, 1 << TIFFTag.TIFF_ASCII);

    // Keys and values of the GeoTIFF standard.
    private static final char MODEL_TYPE = 1024;
    private static final char PROJECTED = 1;
    private static final char RASTER_TYPE = 1025;
    private static final char PIXEL_IS_AREA = 1;
    private static final char PROJECTED_SYSTEM = 3072;
    private static final char CITATION = 3073;
    private static final char USER_DEFINED = 32_767;

    /** Starts the citation in which ESRI's and GDAL's files give a system that has no code. */
    static final String WKT_MARK = "ESRI PE String = ";

    private GeoTiffWriting() {}

    static void write(Dataset.Raster raster, Path file) throws IOException {
        ImageWriter writer = javaTiffWriter();
        try (ImageOutputStream out = new FileImageOutputStream(file.toFile())) {
            writer.setOutput(out);
            writer.write(
                    new IIOImage(image(raster.grid().grid()), null, tags(raster).getAsMetadata()));
        } finally {
            writer.dispose();
        }
    }

    /** GeoTools registers another TIFF writer, which takes other metadata. */
    private static ImageWriter javaTiffWriter() {
        for (Iterator<ImageWriter> writers = ImageIO.getImageWritersByFormatName("tiff"); writers.hasNext(); ) {
            ImageWriter writer = writers.next();
            if (writer.getClass().getModule().equals(ImageIO.class.getModule())) {
                return writer;
            }
        }
        throw new IllegalStateException("This Java has no TIFF writer");
    }

    private static BufferedImage image(Grid grid) {
        GridGeometry geometry = grid.geometry();
        ColorModel grey = new ComponentColorModel(
                ColorSpace.getInstance(ColorSpace.CS_GRAY), false, false, Transparency.OPAQUE, DataBuffer.TYPE_FLOAT);
        WritableRaster pixels = grey.createCompatibleWritableRaster(geometry.columns(), geometry.rows());
        for (int row = 0; row < geometry.rows(); row++) {
            for (int column = 0; column < geometry.columns(); column++) {
                pixels.setSample(column, geometry.rows() - 1 - row, 0, grid.at(column, row));
            }
        }
        return new BufferedImage(grey, pixels, false, null);
    }

    private static TIFFDirectory tags(Dataset.Raster raster) {
        GeoTIFFTagSet geo = GeoTIFFTagSet.getInstance();
        TIFFDirectory tags = new TIFFDirectory(
                new TIFFTagSet[] {
                    BaselineTIFFTagSet.getInstance(), geo, new TIFFTagSet(List.of(GDAL_NO_DATA, GDAL_METADATA))
                },
                null);
        GridGeometry geometry = raster.grid().geometry();
        Bounds area = geometry.pixelBounds();
        tags.addTIFFField(numbers(GeoTIFFTagSet.TAG_MODEL_PIXEL_SCALE, geometry.cellEast(), geometry.cellNorth(), 0));
        tags.addTIFFField(numbers(GeoTIFFTagSet.TAG_MODEL_TIE_POINT, 0, 0, 0, area.west(), area.north(), 0));
        String crs = raster.crs();
        if (crs != null && crs.matches("EPSG:\\d{1,5}") && code(crs) < USER_DEFINED) {
            tags.addTIFFField(geoKeys(PROJECTED, PROJECTED_SYSTEM, 0, 1, code(crs)));
        } else if (crs != null) {
            // The tag holds ASCII, and a bar ends its text.
            String citation = WKT_MARK + Crs.of(crs).wkt().replaceAll("[^ -{]", "_") + "|";
            tags.addTIFFField(
                    geoKeys(USER_DEFINED, CITATION, GeoTIFFTagSet.TAG_GEO_ASCII_PARAMS, citation.length(), 0));
            tags.addTIFFField(text(geo.getTag(GeoTIFFTagSet.TAG_GEO_ASCII_PARAMS), citation));
        }
        tags.addTIFFField(text(GDAL_NO_DATA, "nan"));
        String unit = raster.grid().unit();
        if (unit.matches("[A-Za-z0-9/^ ]+")) {
            tags.addTIFFField(text(
                    GDAL_METADATA,
                    "<GDALMetadata><Item name=\"UNITTYPE\" sample=\"0\" role=\"unittype\">"
                            + unit
                            + "</Item></GDALMetadata>"));
        }
        return tags;
    }

    private static int code(String crs) {
        return Integer.parseInt(crs.substring("EPSG:".length()));
    }

    /** A header of version and count, then for each key: its id, the tag that holds it or 0, a count, and its value. */
    private static TIFFField geoKeys(char model, char systemKey, int tag, int count, int value) {
        char[] keys = {
            1,
            1,
            0,
            3,
            MODEL_TYPE,
            0,
            1,
            model,
            RASTER_TYPE,
            0,
            1,
            PIXEL_IS_AREA,
            systemKey,
            (char) tag,
            (char) count,
            (char) value
        };
        return new TIFFField(
                GeoTIFFTagSet.getInstance().getTag(GeoTIFFTagSet.TAG_GEO_KEY_DIRECTORY),
                TIFFTag.TIFF_SHORT,
                keys.length,
                keys);
    }

    private static TIFFField numbers(int tag, double... values) {
        return new TIFFField(GeoTIFFTagSet.getInstance().getTag(tag), TIFFTag.TIFF_DOUBLE, values.length, values);
    }

    private static TIFFField text(TIFFTag tag, String value) {
        return new TIFFField(tag, TIFFTag.TIFF_ASCII, 1, new String[] {value});
    }
}
