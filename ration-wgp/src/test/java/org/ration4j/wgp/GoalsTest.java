package org.ration4j.wgp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ration4j.feed.Measure.amountOf;
import static org.ration4j.feed.Measure.asFed;
import static org.ration4j.feed.Measure.total;
import static org.ration4j.feed.Nutrient.CP;
import static org.ration4j.feed.Nutrient.ME;
import static org.ration4j.quantity.Quantity.grams;
import static org.ration4j.quantity.Quantity.kilograms;
import static org.ration4j.quantity.Quantity.megajoules;
import static org.ration4j.quantity.Quantity.percent;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ration4j.feed.Feed;
import org.ration4j.lp.OjAlgoSolver;
import org.ration4j.problem.CostGoal;
import org.ration4j.problem.Goal;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Penalty;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.Stage;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;
import org.ration4j.result.Formulation;
import org.ration4j.result.Outcome;
import org.ration4j.solver.Solution;
import org.ration4j.solver.Solver;

/** Grain at 2 a kg with 10 MJ and 100 g of protein; meal at 5 a kg with 10 MJ and 400 g. */
class GoalsTest {
    static final Feed GRAIN = Feed.builder("grain")
            .pricePerKg(2)
            .asFed(ME, megajoules(10))
            .asFed(CP, grams(100))
            .build();
    static final Feed MEAL = Feed.builder("meal")
            .pricePerKg(5)
            .asFed(ME, megajoules(10))
            .asFed(CP, grams(400))
            .build();
    static final Limit TEN_KG = Limit.on(asFed()).exactly(kilograms(10));

    private final TwoStep twoStep = TwoStep.create();

    static RationProblem.Builder tenKg() {
        return RationProblem.builder().feeds(GRAIN, MEAL).limit(TEN_KG);
    }

    private Formulation balanced(RationProblem.Builder problem) {
        return twoStep.formulate(problem.build()).balanced().orElseThrow();
    }

    private double meal(RationProblem.Builder problem) {
        return balanced(problem).ration().kilogramsOf("meal");
    }

    @Test
    void deviationStopsAtTheFirstIntervalThatCostsMoreThanItSaves() {
        // A kg less meal costs 15 % of protein times the slope, and takes 25 % off the meal goal's excess.
        Penalty rising = Penalty.upTo(percent(3), 0.5)
                .thenUpTo(percent(3), 1)
                .thenUpTo(percent(6), 1.5)
                .thenUpTo(percent(30), 2)
                .thenBeyond(9);
        Formulation result =
                balanced(tenKg().goal(Goal.on(total(CP), grams(2000)).under(rising))
                        .goal(Goal.on(amountOf(MEAL), kilograms(0))
                                .scale(kilograms(4))
                                .over(Penalty.linear(1))
                                .leastCostRole(Goal.Role.NONE)));
        assertThat(result.ration().kilogramsOf("meal")).isCloseTo(880 / 300.0, within(1e-9));
        assertThat(result.evaluation().penalty()).isCloseTo(0.03 * 0.5 + 0.03 * 1.5 + 880 / 1200.0, within(1e-9));
    }

    @Test
    void aZeroTargetWithoutAScaleIsHard() {
        Goal protein = Goal.on(total(CP), grams(2000)).weight(1e6).under(Penalty.linear(1));
        assertThat(meal(tenKg().goal(protein)
                        .goal(Goal.on(amountOf(MEAL), grams(0)).over(Penalty.linear(1)))))
                .isZero();
    }

    @Test
    void aForbiddenSideIsAWall() {
        Goal protein = Goal.on(total(CP), grams(4000)).under(Penalty.linear(1));
        assertThat(meal(tenKg().goal(protein)
                        .goal(Goal.on(amountOf(MEAL), kilograms(3)).over(Penalty.forbidden()))))
                .isCloseTo(3, within(1e-9));
    }

