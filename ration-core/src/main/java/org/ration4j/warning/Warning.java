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

    /** Copies the lists, and checks that the code is known. */
    public Warning {
        if (!Catalogue.ENGLISH.containsKey("warning." + code)) {
            throw Require.bad("There is no warning '%s'; use the code of one that Ration4j gives", code);
        }
        names = Messages.copyOf(names);
        feeds = List.copyOf(feeds);
        quantities = List.copyOf(quantities);
    }

    /** The names, then the feeds. */
    public List<String> subjects() {
        return Stream.concat(names.stream(), feeds.stream()).toList();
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
