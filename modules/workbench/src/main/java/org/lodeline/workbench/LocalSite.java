package org.lodeline.workbench;

import java.nio.file.Path;

/** Finds the copy of the update site that comes with the application. */
public final class LocalSite {
    private LocalSite() {}

    /** Returns its catalogue's address, wherever the application is. The layer calls this. */
    public static String address() {
        return Path.of(System.getProperty("netbeans.home"))
                .toAbsolutePath()
                .normalize()
                .resolveSibling("updates")
                .resolve("updates.xml")
                .toUri()
                .toString();
    }
}
