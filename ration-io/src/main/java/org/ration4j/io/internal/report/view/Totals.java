package org.ration4j.io.internal.report.view;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ration4j.feed.Ration;
import org.ration4j.problem.Animal;
import org.ration4j.problem.Period;
import org.ration4j.quantity.Quantity;
import org.ration4j.wgp.Feeding;

/** One stage's rations over the whole plan. */
public record Totals(Feeding feeding) {

    /**
     * One feed over the whole plan.
     *
     * @param name its name
     * @param putOut the kg as fed, with waste, that the rations take of it as such
     * @param inPremixes the kg that they take of it within premixes
     * @param isMixed whether it is a premix, whose parts are bought in its place
     * @param cost of those, with what is bought in at its own price; NaN if it is unknown
     * @param stock what becomes of its stock, which premixes draw on too
     */
    public record Supply(
            String name,
            double putOut,
            double inPremixes,
            boolean isMixed,
            double cost,
            Optional<Feeding.StockUse> stock) {
        /** As such and within premixes. */
        public double used() {
            return stock.map(Feeding.StockUse::used).orElse(putOut + inPremixes);
        }

        /** All of it, unless there is a stock or it is mixed. */
        public double toBuy() {
            return stock.map(Feeding.StockUse::bought).orElse(isMixed ? 0 : used());
        }

        private Supply plus(Supply more) {
            return new Supply(
                    name,
                    putOut + more.putOut,
                    inPremixes + more.inPremixes,
                    isMixed || more.isMixed,
                    cost + more.cost,
                    stock.or(more::stock));
        }
    }

    /** For one head: kg as fed, money, and kg of gain. */
    public record PerHead(double days, double feed, double cost, double gain) {
        /** In one phase of growth. */
        public static PerHead of(Feeding.PeriodRation phase) {
            double days = phase.period().days();
            Ration daily = phase.daily().ration();
            return new PerHead(
                    days,
                    days * Arrays.stream(daily.kilograms()).sum(),
                    days * daily.cost().orElse(Double.NaN),
                    days
                            * phase.period()
                                    .problem()
                                    .animal()
                                    .orElseThrow()
                                    .dailyGain()
                                    .base());
        }

        private PerHead plus(PerHead next) {
            return new PerHead(days + next.days, feed + next.feed, cost + next.cost, gain + next.gain);
        }
    }

    /** The feeds that are used or in stock. */
    public List<Supply> supplies() {
        Map<String, Supply> supplies = new LinkedHashMap<>();
        List<String> stocked =
                feeding.stocks().stream().map(use -> use.stock().feed()).toList();
        Consumer<Supply> add = supply -> supplies.merge(supply.name, supply, Supply::plus);
        for (Feeding.PeriodRation period : feeding.periods()) {
            double times = period.period().headDays();
            for (Portion portion : RationView.portions(period.daily().ration())) {
                double kilograms = times * portion.putOut();
                // A premix that has a stock is there already, or is bought as it is.
                Map<String, Quantity> parts = stocked.contains(portion.feed().name()) ? Map.of() : portion.parts();
                add.accept(new Supply(
                        portion.feed().name(),
                        kilograms,
                        0,
                        !parts.isEmpty(),
                        times * portion.cost(),
                        Optional.empty()));
                parts.forEach((part, share) ->
                        add.accept(new Supply(part, 0, kilograms * share.base(), false, 0, Optional.empty())));
            }
        }
        feeding.stocks()
                .forEach(use ->
                        add.accept(new Supply(use.stock().feed(), 0, 0, false, surcharge(use), Optional.of(use))));
        return List.copyOf(supplies.values());
    }

    private double surcharge(Feeding.StockUse use) {
        return use.bought() == 0
                ? 0
                : use.bought()
                        * (use.stock().purchasePrice().orElseThrow()
                                - feeding.periods().stream()
                                        .flatMap(period -> period.period().problem().feeds().stream())
                                        .filter(feed ->
                                                feed.name().equals(use.stock().feed()))
                                        .findFirst()
                                        .orElseThrow()
                                        .pricePerKg()
                                        .orElseThrow());
    }

    /** What buying in costs beyond the periods' own costs. */
    public double surcharge() {
        return feeding.stocks().stream().mapToDouble(this::surcharge).sum();
    }

    /** Of a head that goes through all periods; empty unless each is the daily formula of an animal that gains. */
    public Optional<PerHead> perHead() {
        List<Period> periods =
                feeding.periods().stream().map(Feeding.PeriodRation::period).toList();
        boolean arePhases = periods.stream()
                .map(Period::problem)
                .allMatch(problem -> problem.diet()
                                .filter(diet -> diet.isFormula() && diet.dailyRations() == 1)
                                .isPresent()
                        && problem.animal().orElseThrow().dailyGain().value() > 0);
        boolean ofOneGroup = arePhases
                && IntStream.range(1, periods.size()).allMatch(k -> follows(periods.get(k), periods.get(k - 1)));
        return feeding.periods().stream()
                .filter(unused -> ofOneGroup)
                .map(PerHead::of)
                .reduce(PerHead::plus);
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
}
