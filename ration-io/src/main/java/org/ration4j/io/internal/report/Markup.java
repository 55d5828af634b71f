package org.ration4j.io.internal.report;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;
import org.ration4j.internal.Words;

/** HTML in which every argument is escaped, unless it is markup itself. So no user's text can become a tag. */
record Markup(String html) {
    static final Markup NONE = new Markup("");

    /** Fills a template's {@code %s}; numbers get two decimals. */
    static Markup of(String template, Object... arguments) {
        return new Markup(String.format(
                Locale.ROOT,
                template,
                Arrays.stream(arguments).map(Markup::escaped).toArray()));
    }

    static Markup text(String text) {
        return new Markup(escaped(text));
    }

    static Markup join(Stream<Markup> parts) {
        return new Markup(parts.map(Markup::html).collect(joining()));
    }

    private static String escaped(Object argument) {
        if (argument instanceof Markup markup) {
            return markup.html;
        }
        return argument instanceof Double number
                ? String.format(Locale.ROOT, "%.2f", number)
                : Words.printable(argument.toString())
                        .replace("&", "&amp;")
                        .replace("<", "&lt;")
                        .replace(">", "&gt;")
                        .replace("\"", "&quot;")
                        .replace("'", "&#39;");
    }
}
