package org.lodeline.geodesy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.geotools.api.referencing.crs.CRSAuthorityFactory;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;

/** Opens GeoTools' copy of the EPSG database. The first use in a process takes about two seconds. */
public final class EpsgDatabase {
    private static final String FOLDER_PROPERTY = "EPSG-HSQL.directory";

    /** Held so that the levels set on them last: the log manager keeps loggers only weakly. */
    private static final List<Logger> CHATTY_LOGGERS = List.of(
            Logger.getLogger("org.geotools"), Logger.getLogger("hsqldb.db"), Logger.getLogger("javax.media.jai"));

    private static @Nullable CRSAuthorityFactory factory;

    private EpsgDatabase() {}

    /** Returns the database, with longitude first. Call it before any other use of GeoTools. */
    public static synchronized CRSAuthorityFactory open() {
        if (factory == null) {
            CHATTY_LOGGERS.forEach(logger -> logger.setLevel(Level.SEVERE));
            System.setProperty("hsqldb.reconfig_logging", "false");
            useOwnCacheFolder();
            factory = CRS.getAuthorityFactory(true);
        }
        return factory;
    }

    /** By default it unpacks into a temporary folder that all users share and one of them owns. */
    private static void useOwnCacheFolder() {
        if (System.getProperty(FOLDER_PROPERTY) != null) {
            return;
        }
        Path folder = Path.of(System.getProperty("user.home"), ".cache", "lodeline", "epsg");
        try {
            System.setProperty(FOLDER_PROPERTY, Files.createDirectories(folder).toString());
        } catch (IOException e) {
            Logger.getLogger(EpsgDatabase.class.getName())
                    .log(Level.FINE, "No cache folder; the temporary one will do", e);
        }
    }
}
