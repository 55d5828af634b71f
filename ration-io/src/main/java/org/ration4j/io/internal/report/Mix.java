package org.ration4j.io.internal.report;

import static org.ration4j.quantity.Quantity.kilograms;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ration4j.internal.Require;
import org.ration4j.problem.Period;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;
import org.ration4j.result.Formulation;

/**
 * What a mixing sheet is for.
 *
 * @param head the number of head; 0 for each period's own
 * @param batch the kg of a batch; 0 if it is by head
 */
public record Mix(int head, double batch) {
    /** A day's feed for each period's own head. */
    public static final Mix OWN_HEAD = new Mix(0, 0);

    /** A day's feed for so many head. */
    public static Mix forHead(int head) {
        Require.positive(head, "number of head", "the mixing sheet");
        return new Mix(head, 0);
    }

    /** A batch of this mass. */
    public static Mix forBatch(Quantity batch) {
        Require.positive(batch.in(Unit.KILOGRAM), "batch", "the mixing sheet");
        return new Mix(0, batch.base());
    }

    /** The feeds in the order of loading, the largest first, with what the scale shows after each. */
    Section sheet(Period period, Formulation result) {
        Map<String, Double> used = result.ration().used();
        double daily = used.values().stream().mapToDouble(kg -> kg).sum();
        int animals = head > 0 ? head : period.head();
        double factor = batch > 0 ? batch / daily : animals;
        List<List<Object>> rows = new ArrayList<>();
        double scale = 0;
        for (Map.Entry<String, Double> feed : used.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .toList()) {
            scale += feed.getValue() * factor;
            rows.add(Section.row(
                    feed.getKey(),
                    Figure.of(feed.getValue()),
                    Figure.money(feed.getValue() * factor),
                    Figure.money(scale)));
        }
        String size = batch > 0 ? "a batch of " + kilograms(batch) : animals + " head for one day";
        return new Section(
                period.name() + ": " + Findings.label(result.stage()).toLowerCase(Locale.ROOT) + " ration, " + size,
                List.of("Feed", "In the ration, kg", "Load, kg", "Scale shows, kg"),
                rows,
                List.of());
    }
}
