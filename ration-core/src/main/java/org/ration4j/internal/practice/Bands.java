package org.ration4j.internal.practice;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ration4j.feed.Measure;
import org.ration4j.internal.UsualNutrient.Span;
import org.ration4j.internal.message.Message;

/**
 * What practice comes to for one problem. It stays with the problem when the animal is replaced by its requirements.
 *
 * @param all the bands that apply
 * @param fillers masses that stage 2 is not to raise above those of stage 1
 * @param kinds what the feeds were taken for; empty without practice
 * @param intake about the kg that the animal eats, on the table's basis
 * @param usual the usual range of each key figure, in the units of the table
 */
public record Bands(
        List<Band> all, List<Measure> fillers, Optional<Kinds> kinds, double intake, Map<String, Span> usual) {
    /** Without practice. */
    public static final Bands NONE = new Bands(List.of(), List.of(), Optional.empty(), 0, Map.of());

    /** A problem, as other packages of Ration4j see it. */
    public interface Holder {
        /** Its bands. */
        Bands bands();
    }

    /** Those of a problem. */
    public static Bands of(Object problem) {
        return ((Holder) problem).bands();
    }

    /** Whether the problem has an animal that is fed by practice. */
    public boolean apply() {
        return kinds.isPresent();
    }

    /** Which feed was taken for which kind. */
    public Optional<Message> note() {
        return kinds.map(Kinds::note);
    }
}
