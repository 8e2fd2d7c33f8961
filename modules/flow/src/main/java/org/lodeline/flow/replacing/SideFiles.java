package org.lodeline.flow.replacing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.lodeline.flow.UsageException;

/** Knows the files that programs keep beside a file, and would apply to a new one of the same name. */
final class SideFiles {
    /** SQLite writes the pages in these into whichever database has the name. */
    private static final List<String> PENDING_WRITES = List.of("-journal", "-wal");

    /** GDAL's overviews, mask and statistics, and ArcGIS's table of values. */
    private static final List<String> OF_A_RASTER =
            List.of(".ovr", ".ovr.aux.xml", ".msk", ".msk.ovr", ".aux.xml", ".aux", ".vat.dbf", ".vat.cpg");

    /** The spatial and attribute indexes of a shapefile, and the older QGIS's copy of its coordinate system. */
    private static final List<String> OF_A_SHAPEFILE =
            List.of(".qix", ".sbn", ".sbx", ".fbn", ".fbx", ".ain", ".aih", ".idm", ".ind", ".qpj");

    /** Files of these kinds all look for their coordinate system in NAME.prj. */
    private static final List<String> WITH_A_PRJ = List.of(".shp", ".asc", ".grd");

    private SideFiles() {}

    /** Returns the names that such files would have. */
    static List<String> of(String name) {
        String stem = stemOf(name);
        String ending = name.substring(stem.length()).toLowerCase(Locale.ROOT);
        List<String> added = switch (ending) {
            case ".survey", ".gpkg" -> List.of("-journal", "-wal", "-shm", ".aux.xml");
            case ".tif", ".tiff", ".png", ".asc", ".xyz", ".nc", ".gxf", ".pdf" -> OF_A_RASTER;
            case ".grd" -> with(OF_A_RASTER, ".gi");
            default -> List.of();
        };
        List<String> exchanged = switch (ending) {
            case ".tif", ".tiff" -> List.of(".tfw", ".tifw", ".tiffw", ".rrd");
            case ".png" -> List.of(".pgw", ".pngw");
            case ".shp" -> OF_A_SHAPEFILE;
            default -> List.of();
        };
        List<String> names = new ArrayList<>();
        added.forEach(suffix -> names.add(name + suffix));
        for (String other : exchanged) {
            names.add(stem + other);
            names.add(stem + other.toUpperCase(Locale.ROOT));
        }
        return names;
    }

    private static List<String> with(List<String> some, String more) {
        List<String> all = new ArrayList<>(some);
        all.add(more);
        return all;
    }

    static String stemOf(String name) {
        return name.replaceFirst("\\.[^./]*$", "");
    }

    /** Returns whether some of a database's content is still in a file beside it. */
    static boolean hasPendingWrites(Path file) {
        return PENDING_WRITES.stream()
                .anyMatch(suffix -> Path.of(file + suffix).toFile().length() > 0);
    }

    /** Refuses to change a .prj that also places a file which stays. */
    static void checkNotShared(Path folder, String name, Collection<String> replaced) {
        for (String ending : WITH_A_PRJ) {
            String other = stemOf(name) + ending;
            if (replaced.stream().noneMatch(other::equalsIgnoreCase) && Files.exists(folder.resolve(other))) {
                throw new UsageException(folder.resolve(name) + ": it gives the coordinate system of " + other
                        + " too, and would be changed; choose another name");
            }
        }
    }
}
