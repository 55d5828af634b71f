package org.ration4j.wgp.internal;

import java.util.ArrayList;
import java.util.List;
import org.ration4j.internal.message.Message;
import org.ration4j.lp.internal.check.CheckedSolver;
import org.ration4j.lp.internal.stop.Share;
import org.ration4j.problem.Period;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.Stage;
import org.ration4j.result.Formulation;
import org.ration4j.result.Outcome;

/** A plan, solved period by period as in the paper, or as one program if its periods turn out to be tied. */
public record SolvedPlan(Plan plan, List<SolvedStages> parts, boolean together, List<Message> notes) {
    /** From so many amounts that must change gradually, ojAlgo takes several times as long as a native simplex. */
    private static final int MANY_GRADUAL_AMOUNTS = 750;

    public static SolvedPlan of(CheckedSolver solver, Plan plan) {
        if (GoalModel.goalOnChange(plan).isEmpty() || plan.periods().size() == 1) {
            List<SolvedStages> apart = new ArrayList<>();
            SharedBounds shared = new SharedBounds(plan);
            for (Period period : plan.periods()) {
                SolvedStages stages =
                        SolvedStages.of(forPeriod(solver, plan, apart.size()).afresh(), SolvedStages.alone(period));
                apart.add(stages);
                if (shared.areBrokenBy(period, stages)) {
                    return together(solver, plan);
                }
            }
            return new SolvedPlan(plan, apart, false, List.of());
        }
        return together(solver, plan);
    }

    /** Each period has an equal share of the time that is left. Where they may turn out to be tied, half is kept for solving them as one. */
    private static CheckedSolver forPeriod(CheckedSolver solver, Plan plan, int solved) {
        int periods = plan.periods().size();
        boolean mayBeTied = !plan.stocks().isEmpty() || plan.gradual().isPresent();
        CheckedSolver shared = solver.with(solver.budget().forOneOf(periods - solved + (mayBeTied ? periods : 0)));
        return solved + 1 == periods ? shared : shared.forStep(Share.PERIOD);
    }

    private static SolvedPlan together(CheckedSolver solver, Plan plan) {
        return new SolvedPlan(
                plan,
                List.of(SolvedStages.of(solver, plan)),
                true,
                isSlow(solver, plan) ? List.of(Message.of("note.slow-plan")) : List.of());
    }

    /** By its size and not by the clock, so that the same plan always gets the same note. */
    private static boolean isSlow(CheckedSolver solver, Plan plan) {
        List<RationProblem> problems =
                plan.periods().stream().map(Period::problem).toList();
        return solver.backend().offersWarmStarts()
                && plan.gradual().isPresent()
                && problems.stream().noneMatch(RationProblem::isWeighed)
                && problems.stream()
                                .skip(1)
                                .mapToInt(problem -> problem.feeds().size())
                                .sum()
                        >= MANY_GRADUAL_AMOUNTS;
    }

    /** A stage's ration for a period. */
    public Outcome<Formulation> formulation(Stage stage, int period) {
        return together
                ? parts.get(0).formulation(stage, period)
                : parts.get(period).formulation(stage, 0);
    }
}
