package org.ration4j.wgp.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.ration4j.explanation.Conflict;
import org.ration4j.explanation.FeedPrice;
import org.ration4j.explanation.Sensitivity;
import org.ration4j.explanation.ShadowPrice;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Ratio;
import org.ration4j.internal.message.Label;
import org.ration4j.internal.message.Message;
import org.ration4j.internal.message.Messages;
import org.ration4j.lp.internal.check.CheckedSolver;
import org.ration4j.lp.internal.conflict.Diagnosis;
import org.ration4j.lp.internal.model.Block;
import org.ration4j.lp.internal.sensitivity.Pricing;
import org.ration4j.lp.internal.stage.StageSolution;
import org.ration4j.lp.internal.stop.Halt;
import org.ration4j.problem.Plan;
import org.ration4j.problem.Stage;
import org.ration4j.result.Evaluation;
import org.ration4j.result.GoalResult;
import org.ration4j.result.Outcome;
import org.ration4j.solver.Coefficients;

/** Sensitivity and conflicts for either stage of a plan, whether its periods were solved apart or together. */
public final class PlanExplanations {
    private PlanExplanations() {}

    public static Outcome<Sensitivity> sensitivity(CheckedSolver solver, Plan plan, Stage stage) {
        List<SolvedStages> parts = SolvedPlan.of(solver, plan).parts();
        List<ShadowPrice> limits = new ArrayList<>();
        List<FeedPrice> feeds = new ArrayList<>();
        Set<Message> notes = new LinkedHashSet<>();
        List<Outcome<Sensitivity>> outcomes = parts.stream()
                .map(stages -> stages.solution(stage)
                        .flatMap(solution -> solution.outcome(() -> stage == Stage.LEAST_COST
                                ? Pricing.report(solver, stage, solution)
                                : ofGoals(solver, stages.second().orElseThrow()))))
                .toList();
        for (int r = 0; r < parts.size(); r++) {
            String period = parts.get(r).plan().periods().get(0).name();
            Outcome<Sensitivity> outcome = outcomes.get(r);
            Sensitivity part = outcome.toOptional().orElseGet(() -> Pricing.without(whyNot(outcome)));
            limits.addAll(part.limits());
            feeds.addAll(part.feeds());
            Messages.behind(part.notes())
                    .forEach(note -> notes.add(parts.size() == 1 ? note : Message.of("labelled", period, note)));
        }
        Outcome<Sensitivity> any = outcomes.stream()
                .filter(each -> each.toOptional().isPresent())
                .findFirst()
                .orElse(outcomes.get(0));
        return any.map(unused -> new Sensitivity(limits, feeds, Messages.of(notes)));
    }

    private static Message whyNot(Outcome<?> outcome) {
        if (outcome instanceof Outcome.Stopped<?> stopped && stopped.reason() == Outcome.Reason.TIME_LIMIT) {
            return Message.of("outcome.time-limit");
        }
        return outcome instanceof Outcome.Infeasible<?>
                ? Message.of("outcome.infeasible")
                : Message.of("outcome.stopped", outcome.message());
    }

    /** Solved again with the outer edges as limits, since a bound on a deviation has no name. */
    private static Sensitivity ofGoals(CheckedSolver solver, GoalStage stage) {
        GoalModel.Penalised goals = stage.model().penalised(GoalRows.Walls.LIMITS, stage.reference());
        if (goals.penalties().size() > 1) {
            return Pricing.without(Message.of("prices.priorities"));
        }
        StageSolution chosen = stage.solution();
        StageSolution solution = goals.model().isLinear()
                ? StageSolution.solve(solver, chosen.layout(), goals.model(), List.of(trueSlopes(stage, goals)))
                : chosen;
        if (!solution.answer().isOptimal()) {
            throw Halt.numerical("the balanced ration was not found again");
        }
        Sensitivity report = Pricing.report(solver, Stage.GOALS, solution.at(chosen.dietEnergy()));
        List<Message> notes = new ArrayList<>(Messages.behind(report.notes()));
        if (!report.limits().isEmpty()
                && !chosen.layout().blocks().stream().allMatch(PlanExplanations::hasOnlyWrittenTotals)) {
            notes.add(Message.of("prices.preferences"));
        }
        stage.costGoal()
                .filter(unused -> !report.limits().isEmpty())
                .ifPresent(goal -> notes.add(Message.of("prices.cost-goal")));
        return new Sensitivity(report.limits(), report.feeds(), Messages.of(notes));
    }

    /** A ratio goal's penalty also falls as its denominator grows. */
    private static Coefficients trueSlopes(GoalStage stage, GoalModel.Penalised goals) {
        Coefficients penalty = goals.penalties().get(0);
        GoalModel model = stage.model();

        for (Block block : stage.solution().layout().blocks()) {
            Evaluation evaluation = Evaluation.of(
                    block.problem(), block.ration(stage.solution().answer().values()));
            for (GoalResult result : evaluation.goals()) {
                if (result.goal().metric() instanceof Ratio ratio
                        && result.penalty() > 0
                        && Label.of(result.goal()).origin() != Label.Origin.BAND
                        && block.fixedValue(ratio.denominator(), Stage.GOALS).isEmpty()) {
                    penalty = penalty.plus(
                            -model.share(block)
                                    * result.penalty()
                                    / evaluation.supply(ratio.denominator()).base(),
                            block.coefficients(ratio.denominator()));
                }
            }
        }
        return penalty;
    }

    private static boolean hasOnlyWrittenTotals(Block block) {
        return block.problem().preferences().isEmpty()
                && block.problem().goals().stream().allMatch(goal -> goal.metric() instanceof Measure);
    }

    public static Outcome<List<Conflict>> conflicts(CheckedSolver solver, Plan plan) {
        List<Conflict> conflicts = new ArrayList<>();
        for (SolvedStages stages : SolvedPlan.of(solver, plan).parts()) {
            if (stages.second() instanceof Outcome.Stopped<GoalStage>
                    && !isInfeasible(stages, Stage.LEAST_COST)
                    && conflicts.isEmpty()) {
                return stages.second().map(unused -> List.of());
            }
            Plan part = stages.plan().currency(plan.currency());
            int earlier = conflicts.size();
            if (isInfeasible(stages, Stage.LEAST_COST)) {
                keep(conflicts, () -> Diagnosis.ofLeastCost(solver, part));
            }
            if (isInfeasible(stages, Stage.GOALS) && GoalStage.addsNothing(part) && conflicts.size() > earlier) {
                Conflict same = conflicts.get(earlier);
                conflicts.add(new Conflict(Stage.GOALS, same.bounds(), same.remedies(), same.sentences()));
            } else if (isInfeasible(stages, Stage.GOALS)) {
                keep(
                        conflicts,
                        () -> Diagnosis.of(solver, part, Stage.GOALS, changed -> {
                            GoalStage stage = GoalStage.afterLeastCost(solver, changed);
                            return new Diagnosis.Trial(
                                    stage.solution(), stage.model().hard());
                        }));
            }
        }
        return new Outcome.Solved<>(List.copyOf(conflicts));
    }

    /** A conflict that cannot be worked out loses none that was found before it. */
    private static void keep(List<Conflict> conflicts, Supplier<Optional<Conflict>> work) {
        Optional<Conflict> found = conflicts.isEmpty() ? work.get() : Halt.orNull(work);
        if (found != null) {
            found.ifPresent(conflicts::add);
        }
    }

    private static boolean isInfeasible(SolvedStages stages, Stage stage) {
        return stages.solution(stage)
                .toOptional()
                .filter(solution -> solution.answer().isInfeasible())
                .isPresent();
    }
}
