package org.ration4j.internal.message;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;

/** Finds the bundles of messages. The default locale plays no part. */
public final class Catalogue {
    /** The one that has every key. */
    public static final ResourceBundle ENGLISH = find("").orElseThrow();

    /** Users' translations may have these keys under their released names. */
    static final Map<String, String> RELEASED_KEYS = Map.of(
            "advice.lower.gain", "advice.gain",
            "advice.lower.milk", "advice.milk",
            "animal.predicted-intake", "animal.intake",
            "animal.income-over-feed-cost", "animal.income",
            "animal.methane", "term.methane",
            "animal.excreted-nitrogen", "term.excreted-N",
            "animal.excreted-phosphorus", "term.excreted-P",
            "needs.animal", "needs.cow");

    private Catalogue() {}

    /** Whether there is a message of this key. */
    public static boolean has(String key) {
        return ENGLISH.containsKey(key);
    }

    /** That of a language: shipped, or on the class path as {@code org/ration4j/messages_fr.properties}. */
    public static Optional<ResourceBundle> of(Locale locale) {
        String language = "_" + locale.getLanguage();
        return find(language + "_" + locale.getCountry())
                .or(() -> find(language))
                .or(() -> Optional.of(ENGLISH).filter(unused -> language.matches("_(en)?")));
    }

    private static Optional<ResourceBundle> find(String suffix) {
        String name = "org/ration4j/messages" + suffix + ".properties";
        Optional<InputStream> found = Optional.ofNullable(Catalogue.class.getResourceAsStream("/" + name))
                .or(() -> Optional.ofNullable(Thread.currentThread().getContextClassLoader())
                        .map(loader -> loader.getResourceAsStream(name)));
        if (found.isEmpty()) {
            return Optional.empty();
        }
        try (InputStream in = found.get()) {
            return Optional.of(new PropertyResourceBundle(in));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
