package org.ration4j.wgp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ration4j.feed.Measure.amountOf;
import static org.ration4j.feed.Measure.asFed;
import static org.ration4j.feed.Measure.total;
import static org.ration4j.feed.Nutrient.CP;
import static org.ration4j.quantity.Quantity.grams;
import static org.ration4j.quantity.Quantity.kilograms;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ration4j.explanation.Bound;
import org.ration4j.explanation.Conflict;
import org.ration4j.feed.Feed;
import org.ration4j.lp.OjAlgoSolver;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Period;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.Stage;
import org.ration4j.result.Outcome;
import org.ration4j.solver.Solution;
import org.ration4j.solver.Solver;

/** A solver gives out after its first answer, then after its second, and so on. What is said by then must be true. */
class TiringSolverTest {
    private static final Feed HAY =
            Feed.builder("Hay").pricePerKg(1).asFed(CP, grams(100)).build();

    private static RationProblem needing(double protein) {
        return RationProblem.builder()
                .feeds(HAY)
                .limit(Limit.on(total(CP)).atLeast(grams(protein)).named("protein"))
                .limit(Limit.on(asFed()).atMost(kilograms(10)).named("appetite"))
                .limit(Limit.on(amountOf(HAY)).atLeast(kilograms(1)).named("roughage"))
                .build();
    }

    /** The last outcome is that of a solver that lasted. */
    private static <T> List<Outcome<T>> outcomes(Solution givingOut, Function<TwoStep, Outcome<T>> question) {
        List<Outcome<T>> outcomes = new ArrayList<>();
        AtomicInteger left = new AtomicInteger();
        Solver tiring =
                (program, time) -> left.getAndDecrement() > 0 ? new OjAlgoSolver().solve(program, time) : givingOut;
        do {
            left.set(outcomes.size());
            outcomes.add(question.apply(TwoStep.using(tiring)));
        } while (left.get() < 0);
        return outcomes;
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aConflictThatIsNamedHoldsTheLimitsThatClash(boolean outOfTime) {
        List<Outcome<List<Conflict>>> outcomes = outcomes(
                outOfTime ? Solution.stopped() : Solution.failed(), twoStep -> twoStep.conflicts(needing(1500)));
        assertThat(outcomes.get(0)).isInstanceOf(Outcome.Stopped.class);
        assertThat(outcomes.stream().flatMap(outcome -> outcome.toOptional().stream()))
                .hasSizeGreaterThan(1)
                .allSatisfy(conflicts -> assertThat(conflicts.get(0).bounds())
                        .extracting(Bound::name)
                        .contains("protein", "appetite"));
    }

    @Test
    void aPeriodThatTheTimeRanOutOnHasANoteInPlaceOfItsPrices() {
        Plan plan = Plan.of(List.of(Period.of("spring", 1, needing(500)), Period.of("summer", 1, needing(600))));
        assertThat(outcomes(Solution.stopped(), twoStep -> twoStep.sensitivity(plan, Stage.LEAST_COST)).stream()
                        .flatMap(outcome -> outcome.toOptional().stream())
                        .filter(prices -> prices.limits().stream()
                                .noneMatch(price -> price.bound().period().equals("summer"))))
                .isNotEmpty()
                .allSatisfy(prices -> assertThat(prices.notes())
                        .anyMatch(note -> note.startsWith("summer") && note.contains("time limit")));
    }
}
