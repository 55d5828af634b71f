package org.ration4j.io.internal.problem;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A map to be written, which leaves out what is absent or as it would be by default. */
final class Fields {
    private final Map<String, Object> values = new LinkedHashMap<>();

    Fields put(String key, Object value) {
        if (!(value instanceof List<?> list && list.isEmpty())
                && !(value instanceof Fields fields && fields.values.isEmpty())) {
            values.put(key, value);
        }
        return this;
    }

    Fields put(String key, Optional<?> value) {
        return value.map(present -> put(key, present)).orElse(this);
    }

    Fields unless(Object byDefault, String key, Object value) {
        return value.equals(byDefault) ? this : put(key, value);
    }

    Map<String, Object> values() {
        return values;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Fields that && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }
}
