package org.lodeline.gridding;

import java.awt.geom.AffineTransform;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.geotools.api.metadata.spatial.PixelOrientation;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.EngineeringCRS;
import org.geotools.coverage.GridSampleDimension;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.io.imageio.geotiff.codes.GeoTiffPCSCodes;
import org.geotools.gce.geotiff.GeoTiffReader;
import org.geotools.referencing.CRS;
import org.geotools.util.factory.Hints;
import org.jspecify.annotations.Nullable;
import org.lodeline.flow.Memory;
import org.lodeline.flow.io.Dataset;
import org.lodeline.geodesy.Crs;
import org.lodeline.geodesy.EpsgDatabase;
import org.lodeline.numerics.Grid;
import org.lodeline.numerics.GridGeometry;
import org.lodeline.survey.DataException;
import org.lodeline.survey.GridResult;

/** Reads GeoTIFF through GeoTools. It is apart from the service so that listing that loads no GeoTools. */
final class GeoTiffReading {
    private static final int BYTES_PER_NODE = 40;
    private static final String GDAL_METADATA_TAG = "42112";
    private static final Pattern UNIT = Pattern.compile("role=\"unittype\">([A-Za-z0-9/^ ]+)<");

    static {
        System.setProperty("com.sun.media.jai.disableMediaLib", "true");
        EpsgDatabase.open();
        // In the workbench, ImageIO has listed its plug-ins before GeoTools' were on the class path.
        ImageIO.scanForPlugins();
    }

    private GeoTiffReading() {}

    static Dataset.Raster read(Path file) throws IOException {
        GeoTiffReader reader =
                new GeoTiffReader(file.toFile(), new Hints(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, true));
        try {
            Memory.requireForGrid(
                    reader.getOriginalGridRange().getSpan(0),
                    reader.getOriginalGridRange().getSpan(1),
                    BYTES_PER_NODE,
                    "cut or resample " + file + " first");
            GridCoverage2D coverage = reader.read(null);
            try {
                double noData =
                        reader.getMetadata().hasNoData() ? reader.getMetadata().getNoData() : Double.NaN;
                return new Dataset.Raster(
                        new GridResult("grid", unit(reader), grid(file, coverage, noData)),
                        code(file, reader, coverage.getCoordinateReferenceSystem()));
            } finally {
                coverage.dispose(true);
            }
        } finally {
            reader.dispose();
        }
    }

    private static Grid grid(Path file, GridCoverage2D coverage, double noData) {
        if (coverage.getNumSampleDimensions() != 1) {
            throw DataException.in(
                    file,
                    "it is a picture of "
                            + coverage.getNumSampleDimensions()
                            + " bands; export the grid's values as one band");
        }
        if (!(coverage.getGridGeometry().getGridToCRS2D(PixelOrientation.CENTER) instanceof AffineTransform toMap)
                || toMap.getShearX() != 0
                || toMap.getShearY() != 0
                || toMap.getScaleX() <= 0) {
            throw DataException.in(file, "the grid is rotated or mirrored; warp it to north up first");
        }
        GridSampleDimension band = coverage.getSampleDimension(0);
        Raster pixels = coverage.getRenderedImage().getData();
        int columns = pixels.getWidth();
        int rows = pixels.getHeight();
        boolean northFirst = toMap.getScaleY() < 0;
        double[] values = new double[columns * rows];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                double value = pixels.getSampleDouble(
                        pixels.getMinX() + column, pixels.getMinY() + (northFirst ? rows - 1 - row : row), 0);
                values[row * columns + column] = value == noData || value == (float) noData || Double.isInfinite(value)
                        ? Double.NaN
                        : value * band.getScale() + band.getOffset();
            }
        }
        double south = toMap.getTranslateY() + (northFirst ? (rows - 1) * toMap.getScaleY() : 0);
        return new Grid(
                new GridGeometry(
                        columns, rows, toMap.getTranslateX(), south, toMap.getScaleX(), Math.abs(toMap.getScaleY())),
                values);
    }

    /** GDAL keeps a band's unit in an XML tag of its own. */
    private static String unit(GeoTiffReader reader) {
        Matcher unit =
                UNIT.matcher(Objects.requireNonNullElse(reader.getMetadata().getAsciiTIFFTag(GDAL_METADATA_TAG), ""));
        return unit.find() ? unit.group(1) : "";
    }

    private static @Nullable String code(Path file, GeoTiffReader reader, CoordinateReferenceSystem system) {
        try {
            String citation = reader.getMetadata().getGeoKey(GeoTiffPCSCodes.PCSCitationGeoKey);
            if (citation != null && citation.startsWith(GeoTiffWriting.WKT_MARK)) {
                return Crs.of(citation.substring(GeoTiffWriting.WKT_MARK.length()))
                        .code();
            }
            if (system instanceof EngineeringCRS) {
                return null;
            }
            Integer code = CRS.lookupEpsgCode(system, false);
            if (code == null) {
                throw DataException.in(file, "its coordinate system has no EPSG code; reproject it to one that has");
            }
            return Crs.of("EPSG:" + code).code();
        } catch (FactoryException | IllegalArgumentException e) {
            throw new DataException(file + ": " + e.getMessage() + ", and reproject the grid", e);
        }
    }
}
