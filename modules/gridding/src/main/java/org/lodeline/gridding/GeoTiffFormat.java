package org.lodeline.gridding;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.io.Dataset;
import org.lodeline.flow.io.FormatReader;
import org.lodeline.flow.io.FormatWriter;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Setup;
import org.openide.util.lookup.ServiceProvider;
import org.openide.util.lookup.ServiceProviders;

/** GeoTIFF grids, read and written. */
@ServiceProviders({
    @ServiceProvider(service = FormatReader.class, position = 50),
    @ServiceProvider(service = FormatWriter.class)
})
public final class GeoTiffFormat implements FormatReader, FormatWriter {
    /** TIFF and BigTIFF, in both byte orders. */
    private static final Set<String> SIGNATURES = Set.of("49492a00", "4d4d002a", "49492b00", "4d4d002b");

    @Override
    public String name() {
        return "GeoTIFF";
    }

    @Override
    public boolean recognises(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return SIGNATURES.contains(HexFormat.of().formatHex(in.readNBytes(4)));
        }
    }

    @Override
    public Result read(Path file, Arguments options, Feedback feedback) {
        try {
            return new Result(GeoTiffReading.read(file), Setup.EMPTY);
        } catch (DataException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The image libraries report damage by exceptions of many kinds.
            throw new DataException(
                    file + ": the TIFF is truncated, damaged or not georeferenced; copy or export it again", e);
        }
    }

    @Override
    public List<String> extensions() {
        return List.of(".tif", ".tiff");
    }

    @Override
    public boolean accepts(Dataset data) {
        return data instanceof Dataset.Raster;
    }

    @Override
    public void write(Dataset data, Path file, Feedback feedback) throws IOException {
        GeoTiffWriting.write((Dataset.Raster) data, file);
    }
}
