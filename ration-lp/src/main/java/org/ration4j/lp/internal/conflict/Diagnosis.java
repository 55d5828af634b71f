package org.ration4j.lp.internal.conflict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ration4j.explanation.Bound;
import org.ration4j.explanation.Conflict;
import org.ration4j.explanation.Remedy;
import org.ration4j.feed.Ration;
import org.ration4j.internal.Tolerances;
import org.ration4j.lp.internal.check.Answer;
import org.ration4j.lp.internal.check.CheckedSolver;
import org.ration4j.lp.internal.model.Model;
import org.ration4j.lp.internal.search.LeastCostStage;
import org.ration4j.lp.internal.stage.StageSolution;
import org.ration4j.lp.internal.stop.Halt;
import org.ration4j.lp.internal.stop.Share;
import org.ration4j.problem.Plan;
import org.ration4j.problem.Stage;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;
import org.ration4j.result.Outcome;

/** Explains a stage without a ration. A remedy is offered only after the stage has been run on it and has given one. */
public final class Diagnosis {
    /** So many candidates of the conflict are each tried as the only change. */
    private static final int SINGLE_REMEDIES = 3;

    /** A change can move the least cost, and with it the cost edge, so that a further change is needed. */
    private static final int MOST_FOLLOW_UPS = 3;

    /**
     * A stage, run on some plan.
     *
     * @param solution its result
     * @param hard just its hard rows
     */
    public record Trial(StageSolution solution, Model hard) {}

    private final CheckedSolver solver;
    private final Plan plan;
    private final Function<Plan, Trial> stage;

    private boolean finished = true;

    private Diagnosis(CheckedSolver solver, Plan plan, Function<Plan, Trial> stage) {
        this.solver = solver;
        this.plan = plan;
        this.stage = stage;
    }

    /** The conflict of stage 1, if it has one. */
    public static Optional<Conflict> ofLeastCost(CheckedSolver solver, Plan plan) {
        return of(solver, plan, Stage.LEAST_COST, changed -> {
            StageSolution solution = LeastCostStage.run(solver, changed);
            return new Trial(solution, solution.model());
        });
    }

    /** The conflict of a stage, if it has one. */
    public static Optional<Conflict> of(CheckedSolver solver, Plan plan, Stage name, Function<Plan, Trial> stage) {
        Trial trial = stage.apply(plan);
        if (!trial.solution().answer().isInfeasible()) {
            return Optional.empty();
        }
        DeletionFilter conflict = new DeletionFilter(solver.forStep(Share.DELETION_FILTER), trial.hard());
        Diagnosis diagnosis = new Diagnosis(solver, plan, stage);
        List<Remedy> remedies = diagnosis.remedies(trial.hard(), conflict.candidates());
        Optional<HighestProduction.Hindrance> guard = diagnosis.guardOnTheYield(remedies);
        return Optional.of(new Conflict(
                name,
                conflict.candidates().stream().map(ConflictCandidate::bound).toList(),
                remedies,
                new ConflictSentences(plan, guard).of(trial, conflict, remedies, diagnosis.finished)));
    }

    private List<Remedy> remedies(Model model, List<ConflictCandidate> conflict) {
        List<Remedy> remedies = new ArrayList<>();
        List<ConflictCandidate> movable = movable(conflict);
        if (!movable.isEmpty()) {
            seek(remedies, () -> tried(relax(model, movable(ConflictCandidate.of(model)))));
        }
        for (ConflictCandidate candidate : movable.subList(0, Math.min(SINGLE_REMEDIES, movable.size()))) {
            if (remedies.stream()
                    .noneMatch(remedy -> remedy.changes().size() == 1
                            && remedy.changes().get(0).bound().equals(candidate.bound()))) {
                seek(remedies, () -> tried(relax(model, List.of(candidate))));
            }
        }
        conflict.stream()
                .map(ConflictCandidate::bound)
                .filter(bound -> bound.kind() == Bound.Kind.FEED_COUNT)
                .forEach(count -> seek(remedies, () -> moreFeeds(count)));
        seek(
                remedies,
                () -> HighestProduction.of(plan)
                        .flatMap(production -> HighestProduction.asChange(plan, production, this::hasRation))
                        .flatMap(change -> tried(List.of(change))));
        // Feeding nothing is advice only if there is no other.
        Predicate<Remedy> feedsNothing = remedy ->
                remedy.rations().stream().allMatch(ration -> ration.used().isEmpty());
        if (!remedies.stream().allMatch(feedsNothing)) {
            remedies.removeIf(feedsNothing);
        }
        remedies.sort(Comparator.comparingDouble(Remedy::size));
        Set<List<Bound>> seen = new HashSet<>();
        return remedies.stream()
                .filter(remedy -> seen.add(
                        remedy.changes().stream().map(Remedy.Change::bound).toList()))
                .toList();
    }

