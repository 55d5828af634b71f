package org.ration4j.wgp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ration4j.internal.message.Messages;
import org.ration4j.problem.Period;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.Stage;
import org.ration4j.result.Formulation;
import org.ration4j.result.Outcome;
import org.ration4j.wgp.internal.SolvedPlan;

/** What the two stages found for a plan. Immutable. */
public final class PlanResult {
    private final Plan plan;
    private final boolean together;
    private final List<TwoStepResult> periods;
    private final Outcome<Feeding> leastCost;
    private final Outcome<Feeding> balanced;
    private final List<String> notes;

    PlanResult(SolvedPlan solved) {
        this.plan = solved.plan();
        this.together = solved.together();
        this.notes = Messages.of(solved.notes());
        this.periods = IntStream.range(0, solved.plan().periods().size())
                .mapToObj(p ->
                        new TwoStepResult(solved.formulation(Stage.LEAST_COST, p), solved.formulation(Stage.GOALS, p)))
                .toList();
        this.leastCost = feeding(solved, periods, Stage.LEAST_COST);
        this.balanced = feeding(solved, periods, Stage.GOALS);
    }

    private PlanResult(Plan plan, TwoStepResult only) {
        this.plan = plan;
        this.together = false;
        this.notes = List.of();
        this.periods = List.of(only);
        this.leastCost = only.leastCost().map(daily -> new Feeding(plan, daily));
        this.balanced = only.balanced().map(daily -> new Feeding(plan, daily));
    }

    /** The result of one problem, as that of a plan of one day for one head. */
    public static PlanResult of(RationProblem problem, TwoStepResult result) {
        return new PlanResult(Plan.of(problem), result);
    }

    private static Outcome<Feeding> feeding(SolvedPlan solved, List<TwoStepResult> periods, Stage stage) {
        List<Feeding.PeriodRation> rations = new ArrayList<>();
        Outcome<Formulation> outcome = periods.get(0).of(stage);
        for (int p = 0; p < periods.size() && outcome.toOptional().isPresent(); p++) {
            Period period = solved.plan().periods().get(p);
            outcome = periods.get(p).of(stage);
            outcome.toOptional().ifPresent(daily -> rations.add(new Feeding.PeriodRation(period, daily)));
        }
        return outcome.map(last -> new Feeding(solved, stage, rations));
    }

    /** The plan. */
    public Plan plan() {
        return plan;
    }

    /** Whether the periods were solved as one program, because stock ran short or their rations are tied. */
    public boolean solvedTogether() {
        return together;
    }

    /** What to know of the plan as a whole, with or without rations: that another solver would be much faster, say. */
    public List<String> notes() {
        return notes;
    }

    /** The two daily rations of each period, in order. A period can have them although another has none. */
    public List<TwoStepResult> periods() {
        return periods;
    }

    /** Stage 1 over the whole plan, or the outcome of the first period without a ration. */
    public Outcome<Feeding> leastCost() {
        return leastCost;
    }

    /** Stage 2 over the whole plan, or the outcome of the first period without a ration. */
    public Outcome<Feeding> balanced() {
        return balanced;
    }

    /** The outcome of one stage. */
    public Outcome<Feeding> of(Stage stage) {
        return stage == Stage.LEAST_COST ? leastCost : balanced;
    }
}
