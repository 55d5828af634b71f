package org.ration4j.io.internal.report;

import static org.ration4j.io.internal.report.Section.headers;
import static org.ration4j.io.internal.report.Section.row;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Ration;
import org.ration4j.internal.message.Wording;
import org.ration4j.problem.Animal;
import org.ration4j.problem.Period;
import org.ration4j.problem.Stage;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;
import org.ration4j.wgp.Feeding;

/** The periods of growing animals on formulas, and what one head eats, costs and gains in each and in all. */
final class PhaseSection {
    private PhaseSection() {}

    /** For one head: kg as fed, money, and kg of gain. */
    record PerHead(double days, double feed, double cost, double gain) {
        static PerHead of(Feeding.PeriodRation phase) {
            double days = phase.period().days();
            Ration daily = phase.daily().ration();
            return new PerHead(
                    days,
                    days * Analysis.sum(daily, Measure.asFed()),
                    days * daily.cost().orElse(Double.NaN),
                    days
                            * phase.period()
                                    .problem()
                                    .animal()
                                    .orElseThrow()
                                    .dailyGain()
                                    .base());
        }

        /** Of a head that goes through all periods; empty unless each is the daily formula of an animal that gains. */
        static Optional<PerHead> of(Feeding feeding) {
            boolean arePhases = feeding.periods().stream()
                    .map(phase -> phase.period().problem())
                    .allMatch(problem -> problem.diet()
                                    .filter(diet -> diet.isFormula() && diet.dailyRations() == 1)
                                    .isPresent()
                            && problem.animal().orElseThrow().dailyGain().value() > 0);
            List<Period> periods =
                    feeding.periods().stream().map(Feeding.PeriodRation::period).toList();
            boolean ofOneGroup = arePhases
                    && IntStream.range(1, periods.size()).allMatch(k -> follows(periods.get(k), periods.get(k - 1)));
            return feeding.periods().stream()
                    .filter(unused -> ofOneGroup)
                    .map(PerHead::of)
                    .reduce((sum, next) -> new PerHead(
                            sum.days + next.days, sum.feed + next.feed, sum.cost + next.cost, sum.gain + next.gain));
        }
    }

    /** Whether a period's animals can be those of the one before: as many, of the same model, and heavier by no more than they gain. */
    private static boolean follows(Period later, Period earlier) {
        Animal now = later.problem().animal().orElseThrow();
        Animal before = earlier.problem().animal().orElseThrow();
        double gained = now.weight().base() - before.weight().base();
        return later.head() == earlier.head()
                && now.model().getClass().equals(before.model().getClass())
                && gained > 0
                && gained
                        <= earlier.days() * before.dailyGain().base()
                                + later.days() * now.dailyGain().base();
    }

    /** Empty for any other plan. */
    static Section of(Findings all, Stage stage, Feeding feeding) {
        Wording words = all.words();
        List<List<Object>> rows = new ArrayList<>();
        PerHead.of(feeding).filter(unused -> feeding.periods().size() > 1).ifPresent(whole -> {
            feeding.periods()
                    .forEach(phase -> rows.add(line(all.figures(), words.name(phase.period()), PerHead.of(phase))));
            rows.add(line(all.figures(), words.word("row.total"), whole));
        });
        String kg = words.unit(Unit.KILOGRAM).symbol();
        return new Section(
                words.say("phases.title", all.label(stage)),
                headers(
                        "",
                        Stream.of("phases.days", "column.feed", "phases.gain", "row.cost")
                                .map(words::word)
                                .toList(),
                        words.say("phases.feed-per-gain", kg),
                        words.say("phases.cost-per-gain", kg)),
                rows,
                List.of());
    }

    private static List<Object> line(Figures figures, String name, PerHead head) {
        double gainInUnits = Quantity.kilograms(head.gain()).in(figures.words().unit(Unit.KILOGRAM));
        Function<Double, Object> money = value -> value.isNaN() ? "" : figures.withCurrency(value);
        return row(
                name,
                figures.fixed(head.days(), head.days() == Math.rint(head.days()) ? 0 : 1),
                figures.mass(head.feed()),
                figures.mass(head.gain()),
                money.apply(head.cost()),
                figures.fixed(head.feed() / head.gain(), 2),
                money.apply(head.cost() / gainInUnits));
    }
}
