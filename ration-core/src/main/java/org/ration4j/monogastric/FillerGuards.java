package org.ration4j.monogastric;

import static org.ration4j.feed.Measure.total;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Measure;
import org.ration4j.internal.message.Label;
import org.ration4j.internal.practice.Kinds;
import org.ration4j.problem.Limit;
import org.ration4j.problem.RationProblem;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/**
 * The limits that keep a feed from being used for what it is not: limestone or salt for bulk, a phosphate for its calcium, or
 * methionine or soya meal for energy. A band of practice gives way where there is no formula within it, and these do not. A user's own
 * maximum on the same thing takes a guard's place, and a minimum above the need raises it.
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

    /** Feeds that have to be fed, such as a farm premix, raise a guard by what they bring beyond this share of the need. */
    private static final double FORCED_WITHIN = 0.5;

    /** As a share of the feed; or twice its dose. */
    private static final double MOST_PREMIX = 0.05;

    /** A feed with this share of a mineral is there for that mineral. */
    private static final double A_SOURCE = 0.15;

    private FillerGuards() {}

    static List<Limit> of(Intake intake, FeedValues values, RationProblem problem) {
        List<Feed> feeds = problem.feeds();
        double[] doses = feeds.stream()
                .mapToDouble(feed -> intake.leastAskedOf(Measure.amountOf(feed.name()), problem))
                .toArray();
        Map<Measure, Double> kilograms = onNutrients(intake, values, doses, problem);
        Set<Measure> dosed = new HashSet<>();
        for (int j = 0; j < doses.length; j++) {
            Measure amount = Measure.amountOf(feeds.get(j).name());
            double dose = doses[j];
            if (values.columns.isPureAminoAcid(j)) {
                wholeNeed(j, intake, values).ifPresent(kg -> kilograms.put(amount, Math.max(kg, dose)));
            } else if (isAPremix(feeds.get(j), j, values)) {
                kilograms.put(amount, Math.max(MOST_PREMIX * intake.mostMass(), 2 * dose));
                if (dose > 0) {
                    dosed.add(amount);
                }
            }
        }
        // A dosed premix keeps its guard, so that no remedy for a conflict is to feed far more of it.
        return kilograms.entrySet().stream()
                .filter(guard -> dosed.contains(guard.getKey()) || !hasAMaximumOn(guard.getKey(), problem))
                .map(guard -> Label.phrase("most", Label.of(guard.getKey()))
                        .from(Label.Origin.FILLER_GUARD)
                        .on(Limit.on(guard.getKey()))
                        .atMost(Quantity.ofBase(guard.getValue(), Unit.GRAM)))
                .toList();
    }

    /** In kg. The doses are the least amounts that the user asks of each feed. */
    private static Map<Measure, Double> onNutrients(
            Intake intake, FeedValues values, double[] doses, RationProblem problem) {
        Map<Measure, Double> most = new LinkedHashMap<>();
        MOST.forEach((mineral, times) -> {
            if (values.essentials().contains(mineral)) {
                Measure supply = total(values.nutrient(mineral));
                double need = intake.asked(mineral).base();
                double forced = IntStream.range(0, doses.length)
                        .mapToDouble(j -> doses[j] * values.content(mineral, j))
                        .sum();
                most.put(
                        supply,
                        Math.max(
                                times * Math.max(need, intake.leastAskedOf(supply, problem)),
                                forced + (times - FORCED_WITHIN) * need));
            }
        });
        Measure protein = total(values.nutrient(Essential.CP));
        double wanted = Math.max(intake.asked(Essential.CP).base(), intake.leastAskedOf(protein, problem));
        most.put(
                protein,
                Math.max(
                        GRAMS_OF_CP_PER_KCAL / 1000 * intake.asked(Essential.ME).value(),
                        CP_BEYOND_THE_STANDARD * wanted));
        return most;
    }

    /** By its group, or as it has no energy and is no source of a mineral. */
    private static boolean isAPremix(Feed feed, int place, FeedValues values) {
        return Kinds.isInGroup(feed, "premix")
                || (values.content(Essential.ME, place) == 0
                        && values.essentials().stream()
                                .allMatch(essential -> values.content(essential, place) < A_SOURCE));
    }

    /** The kg of a pure amino acid that would meet by itself every need that it is there for. */
    private static OptionalDouble wholeNeed(int feed, Intake intake, FeedValues values) {
        return values.essentials().stream()
                .filter(essential -> essential.isAminoAcid() && values.content(essential, feed) >= Columns.PURE)
                .mapToDouble(acid -> intake.asked(acid).base() / values.content(acid, feed))
                .max();
    }

    private static boolean hasAMaximumOn(Measure measure, RationProblem problem) {
        return problem.limits().stream()
                .anyMatch(limit ->
                        limit.max().isPresent() && limit.stage().isEmpty() && Intake.isOn(limit.metric(), measure));
    }
}
