package org.lodeline.export;

import java.lang.ref.SoftReference;
import java.util.function.Supplier;

/**
 * Keeps what was last worked out for one export, while memory allows, because the exports of a set follow one another
 * and mostly show the same. Any thread may use it.
 */
public final class LastResult<T> {
    private volatile SoftReference<Kept<T>> last = new SoftReference<>(null);

    private record Kept<T>(Object key, T result) {}

    /**
     * Returns the result of some work, which must not be changed.
     *
     * @param key all that the result depends on, such as the stamps of items and the values of options
     */
    public T of(Object key, Supplier<T> work) {
        Kept<T> kept = last.get();
        if (kept == null || !kept.key.equals(key)) {
            kept = new Kept<>(key, work.get());
            last = new SoftReference<>(kept);
        }
        return kept.result;
    }
}
