package org.ration4j.problem;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ration4j.internal.message.Messages;
import org.ration4j.quantity.Quantity;

/**
 * What a model makes of a ration, as reports show it. For models to return.
 *
 * @param preface sentences that say whom the amounts are for; if there is none, a report gives the animal's weight and gain
 * @param needs each need beside its supply; if there is none, a report takes them from the model's goals and minimums
 * @param figures by name, in the order to be shown; empty where a figure does not apply
 * @param limitedBy the name of the need that limits the animal first
 * @param notes sentences to go below the figures
 */
public record Prediction(
        List<String> preface,
        List<Balance> needs,
        Map<String, Optional<Quantity>> figures,
        Optional<String> limitedBy,
        List<String> notes) {
    /** One that says nothing, to add to. */
    public static final Prediction NONE = new Prediction(List.of(), List.of(), Map.of(), Optional.empty(), List.of());

    /**
     * One need beside its supply.
     *
     * @param name what it is of
     * @param required what the animal needs
     * @param supplied what the ration gives, in the same unit
     * @param absorbed whether both are amounts absorbed rather than eaten
     */
    public record Balance(String name, Quantity required, Quantity supplied, boolean absorbed) {}

    /** Copies the lists and the map. */
    public Prediction {
        preface = Messages.copyOf(preface);
        needs = List.copyOf(needs);
        figures = Collections.unmodifiableMap(new LinkedHashMap<>(figures));
        notes = Messages.copyOf(notes);
    }

    /** With one more figure. */
    public Prediction with(String name, Quantity figure) {
        Map<String, Optional<Quantity>> more = new LinkedHashMap<>(figures);
        more.put(name, Optional.of(figure));
        return new Prediction(preface, needs, more, limitedBy, notes);
    }
}
