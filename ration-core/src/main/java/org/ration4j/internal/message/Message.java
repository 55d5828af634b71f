package org.ration4j.internal.message;

import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.ration4j.internal.Words;
import org.ration4j.quantity.Quantity;

/**
 * The one form of all that Ration4j has to say: a warning, a note, a conflict's sentence, or why it stopped. It is put into words,
 * in any language, at the last moment. A value may be a user's text, a number, a quantity, a label, another message, or a list of these.
 *
 * @param key its key in the catalogue
 * @param values what goes into its places
 */
public record Message(String key, Map<String, Object> values) {

    /** A quantity that is to be rounded one way, in whatever unit it is shown. */
    public record Rounded(Quantity quantity, int digits, RoundingMode mode) {}

    /** Values that are joined by this text rather than as a list. */
    public record Joined(String separator, List<?> items) {}

    /** With the values for the places {0}, {1} and so on. */
    public static Message of(String key, Object... values) {
        Map<String, Object> places = new HashMap<>();
        IntStream.range(0, values.length).forEach(i -> places.put(Integer.toString(i), values[i]));
        return new Message(key, places);
    }

    /** A quantity to so many digits. */
    public static Rounded rounded(Quantity quantity, int digits) {
        return new Rounded(quantity, digits, RoundingMode.HALF_UP);
    }

    /** One that shows just this value. */
    public static Message text(Object value) {
        return of("text", value);
    }

    /** The notes whose names are a model's own for nutrients, and so may be translated. */
    private static final Set<String> OF_NUTRIENTS = Set.of("dairy-assumed", "needs-not-asked");

    /** From the parts of a warning. */
    public static Message ofWarning(String code, List<String> names, List<String> feeds, List<Quantity> quantities) {
        Map<String, Object> places =
                new HashMap<>(of(code, Messages.behind(names).toArray()).values());
        List<?> said = OF_NUTRIENTS.contains(code)
                ? names.stream().map(Label::nutrient).toList()
                : names;
        places.put("names", shortList(said));
        places.put("all", said);
        places.put("feeds", shortList(feeds));
        feeds.stream().findFirst().ifPresent(feed -> places.put("feed", feed));
        if (feeds.size() > 1) {
            places.put("others", shortList(feeds.subList(1, feeds.size())));
        }
        IntStream.range(0, quantities.size()).forEach(i -> places.put("q" + i, quantities.get(i)));
        return new Message(Catalogue.has("warning." + code) ? "warning." + code : "own-warning", places);
    }

    /** A list of which only the first few are spelt out. */
    public static Object shortList(List<?> items) {
        return items.size() <= Words.LISTED_NAMES
                ? items
                : of(
                        "list.more",
                        new Joined(", ", items.subList(0, Words.LISTED_NAMES)),
                        items.size() - Words.LISTED_NAMES);
    }

    /** In plain English. */
    @Override
    public String toString() {
        return Wording.PLAIN.say(this);
    }
}
