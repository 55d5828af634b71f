package org.ration4j.internal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Remembers what a pure function gave. Its arguments come from users, so it forgets all once it has seen many. Thread-safe.
 *
 * @param <K> the argument
 * @param <V> the result
 */
public final class Memo<K, V> {
    private static final int MOST = 2000;

    private final Map<K, V> known = new ConcurrentHashMap<>();
    private final Function<K, V> function;

    /** Of this function. */
    public Memo(Function<K, V> function) {
        this.function = function;
    }

    /** The function's result. */
    public V of(K argument) {
        V result = known.get(argument);
        if (result == null) {
            result = function.apply(argument);
            if (known.size() >= MOST) {
                known.clear();
            }
            known.put(argument, result);
        }
        return result;
    }
}
