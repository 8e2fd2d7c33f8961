package org.lodeline.logger;

import java.io.Closeable;
import java.io.IOException;

/**
 * A connection to a device or a program. Each call returns within a fraction of a second, but for a write that is not
 * taken.
 */
interface Link extends Closeable {
    int WAIT_MILLIS = 200;

    /** Returns what has come, which may be nothing; or fails if the connection is lost. */
    byte[] read() throws IOException;

    void write(byte[] bytes) throws IOException;
}