    @Test
    void theEdgeOfARatioGoalIsExactWhenTheDenominatorMoves() {
        // Protein is pushed to its wall, 10 % under 20 g/MJ, at 50 MJ: far from the 100 MJ at which its penalty is
        // reckoned.
        Formulation result = balanced(RationProblem.builder()
                .feeds(GRAIN, MEAL)
                .limit(Limit.on(total(ME))
                        .between(megajoules(50), megajoules(200))
                        .onlyIn(Stage.GOALS))
                .limit(Limit.on(total(ME))
                        .named("first")
                        .atLeast(megajoules(100))
                        .onlyIn(Stage.LEAST_COST))
                .goal(Goal.on(total(CP).per(total(ME)), Quantity.of(20, Unit.parse("g/MJ")))
                        .under(percent(5), percent(10)))
                .goal(Goal.on(amountOf(MEAL), kilograms(0))
                        .scale(grams(1))
                        .over(Penalty.linear(1))
                        .leastCostRole(Goal.Role.NONE)));
        assertThat(result.evaluation().goals().get(0).deviation().orElseThrow()).isCloseTo(-0.10, within(1e-9));
        assertThat(result.ration().kilogramsOf("meal")).isCloseTo(400 / 300.0, within(1e-9));
    }

    @Test
    void amongEqualPenaltiesTheCheapestWinsAndOnlyATieCostsASolve() {
        AtomicInteger solves = new AtomicInteger();
        TwoStep counting = TwoStep.using((program, time) -> {
            solves.incrementAndGet();
            return new OjAlgoSolver().solve(program, time);
        });
        Goal protein = Goal.on(total(CP), grams(1600)).under(Penalty.linear(1));
        assertThat(counting.balance(tenKg().goal(protein).build())
                        .orElseThrow()
                        .ration()
                        .kilogramsOf("meal"))
                .isCloseTo(2, within(1e-9));
        assertThat(solves.getAndSet(0)).isEqualTo(2);
        assertThat(counting.balance(tenKg().goal(protein.target(grams(5000))).build())
                        .orElseThrow()
                        .ration()
                        .kilogramsOf("meal"))
                .isCloseTo(10, within(1e-9));
        assertThat(solves.get()).isEqualTo(1);
    }

    @Test
    void withoutAUsableLeastCostTheCostGoalIsLeftOutAndItSaysWhy() {
        Goal protein = Goal.on(total(CP), grams(4100)).under(percent(1), percent(5));
        TwoStepResult result = twoStep.formulate(
                tenKg().goal(protein).costGoal(CostGoal.weight(90)).build());
        assertThat(result.leastCost()).isInstanceOf(Outcome.Infeasible.class);
        assertThat(result.balanced().orElseThrow().ration().kilogramsOf("meal")).isCloseTo(10, within(1e-9));
        assertThat(result.balanced().orElseThrow().notes())
                .singleElement()
                .asString()
                .contains("cost goal was left out: the least-cost stage has no ration");

        RationProblem.Builder free =
                RationProblem.builder().feeds(MEAL.withPrice(0)).limit(TEN_KG).costGoal(CostGoal.weight(90));
        assertThat(balanced(free).notes()).singleElement().asString().contains("the least cost is 0");
        RationProblem.Builder unpriced = RationProblem.builder()
                .feeds(Feed.builder("hay").build())
                .limit(TEN_KG)
                .costGoal(CostGoal.weight(90));
        assertThat(balanced(unpriced).notes()).singleElement().asString().contains("the feeds have no prices");
    }

    @Test
    void aStoppedFirstStageStopsTheSecondRatherThanDropTheCostGoal() {
        AtomicInteger solves = new AtomicInteger();
        Solver slowAtFirst = (program, time) ->
                solves.getAndIncrement() == 0 ? Solution.stopped() : new OjAlgoSolver().solve(program, time);
        assertThat(TwoStep.using(slowAtFirst)
                        .formulate(tenKg().costGoal(CostGoal.weight(1)).build())
                        .balanced())
                .isInstanceOf(Outcome.Stopped.class);
    }

    @ParameterizedTest
    @CsvSource({"MIN, 1600, 2", "MAX, 1600, 0", "EXACT, 2500, 5", "NONE, 9000, 0"})
    void theUserChoosesWhatAGoalIsInStageOne(Goal.Role role, double target, double meal) {
        RationProblem problem = tenKg().goal(Goal.on(total(CP), grams(target))
                        .under(Penalty.linear(1))
                        .leastCostRole(role))
                .build();
        assertThat(twoStep.formulate(problem).leastCost().orElseThrow().ration().kilogramsOf("meal"))
                .isCloseTo(meal, within(1e-9));
    }
}
