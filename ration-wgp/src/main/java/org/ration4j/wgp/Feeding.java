package org.ration4j.wgp;

import static org.ration4j.quantity.Quantity.tonnes;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ration4j.feed.Measure;
import org.ration4j.internal.Tolerances;
import org.ration4j.lp.internal.model.Draw;
import org.ration4j.lp.internal.model.Layout;
import org.ration4j.lp.internal.stage.StageSolution;
import org.ration4j.problem.Diet;
import org.ration4j.problem.Goal;
import org.ration4j.problem.Period;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.Stage;
import org.ration4j.problem.Stock;
import org.ration4j.result.Formulation;
import org.ration4j.wgp.internal.GoalModel;
import org.ration4j.wgp.internal.SolvedPlan;
import org.ration4j.wgp.internal.SolvedStages;

/** One stage's rations for all periods of a plan, with their totals. Immutable. */
public final class Feeding {
    private final Plan plan;
    private final Stage stage;
    private final List<PeriodRation> periods;
    private final List<StockUse> stocks;
    private final Optional<Goal> sharedCostGoal;

    Feeding(SolvedPlan solved, Stage stage, List<PeriodRation> periods) {
        this.plan = solved.plan();
        this.stage = stage;
        this.periods = List.copyOf(periods);
        SolvedStages first = solved.parts().get(0);
        this.sharedCostGoal = stage == Stage.GOALS && !first.isAlone()
                ? first.second().orElseThrow().costGoal()
                : Optional.empty();

        this.stocks = IntStream.range(0, plan.stocks().size())
                .mapToObj(s ->
                        new StockUse(plan.stocks().get(s), drawn(plan.stocks().get(s)), worth(solved, s)))
                .toList();
    }

    /** Of a plan of one period, without stocks. */
    Feeding(Plan plan, Formulation daily) {
        this.plan = plan;
        this.stage = daily.stage();
        this.periods = List.of(new PeriodRation(plan.periods().get(0), daily));
        this.stocks = List.of();
        this.sharedCostGoal = Optional.empty();
    }

    private double drawn(Stock stock) {
        return periods.stream()
                .mapToDouble(period -> period.period().headDays()
                        * Draw.on(stock, period.daily().ration()))
                .sum();
    }

    /** The stock rows come first in a model, in the plan's order. */
    private OptionalDouble worth(SolvedPlan solved, int stock) {
        if (stage != Stage.LEAST_COST) {
            return OptionalDouble.empty();
        }
        if (!solved.parts().stream()
                .allMatch(stages ->
                        stages.first().orElseThrow().model().integerRules().isEmpty())) {
            return OptionalDouble.empty();
        }
        StageSolution solution = solved.parts().get(0).first().orElseThrow();
        return OptionalDouble.of(
                solved.together() ? 0 - tonnes(1).base() * solution.program().dual(stock, solution.answer()) : 0);
    }

    /** The periods, in order. */
    public List<PeriodRation> periods() {
        return periods;
    }

    /** What becomes of each stock of the plan. */
    public List<StockUse> stocks() {
        return stocks;
    }

    /** The kg as fed of each feed that is eaten, over all periods, head and days. */
    public Map<String, Double> kilograms() {
        Map<String, Double> totals = new LinkedHashMap<>();
        periods.forEach(
                period -> period.kilograms().forEach((feed, amount) -> totals.merge(feed, amount, Double::sum)));
        return Collections.unmodifiableMap(totals);
    }

    /** The cost of it all, with feed beyond a stock at its purchase price; empty if the feeds have no prices. */
    public OptionalDouble cost() {
        return periods.stream().allMatch(period -> period.cost().isPresent())
                ? OptionalDouble.of(
                        overPlan(Measure.cost(), period -> period.cost().orElseThrow()))
                : OptionalDouble.empty();
    }

    /** The cost per head and day, on average over the plan; empty if the feeds have no prices. */
    public OptionalDouble costPerDay() {
        return costPer(Period::headDays);
    }

    /** The cost per kg of the gain asked for; empty unless the feeds have prices and every period has an animal that gains. */
    public OptionalDouble costPerKgGain() {
        return costPer(Feeding::gain);
    }

