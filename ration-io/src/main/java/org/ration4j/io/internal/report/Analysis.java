package org.ration4j.io.internal.report;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.ration4j.feed.Basis;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Nutrient;
import org.ration4j.feed.Ration;
import org.ration4j.feed.Term;
import org.ration4j.problem.RationProblem;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/**
 * What a ration holds of one nutrient. Each figure is empty where a feed in it lacks what it takes.
 *
 * @param nutrient the nutrient
 * @param total in the nutrient's unit
 * @param perDryMatter in that unit per kg of dry matter
 * @param perAsFed in that unit per kg as fed
 */
record Analysis(Nutrient nutrient, OptionalDouble total, OptionalDouble perDryMatter, OptionalDouble perAsFed) {
    /** A feed keeps it as if it were a content, but it adds up to no amount. */
    private static final Nutrient RATE_OF_DEGRADATION = Nutrient.of("Kd", Unit.GRAM);

    /** Every nutrient that any of the problem's feeds carries, by name. */
    static List<Analysis> of(RationProblem problem, Ration ration) {
        double dry = sum(ration, Measure.dryMatter());
        double mass = sum(ration, Measure.asFed());
        return problem.feeds().stream()
                .flatMap(feed -> feed.nutrients().stream())
                .distinct()
                .filter(nutrient -> !nutrient.equals(RATE_OF_DEGRADATION))
                .sorted(Comparator.comparing(Nutrient::name, String.CASE_INSENSITIVE_ORDER))
                .map(nutrient -> {
                    double total = Quantity.ofBase(
                                    sum(ration, Measure.total(nutrient), feed -> problem.countsAsZero(feed, nutrient)),
                                    nutrient.unit())
                            .value();
                    return new Analysis(nutrient, known(total), known(total / dry), known(total / mass));
                })
                .toList();
    }

    private static OptionalDouble known(double value) {
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** In base units; NaN if it is unknown. */
    static double sum(Ration ration, Measure measure) {
        return sum(ration, measure, feed -> false);
    }

    private static double sum(Ration ration, Measure measure, Predicate<Feed> blankIsZero) {
        Term term = measure.terms().get(0);
        double[] amounts = ration.kilograms();
        double sum = 0;
        for (int j = 0; j < amounts.length; j++) {
            Feed feed = ration.feeds().get(j);
            if (amounts[j] > 0) {
                boolean needsDryMatter = term.kind() == Term.Kind.DRY_MATTER
                        || term.nutrient()
                                .flatMap(feed::content)
                                .filter(content -> content.basis() == Basis.DRY_MATTER)
                                .isPresent();
                sum += needsDryMatter && feed.dryMatter().isEmpty()
                        ? Double.NaN
                        : amounts[j] * term.perKg(feed).orElse(blankIsZero.test(feed) ? 0 : Double.NaN);
            }
        }
        return sum;
    }
}
