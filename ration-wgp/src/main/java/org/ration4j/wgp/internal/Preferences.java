package org.ration4j.wgp.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ration4j.feed.Measure;
import org.ration4j.internal.Tolerances;
import org.ration4j.internal.message.Label;
import org.ration4j.internal.message.Message;
import org.ration4j.lp.internal.check.CheckedSolver;
import org.ration4j.lp.internal.search.DietSearch;
import org.ration4j.lp.internal.search.StageProgram;
import org.ration4j.lp.internal.stage.StageSolution;
import org.ration4j.lp.internal.stop.Halt;
import org.ration4j.lp.internal.stop.Share;
import org.ration4j.problem.Goal;
import org.ration4j.problem.Penalty;
import org.ration4j.problem.Period;
import org.ration4j.problem.Plan;
import org.ration4j.problem.Preference;
import org.ration4j.quantity.Quantity;
import org.ration4j.solver.Coefficients;

/** Turns each wish without a target into a goal, whose target is the best attainable value. */
final class Preferences {
    private final CheckedSolver solver;
    private final Plan plan;
    private final Optional<Goal> costGoal;
    private final List<Message> notes;
    private @Nullable StageSolution failure;

    /** What the user should know is added to the notes. */
    Preferences(CheckedSolver solver, Plan plan, Optional<Goal> costGoal, List<Message> notes) {
        this.solver = solver;
        this.plan = plan;
        this.costGoal = costGoal;
        this.notes = notes;
    }

    /** The plan with a goal added for each preference. */
    Plan asGoals() {
        List<Period> periods = new ArrayList<>(plan.periods());
        boolean any = false;
        for (int p = 0; p < periods.size(); p++) {
            for (Preference preference : periods.get(p).problem().preferences()) {
                Optional<Goal> goal = failure == null ? goal(p, preference) : Optional.empty();
                if (goal.isPresent()) {
                    periods.set(
                            p,
                            periods.get(p)
                                    .problem(periods.get(p).problem().toBuilder()
                                            .goal(goal.get())
                                            .build()));
                    any = true;
                }
            }
        }
        return any ? plan.periods(periods) : plan;
    }

    /** The search for a best value that found none, because there is no ration or no end. */
    Optional<StageSolution> failure() {
        return Optional.ofNullable(failure);
    }

    private Optional<Goal> goal(int period, Preference preference) {
        Measure measure = preference.measure();
        int sign = preference.wantsMost() ? -1 : 1;
        StageSolution bestAttempt = extreme(period, measure, sign);
        if (!bestAttempt.answer().isOptimal()) {
            failure = bestAttempt;
            return Optional.empty();
        }
        double best = sign * bestAttempt.level(0) + measure.constant();
        StageSolution worst = extreme(period, measure, -sign);
        double spread = worst.answer().isOptimal() ? Math.abs(bestAttempt.level(0) + worst.level(0)) : Math.abs(best);
        if (!worst.answer().isOptimal()) {
            if (best == 0) {
                throw Halt.refused(Message.of("error.no-worst", preference.name(), measure.name()));
            }
            notes.add(Message.of("note.no-worst", preference.name()));
        }
        if (spread <= Tolerances.OPTIMALITY * Math.abs(best)) {
            notes.add(Message.of("note.no-effect", preference.name(), Label.of(measure)));
            return Optional.empty();
        }
        Goal goal = Label.phrase("attainable", Label.of(preference))
                .from(Label.Origin.PREFERENCE)
                .on(Goal.on(measure, Quantity.ofBase(best, measure.unit())))
                .scale(Quantity.ofBase(spread, measure.unit()))
                .weight(preference.weight())
                .priority(preference.priority())
                .leastCostRole(Goal.Role.NONE);
        return Optional.of(preference.wantsMost() ? goal.under(Penalty.linear(1)) : goal.over(Penalty.linear(1)));
    }

    private StageSolution extreme(int period, Measure measure, int sign) {
        return DietSearch.best(
                solver.forStep(Share.PREFERENCE),
                plan,
                new double[0],
                layout -> StageProgram.of(
                        layout,
                        new GoalModel(layout, costGoal).hard(),
                        Coefficients.of().plus(sign, layout.blocks().get(period).coefficients(measure))));
    }
}