    /** A conflict seldom shows the guard that binds at the animal's highest yield. */
    private Optional<HighestProduction.Hindrance> guardOnTheYield(List<Remedy> remedies) {
        return remedies.stream()
                .flatMap(remedy -> remedy.changes().stream())
                .filter(change -> change.bound().kind() == Bound.Kind.GAIN)
                .findFirst()
                .map(highest -> Halt.orNull(() -> HighestProduction.hindrance(
                                plan, HighestProduction.of(plan).orElseThrow(), highest.to(), this::hasRation)
                        .orElse(null)));
    }

    /** A search that fails or finds no time costs its own remedy and no more. */
    private void seek(List<Remedy> remedies, Supplier<Optional<Remedy>> search) {
        Optional<Remedy> remedy = Halt.orNull(search);
        if (remedy == null) {
            finished = false;
        } else {
            remedy.ifPresent(remedies::add);
        }
    }

    private List<ConflictCandidate> movable(List<ConflictCandidate> candidates) {
        return candidates.stream()
                .filter(candidate -> Changes.canMove(plan, candidate.bound()))
                .toList();
    }

    private List<Remedy.Change> relax(Model model, List<ConflictCandidate> movable) {
        try {
            return movable.isEmpty()
                    ? List.of()
                    : FeasibilityRelaxation.of(solver.forStep(Share.REMEDY), model, movable);
        } catch (Halt halt) {
            if (halt.reason() == Outcome.Reason.REFUSED) {
                return List.of(); // Without this bound, an integer rule has no largest amount.
            }
            throw halt;
        }
    }

    private Optional<Remedy> tried(List<Remedy.Change> first) {
        Map<List<Object>, Remedy.Change> all = new LinkedHashMap<>();
        Plan changed = plan;
        List<Remedy.Change> next = first;
        for (int round = 0; round <= MOST_FOLLOW_UPS && !next.isEmpty(); round++) {
            for (Remedy.Change change : next) {
                Bound bound = change.bound();
                changed = Changes.apply(changed, change);
                all.merge(
                        List.of(bound.kind(), bound.period(), bound.name(), bound.side()),
                        change,
                        (earlier, later) -> new Remedy.Change(earlier.bound(), later.to()));
            }
            Trial trial = stage.apply(changed);
            Answer answer = trial.solution().answer();
            if (answer.isOptimal() && !hasRation(trial.solution())) {
                return Optional.empty();
            }
            if (answer.isOptimal()) {
                return Optional.of(new Remedy(
                        List.copyOf(all.values()),
                        changed,
                        trial.solution().layout().blocks().stream()
                                .map(block -> withoutRoundOff(block.ration(answer.values())))
                                .toList()));
            }
            next = answer.isInfeasible() ? followUp(trial.hard()) : List.of();
        }
        return Optional.empty();
    }

    /** A bound that is moved just far enough leaves feeds at the size of the rounding error. */
    private static Ration withoutRoundOff(Ration ration) {
        double roundOff = Tolerances.ZERO * Arrays.stream(ration.kilograms()).sum();
        return Ration.of(
                ration.feeds(),
                Arrays.stream(ration.kilograms())
                        .map(kg -> kg < roundOff ? 0 : kg)
                        .toArray());
    }

    /** The cost edge alone if that will do, since any other change may move it again. */
    private List<Remedy.Change> followUp(Model model) {
        List<ConflictCandidate> movable = movable(ConflictCandidate.of(model));
        List<Remedy.Change> costEdge = relax(
                model,
                movable.stream()
                        .filter(candidate -> candidate.bound().kind() == Bound.Kind.COST_EDGE)
                        .toList());
        return costEdge.isEmpty() ? relax(model, movable) : costEdge;
    }

    private boolean hasRation(Plan changed) {
        try {
            return hasRation(stage.apply(changed).solution());
        } catch (Halt halt) {
            halt.unlessNumerical();
            return false;
        }
    }

    /** An optimum that is empty, and so meets no concentration, is none. */
    private static boolean hasRation(StageSolution solution) {
        return IntStream.range(0, solution.layout().blocks().size())
                .allMatch(p -> solution.leastCostRation(p).toOptional().isPresent());
    }

    private Optional<Remedy> moreFeeds(Bound count) {
        return IntStream.rangeClosed(
                        (int) count.value().value() + 1,
                        Changes.problem(plan, count).feeds().size())
                .mapToObj(more -> new Remedy.Change(count, Quantity.of(more, Unit.ONE)))
                .filter(change -> hasRation(Changes.apply(plan, change)))
                .findFirst()
                .flatMap(change -> tried(List.of(change)));
    }
}
