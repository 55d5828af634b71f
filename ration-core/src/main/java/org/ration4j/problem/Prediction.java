package org.ration4j.problem;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ration4j.internal.Require;
import org.ration4j.internal.message.Messages;
import org.ration4j.quantity.Quantity;

/** What a model makes of a ration, as reports show it. For models to return. Each {@code with…} returns a changed copy. */
public final class Prediction {
    /** One that says nothing, to add to. */
    public static final Prediction NONE = new Prediction(List.of(), List.of(), Map.of(), Optional.empty(), List.of());

    /** The JSON report has keys of these names beside the figures. */
    private static final List<String> RESERVED = List.of("diet-energy", "limited-by", "needs");

    /**
     * One need beside its supply.
     *
     * @param name what it is of
     * @param required what the animal needs
     * @param supplied what the ration gives
     * @param absorbed whether both are amounts absorbed rather than eaten
     */
    public record Balance(String name, Quantity required, Quantity supplied, boolean absorbed) {}

    private final List<String> preface;
    private final List<Balance> needs;
    private final Map<String, Optional<Quantity>> figures;
    private final Optional<String> limitedBy;
    private final List<String> notes;

    private Prediction(
            List<String> preface,
            List<Balance> needs,
            Map<String, Optional<Quantity>> figures,
            Optional<String> limitedBy,
            List<String> notes) {
        this.preface = preface;
        this.needs = needs;
        this.figures = figures;
        this.limitedBy = limitedBy;
        this.notes = notes;
    }

    /**
     * With one more figure, which is empty where it does not apply. Its name is its key in JSON, and its label in other reports,
     * unless the catalogue has one under {@code animal.NAME}.
     */
    public Prediction withFigure(String name, Optional<Quantity> figure) {
        if (RESERVED.contains(name)) {
            throw Require.bad(
                    "A figure cannot be named '%s', which reports use themselves; give it another name", name);
        }
        Map<String, Optional<Quantity>> more = new LinkedHashMap<>(figures);
        more.put(name, figure);
        return new Prediction(preface, needs, Collections.unmodifiableMap(more), limitedBy, notes);
    }

    /** With these needs, in place of those that a report takes from the model's goals and minimums. */
    public Prediction withNeeds(List<Balance> balances) {
        return new Prediction(preface, List.copyOf(balances), figures, limitedBy, notes);
    }

    /** With the name of the need that limits the animal first. */
    public Prediction withLimit(String need) {
        return new Prediction(preface, needs, figures, Optional.of(need), notes);
    }

    /** With sentences that say whom the amounts are for, in place of the animal's weight and gain. */
    public Prediction withPreface(List<String> sentences) {
        return new Prediction(Messages.copyOf(sentences), needs, figures, limitedBy, notes);
    }

    /** With sentences to go below the figures. */
    public Prediction withNotes(List<String> sentences) {
        return new Prediction(preface, needs, figures, limitedBy, Messages.copyOf(sentences));
    }

    /** The figures by name, in the order in which they were added. */
    public Map<String, Optional<Quantity>> figures() {
        return figures;
    }

    /** The needs that were given. */
    public List<Balance> needs() {
        return needs;
    }

    /** The need that limits the animal first. */
    public Optional<String> limitedBy() {
        return limitedBy;
    }

    /** Whom the amounts are for. */
    public List<String> preface() {
        return preface;
    }

    /** The sentences below the figures. */
    public List<String> notes() {
        return notes;
    }
}
