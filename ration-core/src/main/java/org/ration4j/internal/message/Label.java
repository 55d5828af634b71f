package org.ration4j.internal.message;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ration4j.internal.UsualNutrient;

/**
 * The name of a measure, limit, goal or period, and who made the thing that it names. A user's text is shown as it is. A name
 * that Ration4j gives keeps its parts, so that a report can translate it. Within a problem the English text is a key, and labels are equal if it is. What a thing
 * is, code learns from the {@link #origin()}, never from the text.
 */
public final class Label {
    /** Who made a limit or goal. Renaming it does not change that. */
    public enum Origin {
        /** The user, who may leave the naming to Ration4j. Every label starts so, until it is said to be {@link #from} elsewhere. */
        USER,
        /** An animal's model, where none of the next four says more. */
        ANIMAL,
        /** The limit that dry matter is what the animal eats. */
        INTAKE,
        /** A need of an animal that is fed by practice. */
        NEED,
        /** A guard that only keeps the solver from filler, or from a feed that it may not use. */
        FILLER_GUARD,
        /** A band of practice. */
        BAND,
        /** The size that a problem of shares alone is given, so that its amounts are per cent. */
        SIZE,
        /** The wish to stay near today's ration. */
        CLOSENESS,
        /** A preference, once its best value is known. */
        PREFERENCE,
        /** The cost goal, once the least cost is known. */
        COST_GOAL
    }

    /** The words that stand before a nutrient in the names that models and tables use. */
    private static final Set<String> FORMS = Set.of("Absorbable", "Digestible", "available", "Vitamin");

    /** A text, or what {@link Wording} makes one of. */
    private final Object words;

    private final Origin origin;

    /** Most labels are never shown. Threads that race each compute an equal one. */
    private @Nullable String english;

    private Label(Object words, Origin origin) {
        this.words = words;
        this.origin = origin;
    }

    /** That of a measure, ratio, limit, goal, preference or period. */
    public static Label of(Object named) {
        return ((Labelled) named).label();
    }

    /** One that is never translated. */
    public static Label text(String text) {
        return new Label(text, Origin.USER);
    }

    /** The word under {@code term.KEY} in the catalogue. */
    public static Label term(String key) {
        return new Label(Message.of("term." + key), Origin.USER);
    }

    /** The phrase under {@code name.KEY} in the catalogue, filled with these. */
    public static Label phrase(String key, Label... parts) {
        return new Label(Message.of("name." + key, (Object[]) parts), Origin.USER);
    }

    /** Words from a table of Ration4j's, which are translated if the catalogue has them. */
    public static Label termOrText(String words) {
        String key = words.replace(' ', '-');
        return Catalogue.has("term." + key) ? term(key) : text(words);
    }

    /** A nutrient's name. Those of the usual nutrients that are words, such as Starch or Absorbable Ca, are translated. */
    public static Label nutrient(String name) {
        int space = name.indexOf(' ');
        if (space > 0 && FORMS.contains(name.substring(0, space))) {
            String rest = name.substring(space + 1);
            return rest.length() <= 3 || UsualNutrient.named(rest).isPresent()
                    ? phrase(name.substring(0, space), nutrient(rest))
                    : text(name);
        }
        return Catalogue.has("term." + name) && UsualNutrient.named(name).isPresent()
                ? term(name)
                : name.equals("Linoleic acid") ? termOrText(name) : text(name);
    }

    /** A copy of a measure, limit, goal, preference or period, with this label. */
    @SuppressWarnings("unchecked") // Each copy is of its original's class.
    public <T> T on(T named) {
        return (T) ((Labelled) named).withLabel(this);
    }

    /** The same words, for something that was made there. */
    public Label from(Origin maker) {
        return new Label(words, maker);
    }

    /** A user's name for the same thing. */
    public Label renamed(String text) {
        return new Label(text, origin);
    }

    /** As in "Ca (2)". */
    public Label numbered(int number) {
        return new Label(new Message.Joined("", List.of(words, " (" + number + ")")), origin);
    }

    /** Who made the limit or goal. */
    public Origin origin() {
        return origin;
    }

    /** Whether it is a bare text, rather than words of Ration4j's. */
    public boolean isText() {
        return words instanceof String;
    }

    Object words() {
        return words;
    }

    /** In English. */
    @Override
    public String toString() {
        String known = english;
        if (known == null) {
            known = words instanceof String text ? text : Wording.PLAIN.say(words);
            english = known;
        }
        return known;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Label that && toString().equals(that.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }
}