    /** The kg as fed per kg of the gain asked for; empty unless every period has an animal that gains. */
    public OptionalDouble feedPerKgGain() {
        double feed = kilograms().values().stream().mapToDouble(kg -> kg).sum();
        return DoubleStream.of(feed
                        / plan.periods().stream().mapToDouble(Feeding::gain).sum())
                .filter(Double::isFinite)
                .findFirst();
    }

    private static double gain(Period period) {
        RationProblem problem = period.problem();
        return period.headDays()
                * problem.diet().map(Diet::dailyRations).orElse(1.0)
                * problem.animal().map(animal -> animal.dailyGain().base()).orElse(Double.NaN);
    }

    private OptionalDouble costPer(ToDoubleFunction<Period> amount) {
        return cost().stream()
                .map(cost -> cost / plan.periods().stream().mapToDouble(amount).sum())
                .filter(Double::isFinite)
                .findFirst();
    }

    private double overPlan(Measure measure, ToDoubleFunction<PeriodRation> ofPeriod) {
        return periods.stream().mapToDouble(ofPeriod).sum()
                + stocks.stream()
                        .mapToDouble(use -> use.bought() * Layout.surcharge(plan, use.stock(), measure))
                        .sum();
    }

    /**
     * The mean of the periods' penalties, weighted by head × days. Periods that were solved together add the one cost
     * goal on the total, and any penalty on change between periods.
     */
    public double penalty() {
        double headDays = GoalModel.headDays(plan);
        double penalty = 0;
        for (int p = 0; p < periods.size(); p++) {
            PeriodRation period = periods.get(p);
            penalty += period.period().headDays()
                    / headDays
                    * (period.daily().evaluation().penalty() + (p == 0 ? 0 : changePenalty(p)));
        }
        return penalty
                + sharedCostGoal
                        .map(goal -> {
                            Measure objective = (Measure) goal.metric();
                            double total = overPlan(
                                    objective,
                                    period -> period.period().headDays()
                                            * period.daily()
                                                    .evaluation()
                                                    .supply(objective)
                                                    .base());
                            return goal.weight()
                                    * goal.over().at(total / goal.target().base() - 1);
                        })
                        .orElse(0.0);
    }

    private double changePenalty(int period) {
        Map<String, Double> change =
                new LinkedHashMap<>(periods.get(period).daily().ration().used());
        periods.get(period - 1)
                .daily()
                .ration()
                .used()
                .forEach((feed, amount) -> change.merge(feed, -amount, Double::sum));
        return GoalModel.goalOnChange(plan)
                .map(goal -> goal.weight().getAsDouble()
                        * change.values().stream().mapToDouble(Math::abs).sum()
                        / goal.change().base())
                .orElse(0.0);
    }

    /**
     * The ration of one period.
     *
     * @param period the period
     * @param daily the ration per head and day
     */
    public record PeriodRation(Period period, Formulation daily) {
        /** The kg as fed of each feed that is used, over all the period's head and days. */
        public Map<String, Double> kilograms() {
            Map<String, Double> amounts = new LinkedHashMap<>(daily.ration().used());
            amounts.replaceAll((feed, amount) -> amount * period.headDays());
            return Collections.unmodifiableMap(amounts);
        }

        /** The cost over all the period's head and days, at the feeds' own prices; empty if they have none. */
        public OptionalDouble cost() {
            return daily.ration().cost().stream()
                    .map(cost -> cost * period.headDays())
                    .findFirst();
        }
    }

    /**
     * What becomes of a stock.
     *
     * @param stock the stock
     * @param used the kg as fed that the plan uses, on its own or in a premix, bought or not
     * @param worthPerTonne in stage 1, the saving per further tonne in stock, over and above its price, at the margin;
     *     empty in stage 2 and with weighable amounts
     */
    public record StockUse(Stock stock, double used, OptionalDouble worthPerTonne) {
        /** The kg that are left. */
        public double left() {
            double left = stock.amount().base() - used;
            return left > Tolerances.ZERO * used ? left : 0;
        }

        /** The kg that are bought beyond the stock. */
        public double bought() {
            double beyond = used - stock.amount().base();
            return stock.purchasePrice().isPresent() && beyond > Tolerances.ZERO * used ? beyond : 0;
        }
    }
}
