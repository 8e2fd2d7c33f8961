package org.lodeline.readers.text;

import java.util.function.IntSupplier;

/** Reads many lines at once, on all cores, where there is nothing unusual in any of them. */
public interface BlockReader {
    /** Reads no block. */
    BlockReader NONE = new BlockReader() {
        @Override
        public boolean isReady() {
            return false;
        }

        @Override
        public IntSupplier parse(byte[] bytes, int limit) {
            return () -> 0;
        }
    };

    /** Returns whether it has seen enough single lines to take blocks. */
    boolean isReady();

    /**
     * Parses the bytes of an array up to a limit, on any thread. The result is called in the file's order, at the
     * block's first line. It keeps the values and returns the number of lines, or returns 0 to have them read one by
     * one.
     */
    IntSupplier parse(byte[] bytes, int limit);
}
