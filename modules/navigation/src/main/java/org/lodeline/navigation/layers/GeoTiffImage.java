package org.lodeline.navigation.layers;

import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.RenderedImage;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.geotools.api.metadata.spatial.PixelOrientation;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.EngineeringCRS;
import org.geotools.coverage.GridSampleDimension;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.gce.geotiff.GeoTiffReader;
import org.geotools.referencing.CRS;
import org.geotools.referencing.wkt.Formattable;
import org.geotools.util.factory.Hints;
import org.jspecify.annotations.Nullable;
import org.lodeline.flow.Memory;
import org.lodeline.geodesy.EpsgDatabase;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Layer;

/** Reads a GeoTIFF as a picture or a grid of depths. Unlike a survey's grid, it may be turned and in any system. */
final class GeoTiffImage {
    private GeoTiffImage() {}

    static Layer read(String name, Path file, Optional<String> givenCrs) {
        System.setProperty("com.sun.media.jai.disableMediaLib", "true");
        EpsgDatabase.open();
        ImageIO.scanForPlugins();
        try {
            GeoTiffReader reader =
                    new GeoTiffReader(file.toFile(), new Hints(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, true));
            try {
                return read(name, file, reader, givenCrs);
            } finally {
                reader.dispose();
            }
        } catch (DataException e) {
            throw e;
        } catch (IOException | FactoryException | RuntimeException e) {
            throw new DataException(
                    file + ": the TIFF is damaged, or has neither GeoTIFF tags nor a world file; export it again", e);
        }
    }

    private static Layer read(String name, Path file, GeoTiffReader reader, Optional<String> givenCrs)
            throws IOException, FactoryException {
        int columns = reader.getOriginalGridRange().getSpan(0);
        int rows = reader.getOriginalGridRange().getSpan(1);
        Memory.requireForGrid(columns, rows, Rasters.BYTES_PER_PIXEL, "cut or resample " + file + " first");
        GridCoverage2D coverage = reader.read(null);
        try {
            AffineTransform toMap =
                    (AffineTransform) coverage.getGridGeometry().getGridToCRS2D(PixelOrientation.CENTER);
            Layer.Pixels pixels = new Layer.Pixels(
                    columns,
                    rows,
                    toMap.getTranslateX(),
                    toMap.getTranslateY(),
                    toMap.getScaleX(),
                    toMap.getShearY(),
                    toMap.getShearX(),
                    toMap.getScaleY());
            String crs = givenCrs.isPresent() ? givenCrs.get() : text(coverage.getCoordinateReferenceSystem());
            RenderedImage image = coverage.getRenderedImage();
            if (!Rasters.holdsValues(image)) {
                WritableRaster copy = image.getColorModel().createCompatibleWritableRaster(columns, rows);
                copy.setRect(image.getData());
                return Rasters.picture(
                        name,
                        new Layer.Source(Layer.Kind.PICTURE, file.toString(), crs, pixels),
                        new BufferedImage(image.getColorModel(), copy, false, null));
            }
            double noData =
                    reader.getMetadata().hasNoData() ? reader.getMetadata().getNoData() : Double.NaN;
            GridSampleDimension band = coverage.getSampleDimension(0);
            return Rasters.grid(
                    name,
                    new Layer.Source(Layer.Kind.GRID, file.toString(), crs, pixels),
                    image.getData(),
                    number -> (float) number == (float) noData
                            ? Double.NaN
                            : number * band.getScale() + band.getOffset());
        } finally {
            coverage.dispose(true);
        }
    }

    private static @Nullable String text(CoordinateReferenceSystem system) throws FactoryException {
        if (system instanceof EngineeringCRS) {
            return null;
        }
        Integer code = CRS.lookupEpsgCode(system, false);
        return code == null ? ((Formattable) system).toWKT(Formattable.SINGLE_LINE, false) : "EPSG:" + code;
    }
}
