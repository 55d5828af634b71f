package org.ration4j.io.internal.report.view;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.ration4j.feed.Basis;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Nutrient;
import org.ration4j.feed.Ration;
import org.ration4j.feed.Term;
import org.ration4j.internal.UsualNutrient;
import org.ration4j.internal.plausibility.Analyses;
import org.ration4j.io.internal.words.Phrase;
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
public record Analysis(Nutrient nutrient, OptionalDouble total, OptionalDouble perDryMatter, OptionalDouble perAsFed) {

    /** The kinds of nutrient, in the order in which people list them. */
    public enum Kind {
        ENERGY,
        PROTEIN,
        AMINO_ACIDS,
        CARBOHYDRATES,
        FAT,
        MINERALS,
        TRACE_ELEMENTS,
        VITAMINS,
        OTHER
    }

    /** A form of a nutrient is of that nutrient's kind. */
    public Kind kind() {
        Optional<UsualNutrient> usual = Analyses.usual(nutrient);
        return switch (usual.map(UsualNutrient::family).orElse(UsualNutrient.Family.OTHER)) {
            case ENERGY -> Kind.ENERGY;
            case AMINO -> Kind.AMINO_ACIDS;
            case MINERAL -> Kind.MINERALS;
            case TRACE -> Kind.TRACE_ELEMENTS;
            case VITAMIN -> Kind.VITAMINS;
            case PROXIMATE, OTHER ->
                KINDS.entrySet().stream()
                        .filter(kind -> kind.getValue()
                                .in(usual.map(UsualNutrient::name).orElse(nutrient.name())))
                        .map(Map.Entry::getKey)
                        .findFirst()
                        .orElse(Kind.OTHER);
        };
    }

    /** By kind, and within one as the usual nutrients are listed, each before its forms. */
    public static Comparator<Analysis> byKind() {
        return Comparator.comparing(Analysis::kind)
                .thenComparing(line -> UsualNutrient.resembling(line.nutrient.name())
                        .map(UsualNutrient::rank)
                        .orElse(Integer.MAX_VALUE))
                .thenComparing(line -> UsualNutrient.named(line.nutrient.name()).isEmpty());
    }

    private static final Map<Kind, Phrase> KINDS = new EnumMap<>(Map.of(
            Kind.ENERGY,
            Phrase.OF_ENERGY,
            Kind.PROTEIN,
            Phrase.OF_PROTEIN,
            Kind.CARBOHYDRATES,
            Phrase.OF_CARBOHYDRATE,
            Kind.FAT,
            Phrase.OF_FAT,
            Kind.MINERALS,
            Phrase.OF_MINERALS));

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
    private static double sum(Ration ration, Measure measure) {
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
