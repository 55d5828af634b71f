package org.ration4j.problem;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Metric;
import org.ration4j.feed.Nutrient;
import org.ration4j.feed.Ratio;
import org.ration4j.feed.Term;
import org.ration4j.internal.Threshold;
import org.ration4j.internal.UsualNutrient;
import org.ration4j.internal.UsualNutrient.Span;
import org.ration4j.internal.message.Label;
import org.ration4j.internal.plausibility.Analyses;
import org.ration4j.problem.BoundPlausibility.Figure;
import org.ration4j.quantity.Unit;
import org.ration4j.solver.Coefficients;

/** Where the figures of a problem may sensibly lie, in base units, given its feeds and the size of its ration. */
final class Expectations {
    private static final double FAR = Threshold.FAR.value();

    private final RationProblem problem;
    private final Analyses analyses;

    /** Whether this is a diet or compound feed. A premix may ask for anything that its salts hold. */
    private final boolean diet;

    /** The kg of the ration, roughly; NaN if nothing tells. */
    private final double size;

    Expectations(RationProblem problem, Analyses analyses, List<Figure> figures) {
        this.problem = problem;
        this.analyses = analyses;
        this.diet = problem.animal().isPresent()
                || 2 * analyses.each(analyses::isOrdinary).count()
                        > problem.feeds().size()
                || figures.stream()
                        .flatMap(figure -> nutrient(figure.metric().measures().get(0)).stream())
                        .anyMatch(nutrient -> Analyses.is(nutrient, UsualNutrient.Family.ENERGY));
        this.size = size(figures);
    }

    /** What a limit on the mass says, unless the totals of several nutrients agree on quite another size. */
    private double size(List<Figure> figures) {
        List<Figure> totals = figures.stream()
                .filter(figure -> figure.metric() instanceof Measure)
                .toList();
        double stated = totals.stream()
                .filter(figure -> isWholeMass((Measure) figure.metric()))
                .min(Comparator.comparing(figure -> figure.side() == Side.MAX))
                .map(figure -> figure.value().base())
                .or(() -> problem.animal().map(animal -> animal.weight().base() * Threshold.INTAKE_OF_WEIGHT.value()))
                .orElse(Double.NaN);
        Map<Metric, Double> implied = new HashMap<>();
        totals.forEach(figure -> usual((Measure) figure.metric())
                .ifPresent(usual -> implied.putIfAbsent(
                        figure.metric(), figure.value().base() / usual.diet().middle())));
        double middle = Analyses.median(implied.values().stream().mapToDouble(kg -> kg));
        if (Double.isNaN(stated)) {
            return implied.size() >= 3 ? middle : Double.NaN;
        }
        long disagreeing = implied.values().stream()
                .filter(kg -> kg > FAR * stated || kg < stated / FAR)
                .count();
        return disagreeing >= 2 && 2 * disagreeing > implied.size() ? middle : stated;
    }

    /** Empty if there is no telling. */
    Optional<Span> of(Figure figure) {
        Measure top = figure.metric().measures().get(0);
        if (!UnitCheck.neverNegative(figure.metric()) || top.constant() != 0) {
            return Optional.empty();
        }
        if (figure.metric() instanceof Ratio ratio) {
            return isWholeMass(ratio.denominator())
                    ? concentration(top, ratio.denominator(), figure)
                    : quotient(ratio, figure);
        }
        if (Double.isNaN(size)) {
            return Optional.empty();
        }
        if (isWholeMass(top)) {
            return Optional.of(new Span(size / FAR, size * FAR));
        }
        // The size may be of dry matter.
        double wet = isMass(top) ? Threshold.WET_MASS.value() : 1;
        return concentration(top, Measure.asFed(), figure)
                .map(span -> new Span(span.from() * size, span.to() * size * wet));
    }

    private Optional<Span> concentration(Measure top, Measure mass, Figure figure) {
        double[] each = quotients(top, mass);
        double richest = Arrays.stream(each).filter(Double::isFinite).max().orElse(0);
        if (richest == 0) {
            return Optional.empty();
        }
        if (isMass(top)) {
            return Optional.of(share(figure, analyses.each(j -> each[j] > 0).toArray(), richest));
        }
        Optional<Span> known = usual(top).map(UsualNutrient::diet);
        double typical = Analyses.median(analyses.each(analyses::isOrdinary).mapToDouble(j -> each[j]));
        if (known.isPresent()) {
            // Milk and wet mashes hold little as fed, and some lists of feeds are rich throughout.
            double from = typical > 0
                    ? Math.min(known.get().from(), typical / 3)
                    : known.get().from();
            return Optional.of(new Span(
                    from, typical > known.get().to() ? 3 * typical : known.get().to()));
        }
        double to = richest * (figure.side() == Side.MAX ? FAR : 3);
        if (figure.value().unit().equals(Unit.ONE)) {
            to = Math.min(Math.max(1, richest), typical > 0 ? Math.min(to, Math.max(0.05, FAR * typical)) : to);
        }
        return Optional.of(new Span(typical > 0 ? typical / FAR : 0, to));
    }

