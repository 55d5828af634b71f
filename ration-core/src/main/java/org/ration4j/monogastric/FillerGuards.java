package org.ration4j.monogastric;

import static org.ration4j.feed.Measure.total;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Measure;
import org.ration4j.internal.message.Label;
import org.ration4j.problem.Limit;
import org.ration4j.problem.RationProblem;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/**
 * The limits that keep a feed from being used for what it is not: limestone or salt for bulk, a phosphate for its calcium, or
 * methionine or soya meal for energy. A band of practice gives way where there is no formula within it, and these do not. A user's own
 * maximum on the same thing takes a guard's place.
 */
final class FillerGuards {
    /** Multiples of the need. */
    private static final Map<Essential, Double> MOST = new EnumMap<>(Map.of(
            Essential.CA,
            1.1,
            Essential.AVAILABLE_P,
            3.0,
            Essential.DIGESTIBLE_P,
            3.0,
            Essential.NA,
            1.25,
            Essential.CL,
            2.0));

    /** About 28 % of a feed. Only a young chick's standard comes near it, and may be passed by the share that follows. */
    private static final double GRAMS_OF_CP_PER_KCAL = 0.09;

    private static final double CP_BEYOND_THE_STANDARD = 1.25;

    private FillerGuards() {}

    static List<Limit> of(Intake intake, FeedValues values, RationProblem problem) {
        Map<Measure, Quantity> most = new LinkedHashMap<>();
        MOST.forEach((mineral, times) -> {
            if (values.essentials().contains(mineral)) {
                most.put(total(values.nutrient(mineral)), intake.asked(mineral).times(times));
            }
        });
        double protein = Math.max(
                GRAMS_OF_CP_PER_KCAL * intake.asked(Essential.ME).value(),
                CP_BEYOND_THE_STANDARD * intake.asked(Essential.CP).value());
        most.put(total(values.nutrient(Essential.CP)), Quantity.grams(protein));
        List<Feed> feeds = problem.feeds();
        for (int j = 0; j < feeds.size(); j++) {
            if (FeedValues.isPureAminoAcid(feeds.get(j))) {
                Measure amount = Measure.amountOf(feeds.get(j).name());
                wholeNeed(j, intake, values).ifPresent(kg -> most.put(amount, Quantity.ofBase(kg, Unit.GRAM)));
            }
        }
        return most.entrySet().stream()
                .filter(guard -> !hasAMaximumOn(guard.getKey(), problem))
                .map(guard -> Label.phrase("most", Label.of(guard.getKey()))
                        .from(Label.Origin.FILLER_GUARD)
                        .on(Limit.on(guard.getKey()))
                        .atMost(guard.getValue()))
                .toList();
    }

    /** The kg of a pure amino acid that would meet by itself every need that it is there for. */
    private static OptionalDouble wholeNeed(int feed, Intake intake, FeedValues values) {
        return values.essentials().stream()
                .filter(essential -> essential.isAminoAcid() && values.content(essential, feed) >= FeedValues.PURE)
                .mapToDouble(acid -> intake.asked(acid).base() / values.content(acid, feed))
                .max();
    }

    /** As an amount, or as a share of a mass. */
    private static boolean hasAMaximumOn(Measure measure, RationProblem problem) {
        return problem.limits().stream()
                .filter(limit -> limit.max().isPresent() && limit.stage().isEmpty())
                .map(limit -> limit.metric().measures())
                .anyMatch(measures -> measures.get(0).terms().equals(measure.terms())
                        && measures.stream()
                                .skip(1)
                                .allMatch(per -> per.terms().get(0).nutrient().isEmpty()));
    }
}
