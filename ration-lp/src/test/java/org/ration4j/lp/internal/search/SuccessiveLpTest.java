package org.ration4j.lp.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ration4j.feed.Measure.amountOf;
import static org.ration4j.feed.Measure.asFed;
import static org.ration4j.quantity.Quantity.kilograms;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.ration4j.lp.internal.Programs;
import org.ration4j.lp.internal.check.Answer;
import org.ration4j.lp.internal.model.Constraint;
import org.ration4j.lp.internal.model.Layout;
import org.ration4j.lp.internal.stage.StageSolution;
import org.ration4j.problem.Animal;
import org.ration4j.problem.Diet;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.RequirementModel;
import org.ration4j.problem.Stage;
import org.ration4j.quantity.Range;
import org.ration4j.solver.Coefficients;
import org.ration4j.solver.LinearProgram.Column;
import org.ration4j.solver.LinearProgram.Row;

/** Two feeds x and y, of which the animal needs y ≥ 4 / x. The values that are held are the share of x, and x. */
class SuccessiveLpTest {
    private static final class Hyperbola implements RequirementModel, Diet {
        @Override
        public Requirements requirements(Animal animal, double x) {
            return requirements(start(x));
        }

        @Override
        public Requirements requirements(double[] values) {
            return new Requirements(List.of(Limit.on(amountOf("1")).atLeast(kilograms(4 / values[1]))), List.of());
        }

        @Override
        public Optional<Diet> diet(Animal animal, RationProblem problem) {
            return Optional.of(this);
        }

        @Override
        public DietEnergy searched() {
            return new DietEnergy(amountOf("0").per(asFed()), new Range(0, 1));
        }

        @Override
        public double[] start(double first) {
            return new double[] {first, 1};
        }

        @Override
        public double[] valuesOf(double[] kilograms) {
            return new double[] {kilograms[0] / (kilograms[0] + kilograms[1]), kilograms[0]};
        }
    }

    private static DietProgram program(double mostOfX, double mostOfY) {
        Plan plan = Plan.of(Programs.feeds(1, 4)
                .limit(Limit.on(amountOf("0")).between(kilograms(0.5), kilograms(mostOfX)))
                .limit(Limit.on(amountOf("1")).atMost(kilograms(mostOfY)))
                .animal(Animal.of(new Hyperbola(), kilograms(100), kilograms(0)))
                .build());
        return new DietProgram(
                plan,
                layout -> StageProgram.of(layout, layout.limits(Stage.LEAST_COST), layout.objective()),
                List.of(new HeldValues(0, new double[] {0.2, 1})));
    }

    private static Answer from(DietProgram program, double... start) {
        return SuccessiveLp.minimise(Programs.solver(), program, start).answer();
    }

    /** At x = 2 the tangent is y ≥ 2 − (x − 2), which is x + y ≥ 4. */
    @Test
    void theLinearisationIsTheTangent() {
        double[] point = {2, 2};
        List<Constraint> rows =
                program(9, 9).heldAt(point).linearisedAt(point, 0).model().constraints();
        Row need = rows.get(rows.size() - 1).row();
        assertThat(new double[] {need.coefficients().at(0), need.coefficients().at(1), need.lower()})
                .containsExactly(new double[] {1, 1, 4}, within(1e-5));
    }

    @Test
    void anOptimumAtAVertexIsReachedExactly() {
        assertThat(from(program(3, 9), 1, 4).values()).containsExactly(new double[] {3, 4 / 3.0}, within(1e-9));
    }

    /** x + 16 / x is least at x = 4. No linear program has its optimum there, so only the trust region can close in on it. */
    @Test
    void theTrustRegionClosesInOnAnOptimumBetweenVertices() {
        Answer answer = from(program(9, 9), 1, 4);
        assertThat(answer.objective()).isCloseTo(8, within(1e-5));
        assertThat(answer.values()[0] * answer.values()[1]).isGreaterThan(4 - 1e-5);
    }

    @Test
    void withNoPointOnTheCurveThereIsNoRation() {
        assertThat(from(program(2, 1.9), 1, 4).isInfeasible()).isTrue();
    }

    /**
     * With d ≥ 4 and D = x, the objective x + d / D is least at x = 2. From x = 2.2 the first step goes down to 1.1, which is worse.
     */
    @Test
    void aStepOnARatioThatIsWorseIsRejectedAndTriedShorter() {
        Layout layout = new Layout(Plan.of(Programs.feeds(1, 1).build()));
        StageProgram atOne =
                StageProgram.of(layout, Programs.model(2, Programs.atLeast(4, 0, 1)), Coefficients.of(1, 1));
        Quotient quotient = new Quotient(List.of(Coefficients.of(0, 1)), Coefficients.of(1), 1);
        RatioGoalProgram program = RatioGoalProgram.at(new double[] {2.2, 4}, atOne, List.of(quotient));

        StageSolution best = SuccessiveLp.improve(
                Programs.solver(), program, program.fixing(0, 2.2).solve(Programs.solver(), new double[0]));

        assertThat(program.trueLevel(best, 0)).isCloseTo(4, within(1e-7));
    }

    @Test
    void aSumThatSwingsBackHasItsMoveLimitHalved() {
        TrustRegion region = TrustRegion.onAmounts(2);
        region.follow(new double[] {1, 1}, new double[] {9, 2}, 0);
        region.follow(new double[] {9, 2}, new double[] {3, 4}, 1);
        assertThat(region.around(new double[] {3, 4}, program(9, 9).linear())
                        .model()
                        .columns())
                .containsExactly(new Column(0, 0, 6), new Column(0, 0, Programs.OPEN));
    }
}