    /** The share of some feeds in the ration. */
    private Span share(Figure figure, int[] feeds, double richest) {
        boolean bulky = Arrays.stream(feeds).allMatch(analyses::isOrdinary);
        boolean capsCheapFeeds =
                figure.side() == Side.MAX && Arrays.stream(feeds).allMatch(analyses::isCheap);
        double least = bulky
                ? (capsCheapFeeds ? Threshold.LEAST_CAP.value() : Threshold.LEAST_SHARE.value())
                : capsCheapFeeds ? Threshold.LEAST_SHARE.value() / 4 : 0;
        boolean supplement = diet
                && Arrays.stream(feeds)
                        .allMatch(j -> !analyses.isOrdinary(j)
                                && !problem.feeds().get(j).nutrients().isEmpty())
                && analyses.each(analyses::isOrdinary).count() > 1;
        return new Span(
                figure.owner().origin() == Label.Origin.CLOSENESS ? 0 : least,
                supplement && figure.value().unit().equals(Unit.ONE)
                        ? Threshold.MOST_SUPPLEMENT.value()
                        : Math.max(1, richest));
    }

    /** One nutrient per another. Supplements make any ratio attainable, so the feeds that hold both are asked. */
    private Optional<Span> quotient(Ratio ratio, Figure figure) {
        if (isPartOfDenominator(ratio)) {
            return Optional.of(new Span(0, 1));
        }
        double[] each = Arrays.stream(quotients(ratio.numerator(), ratio.denominator()))
                .filter(q -> q > 0 && Double.isFinite(q))
                .sorted()
                .toArray();
        if (each.length == 0 || nutrient(ratio.numerator()).isEmpty()) {
            return Optional.empty();
        }
        boolean plain = figure.value().unit().equals(Unit.ONE);
        boolean ofMinerals = plain || Analyses.is(nutrient(ratio.numerator()).get(), UsualNutrient.Family.MINERAL);
        double highest = each[each.length - 1];
        double to = Math.max(Math.min(FAR * each[each.length / 2], 10 * highest), 2 * highest);
        return Optional.of(new Span(
                each[0] / (plain ? 4 * FAR : FAR),
                ofMinerals ? Math.max(to, Threshold.MOST_MINERAL_RATIO.value()) : to));
    }

    private double[] quotients(Measure top, Measure bottom) {
        Coefficients numerator = problem.coefficients(top);
        Coefficients denominator = problem.coefficients(bottom);
        return analyses.each(j -> true)
                .mapToDouble(j -> problem.feeds().get(j).hasMatrixValues() && !isMass(top)
                        ? Double.NaN
                        : numerator.at(j) / denominator.at(j))
                .toArray();
    }

    /** Whether the numerator is the denominator from some feeds only, or a known part of it. */
    static boolean isPartOfDenominator(Ratio ratio) {
        if (ratio.denominator().terms().size() > 1 || ratio.numerator().terms().size() > 1) {
            return false;
        }
        Term top = ratio.numerator().terms().get(0);
        Term bottom = ratio.denominator().terms().get(0);
        boolean same = top.kind() == bottom.kind() && top.nutrient().equals(bottom.nutrient());
        boolean part = top.nutrient()
                .flatMap(Analyses::usual)
                .map(UsualNutrient::whole)
                .filter(whole -> bottom.nutrient()
                        .map(nutrient -> UsualNutrient.identity(nutrient.name()))
                        .equals(Optional.of(whole)))
                .isPresent();
        return isUnnarrowed(bottom) && top.weight() == 1 && (same || part);
    }

    private Optional<UsualNutrient> usual(Measure measure) {
        return nutrient(measure).filter(unused -> diet).flatMap(Analyses::usual);
    }

    /** The one nutrient whose whole supply this is. */
    private static Optional<Nutrient> nutrient(Measure measure) {
        return measure.terms().size() == 1 && isUnnarrowed(measure.terms().get(0))
                ? measure.terms().get(0).nutrient()
                : Optional.empty();
    }

    private static boolean isUnnarrowed(Term term) {
        return term.weight() == 1 && term.feed().isEmpty() && term.group().isEmpty();
    }

    private static boolean isMass(Measure measure) {
        return measure.terms().stream()
                .allMatch(term -> term.kind() == Term.Kind.AS_FED || term.kind() == Term.Kind.DRY_MATTER);
    }

    private static boolean isWholeMass(Measure measure) {
        return isMass(measure)
                && measure.terms().size() == 1
                && isUnnarrowed(measure.terms().get(0));
    }
}
