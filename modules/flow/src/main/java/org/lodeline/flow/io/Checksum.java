package org.lodeline.flow.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.lodeline.survey.DataException;

/** Tells files apart by their content. */
public final class Checksum {
    private Checksum() {}

    /** Returns a file's SHA-256 checksum in hexadecimal. */
    public static String of(Path path) {
        return of(path, Long.MAX_VALUE);
    }

    /** Returns that of no more than so many of its first bytes. */
    public static String of(Path path, long maxBytes) {
        try (InputStream in = Files.newInputStream(path)) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            byte[] buffer = new byte[1 << 18];
            long left = maxBytes;
            for (int count = in.read(buffer); count >= 0 && left > 0; count = in.read(buffer)) {
                digest.update(buffer, 0, (int) Math.min(count, left));
                left -= count;
            }
            return HexFormat.of().formatHex(digest.digest());
        } catch (IOException e) {
            throw DataException.of(path, e);
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError("Every Java runtime has SHA-256", e);
        }
    }
}
