package org.ration4j.io.internal.problem;

import static org.ration4j.quantity.Quantity.percent;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ration4j.cattle.Need;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Metric;
import org.ration4j.feed.Nutrient;
import org.ration4j.feed.Ratio;
import org.ration4j.feed.Term;
import org.ration4j.problem.CostGoal;
import org.ration4j.problem.Goal;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Penalty;
import org.ration4j.problem.Preference;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/** Measures, limits, goals and preferences as the keys that {@link RuleKeys} and {@link MeasureKeys} read. */
final class RuleWriter {
    private final Function<Nutrient, String> declare;

    /** The function is told of each nutrient that is named, and gives its spelling in the file. */
    RuleWriter(Function<Nutrient, String> declare) {
        this.declare = declare;
    }

    Fields limit(Limit limit) {
        return on(limit.name(), limit.metric())
                .put("min", limit.min())
                .put("max", limit.max())
                .put("stage", limit.stage())
                .put("confidence", limit.confidence())
                .put("step", limit.step())
                .put("min-if-used", limit.minIfUsed())
                .put("max-feeds", limit.maxFeeds().stream().boxed().findFirst())
                .unless(false, "firm", limit.isFirm());
    }

    Fields goal(Goal goal) {
        return aim(
                        on(goal.name(), goal.metric()).put("target", goal.target()),
                        new Need.Aim(goal.weight(), goal.under(), goal.over(), goal.priority()))
                .put("least-cost", goal.leastCostRole())
                .put("scale", goal.scale())
                .unless(false, "firm", goal.isFirm());
    }

    static Fields aim(Fields goal, Need.Aim aim) {
        return goal.unless(1.0, "weight", aim.weight())
                .unless("free", "under", penalty(aim.under()))
                .unless("free", "over", penalty(aim.over()))
                .unless(1, "priority", aim.priority());
    }

    static Fields costGoal(CostGoal goal) {
        return new Fields()
                .put("weight", goal.weight())
                .put("over", penalty(goal.over()))
                .unless(1, "priority", goal.priority())
                .unless(false, "firm", goal.isFirm());
    }

    Fields preference(Preference preference) {
        return new Fields()
                .put("name", preference.name())
                .put(preference.wantsMost() ? "most" : "least", measure(preference.measure()))
                .unless(1.0, "weight", preference.weight())
                .unless(1, "priority", preference.priority());
    }

    private Fields on(String name, Metric metric) {
        if (metric instanceof Measure measure && measure.isPerLiveWeight()) {
            return new Fields()
                    .unless(metric.name(), "name", name)
                    .put("of", measure(measure))
                    .put("per", "live-weight");
        }
        Fields fields = new Fields()
                .unless(metric.name(), "name", name)
                .put("of", measure(metric.measures().get(0)));
        return metric instanceof Ratio ratio ? fields.put("per", measure(ratio.denominator())) : fields;
    }

    private static Object penalty(Penalty penalty) {
        if (penalty.equals(Penalty.free()) || penalty.equals(Penalty.forbidden())) {
            return penalty.isFree() ? "free" : "forbidden";
        }
        return penalty.intervals().stream()
                .map(interval -> new Fields()
                        .put(
                                "to",
                                Optional.of(interval.edge())
                                        .filter(Double::isFinite)
                                        .map(RuleWriter::edge))
                        .put("slope", interval.slope()))
                .toList();
    }

    /** In per cent where that reads back as the very same number. */
    private static Quantity edge(double fraction) {
        Quantity inPercent =
                percent(BigDecimal.valueOf(fraction).movePointRight(2).doubleValue());
        return inPercent.base() == fraction ? inPercent : Quantity.of(fraction, Unit.ONE);
    }

    /** A word, {feed} or {group} where that is all of it; otherwise its terms and its name. */
    Object measure(Measure measure) {
        Term first = measure.terms().get(0);
        if (first.feed().map(Measure::amountOf).equals(Optional.of(measure))) {
            return new Fields().put("feed", first.feed());
        }
        if (first.group().map(Measure::amountOfGroup).equals(Optional.of(measure))) {
            return new Fields().put("group", first.group());
        }
        boolean mixed =
                measure.terms().stream().anyMatch(term -> !plainUnit(term).convertsTo(plainUnit(first)));
        List<Fields> terms = measure.terms().stream()
                .map(term -> term(term)
                        .put("counted-in", Optional.of(plainUnit(first)).filter(unused -> mixed)))
                .toList();
        if (MeasureKeys.keyword(measure.name())
                .or(() -> first.nutrient()
                        .filter(nutrient -> declare.apply(nutrient).equals(nutrient.name()))
                        .map(Measure::total))
                .equals(Optional.of(measure))) {
            return measure.name();
        }
        Fields fields = terms.size() == 1 ? terms.get(0) : new Fields().put("sum", terms);
        return fields.put(
                        "counted-in",
                        Optional.of(measure.unit())
                                .filter(unit -> !measure.isPerLiveWeight() && !unit.equals(plainUnit(first))))
                .put(
                        "plus",
                        Optional.of(measure).filter(it -> it.constant() != 0).map(RuleWriter::constant))
                .put(
                        "name",
                        measure.isPerLiveWeight()
                                ? measure.name().replaceFirst(" per live weight$", "")
                                : measure.name());
    }

    private static Unit plainUnit(Term term) {
        return term.nutrient().map(Nutrient::unit).orElse(term.kind() == Term.Kind.COST ? Unit.MONEY : Unit.KILOGRAM);
    }

    private Fields term(Term term) {
        Fields fields =
                switch (term.kind()) {
                    case NUTRIENT ->
                        new Fields().put("nutrient", term.nutrient().map(declare));
                    case DRY_MATTER -> new Fields().put("of", "DM");
                    case AS_FED -> new Fields().put("of", "as-fed");
                    case COST -> new Fields().put("of", "cost");
                };
        return fields.put("feed", term.feed()).put("group", term.group()).unless(1.0, "times", term.weight());
    }

    /** In the base unit, where it is exact. */
    private static Quantity constant(Measure measure) {
        return Quantity.of(
                measure.constant(),
                Stream.of(Unit.KILOGRAM, Unit.MEGAJOULE, Unit.INTERNATIONAL_UNIT)
                        .filter(measure.unit()::convertsTo)
                        .findFirst()
                        .orElse(measure.unit()));
    }
}
