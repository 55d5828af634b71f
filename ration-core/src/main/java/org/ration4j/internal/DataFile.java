package org.ration4j.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Knowledge that is kept as a text resource. */
public final class DataFile {
    private DataFile() {}

    /** Its text. The caller opens it, as only its own module may. */
    public static String text(@Nullable InputStream resource) {
        try (InputStream in = requireNonNull(resource, "a resource of Ration4j is missing from its jar")) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Its lines, without blank ones and comments. */
    public static List<String> lines(@Nullable InputStream resource) {
        return lines(text(resource));
    }

    /** Those of a text. */
    public static List<String> lines(String text) {
        return text.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .toList();
    }

    /** The items of a list, without the space around them. */
    public static List<String> items(String list, String separator) {
        return Arrays.stream(list.split(separator, -1))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    /** Its lines of the form "air dry = ...", one for each constant such as {@code AIR_DRY}. */
    public static <K extends Enum<K>, V> Map<K, V> entries(
            @Nullable InputStream resource, Class<K> keys, Function<String, V> value) {
        Map<K, V> entries = new EnumMap<>(keys);
        for (String line : lines(resource)) {
            String[] sides = line.split(" = ", 2);
            entries.put(Enum.valueOf(keys, sides[0].toUpperCase(Locale.ROOT).replace(' ', '_')), value.apply(sides[1]));
        }
        if (entries.size() < keys.getEnumConstants().length) {
            throw new IllegalStateException("a resource of Ration4j lacks a " + keys.getSimpleName());
        }
        return entries;
    }
}
