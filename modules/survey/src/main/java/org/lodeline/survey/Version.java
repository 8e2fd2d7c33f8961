package org.lodeline.survey;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** The version of Lodeline that is running. */
public final class Version {
    private Version() {}

    /** Returns a version such as 0.1.0, or "development" when not run from the built modules. */
    public static String current() {
        try (InputStream stream =
                Version.class.getResourceAsStream("/META-INF/maven/org.lodeline/survey/pom.properties")) {
            Properties properties = new Properties();
            if (stream != null) {
                properties.load(stream);
            }
            return properties.getProperty("version", "development");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
