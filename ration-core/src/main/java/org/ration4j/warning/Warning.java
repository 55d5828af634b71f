package org.ration4j.warning;

import java.util.List;
import java.util.stream.Stream;
import org.ration4j.internal.Require;
import org.ration4j.internal.message.Catalogue;
import org.ration4j.internal.message.Message;
import org.ration4j.internal.message.Messages;
import org.ration4j.quantity.Quantity;

/**
 * Something that looks wrong, and should be seen before a ration is fed.
 *
 * @param code its kind, such as {@code bare-percent}; a code keeps its meaning in later releases
 * @param names the limits, goals, nutrients or columns concerned
 * @param feeds the feeds concerned
 * @param quantities what was found, in the first of the feeds if there are any; then what it was held against, or what
 *     may have been meant
 */
public record Warning(String code, List<String> names, List<String> feeds, List<Quantity> quantities) {

    /** Copies the lists, and checks that the code is known or is that of an {@link #own} warning. */
    public Warning {
        if (!Catalogue.has("warning." + code) && !(isOwn(code) && !names.isEmpty())) {
            throw Require.bad(
                    "There is no warning '%s'; use the code of one that Ration4j gives, or make one with Warning.own",
                    code);
        }
        names = Messages.copyOf(names);
        feeds = List.copyOf(feeds);
        quantities = List.copyOf(quantities);
    }

    /**
     * A warning from a requirement model of one's own. Its first name is its sentence, which no report translates.
     *
     * @param code it has a dot, as in {@code acme.bloat}, so that it is never one of Ration4j's
     */
    public static Warning own(String code, String sentence, String... feeds) {
        if (!isOwn(code)) {
            throw Require.bad(
                    "The code '%s' has no dot; put a word of your own before it, as in 'acme.%s'", code, code);
        }
        return new Warning(code, List.of(Require.name(sentence, "the warning " + code)), List.of(feeds), List.of());
    }

    private static boolean isOwn(String code) {
        return code.contains(".");
    }

    /** The names, then the feeds; without the sentence of an {@link #own} warning. */
    public List<String> subjects() {
        return Stream.concat(names.stream().skip(isOwn(code) ? 1 : 0), feeds.stream())
                .toList();
    }

    /** What is wrong and how to mend it, in English. */
    public String message() {
        return Message.ofWarning(code, names, feeds, quantities).toString();
    }

    @Override
    public String toString() {
        return message();
    }
}
