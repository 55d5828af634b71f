package org.ration4j.lp.internal.search;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ration4j.feed.Ratio;
import org.ration4j.lp.internal.check.CheckedSolver;
import org.ration4j.lp.internal.model.BandRows;
import org.ration4j.lp.internal.model.Layout;
import org.ration4j.lp.internal.stage.StageSolution;
import org.ration4j.lp.internal.stop.Halt;
import org.ration4j.problem.Diet;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Period;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.Stage;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Range;
import org.ration4j.result.Outcome;
import org.ration4j.solver.Coefficients;

/**
 * Runs a stage on a plan whose animals have needs that depend on their diet. A diet of one value, on its own, is searched
 * through by {@link EnergySearch}. Otherwise each period's first value is scanned alone, for a start, and then all are
 * corrected together.
 */
public final class DietSearch {
    private static final int SCAN_STEPS = 8;

    /** What is not proven the best anyway needs no finer gap. */
    private static final double ROUGH_GAP = 2e-3;

    /** Held values, and what a stage made of them. */
    private record Start(HeldValues held, StageSolution solution) {
        double[] point() {
            return solution.answer().isOptimal() ? solution.answer().values() : new double[0];
        }
    }

    private final CheckedSolver solver;
    private final Plan plan;
    private final Function<Layout, StageProgram> stage;

    private DietSearch(CheckedSolver solver, Plan plan, Function<Layout, StageProgram> stage) {
        this.solver = solver;
        this.plan = plan;
        this.stage = stage;
    }

    /** The hint is weighable amounts that may give a first ration; it may be empty. */
    public static StageSolution best(
            CheckedSolver solver, Plan plan, double[] hint, Function<Layout, StageProgram> stage) {
        boolean anyAnimal = false;
        for (Period period : plan.periods()) {
            anyAnimal |= period.problem().animal().isPresent();
        }
        if (!anyAnimal
                || plan.periods().stream()
                        .allMatch(period -> period.problem().diet().isEmpty())) {
            Layout layout = anyAnimal
                    ? HeldValues.layout(plan, Collections.nCopies(plan.periods().size(), HeldValues.NOTHING), List.of())
                    : new Layout(plan);
            return stage.apply(layout).solve(solver, layout, hint);
        }
        RationProblem first = plan.periods().get(0).problem();
        DietSearch search = new DietSearch(solver, plan, stage);
        if (plan.periods().size() > 1 || first.isWeighed()) {
            return unproven(search.together());
        }
        return first.animal()
                        .flatMap(animal -> animal.model().dietEnergy(animal))
                        .isPresent()
                ? EnergySearch.best(plan, layout -> stage.apply(layout).solve(solver, layout, hint))
                : unproven(search.alone());
    }

    /** The stage again, slightly changed. Where its first search was a local one, this goes on from the ration found. */
    static StageSolution again(
            CheckedSolver solver, Plan plan, StageSolution found, Function<Layout, StageProgram> stage) {
        double[] point = Arrays.copyOf(found.answer().values(), found.layout().size());
        if (found.dietEnergy().isPresent() || !found.layout().holdsADiet()) {
            return best(solver, plan, point, stage);
        }
        List<HeldValues> held = found.layout().blocks().stream()
                .map(block -> HeldValues.of(block, point))
                .toList();
        return unproven(new SuccessiveLp(
                        solver.withDefaultGap(ROUGH_GAP),
                        plan,
                        stage,
                        held,
                        found.answer().values())
                .run());
    }

    private static StageSolution unproven(StageSolution found) {
        return found.unproven();
    }

    /** A piece that does not settle, or finds no time, matters only if no other has a ration. */
    private StageSolution alone() {
        StageSolution best = null;
        Halt unsettled = null;
        for (Start start : starts(plan, stage)) {
            try {
                StageSolution next = new SuccessiveLp(solver, plan, stage, List.of(start.held()), start.point()).run();
                best = best == null || isBetter(next, best) ? next : best;
            } catch (Halt halt) {
                if (halt.reason() != Outcome.Reason.TIME_LIMIT) {
                    halt.unlessNumerical();
                }
                unsettled = halt;
            }
        }
        if (unsettled != null && (best == null || !best.answer().isOptimal())) {
            throw unsettled;
        }
        return requireNonNull(best);
    }

    /** With each period in its own best piece; if that has no ration, with all in each piece in turn. */
    private StageSolution together() {
        List<List<Start>> starts = plan.periods().stream()
                .map(period -> startsAlone(Plan.of(period.problem())))
                .toList();
        StageSolution best = from(starts.stream()
                .map(own -> own.stream()
                        .reduce((one, other) -> isBetter(other.solution(), one.solution()) ? other : one)
                        .orElseThrow())
                .toList());
        int pieces = starts.stream().mapToInt(List::size).max().orElse(1);
        for (int k = 0; pieces > 1 && k < pieces && best.answer().isInfeasible(); k++) {
            int piece = k;
            StageSolution next = from(starts.stream()
                    .map(own -> own.get(Math.min(piece, own.size() - 1)))
                    .toList());
            best = isBetter(next, best) ? next : best;
        }
        return best;
    }

    /** At least cost, and within the bounds of practice if those leave a ration. */
    private List<Start> startsAlone(Plan single) {
        Function<Layout, StageProgram> cheapest = layout -> StageProgram.of(
                layout.limits(Stage.LEAST_COST),
                layout.problem().hasObjective() ? layout.objective() : Coefficients.of());
        List<Start> bounded = !BandRows.applyIn(single)
                ? List.of()
                : starts(single, layout -> {
                    StageProgram program = cheapest.apply(layout);
                    BandRows.addAll(program.model(), layout, BandRows.Level.BOUND);
                    return program;
                });
        return bounded.stream().anyMatch(start -> start.point().length > 0) ? bounded : starts(single, cheapest);
    }

    /** Free amounts come first, as their ration is a good start for the slower search. */
    private StageSolution from(List<Start> starts) {
        List<HeldValues> held = starts.stream().map(Start::held).toList();
        double[] point = starts.stream().anyMatch(start -> start.point().length == 0)
                ? new double[0]
                : starts.stream()
                        .flatMapToDouble(start -> Arrays.stream(
                                start.solution().layout().blocks().get(0).amounts(start.point())))
                        .toArray();
        StageSolution free =
                new SuccessiveLp(solver, plan, stage.andThen(StageProgram::withFreeAmounts), held, point).run();
        return free.answer().isOptimal()
                        && plan.periods().stream()
                                .anyMatch(period -> period.problem().isWeighed())
                ? new SuccessiveLp(
                                solver.withDefaultGap(ROUGH_GAP),
                                plan,
                                stage,
                                held,
                                free.answer().values())
                        .run()
                : free;
    }

    /** The best of a scan over one period's first value, for each piece of its diet. */
    private List<Start> starts(Plan single, Function<Layout, StageProgram> task) {
        Function<Layout, StageSolution> solve = layout -> {
            StageProgram free = task.apply(layout).withFreeAmounts();
            return StageSolution.solve(
                    solver, layout, free.model(), free.objectives().subList(0, 1));
        };
        Optional<Diet> any = single.periods().get(0).problem().diet();
        if (any.isEmpty()) {
            return List.of(new Start(
                    HeldValues.NOTHING,
                    solve.apply(HeldValues.layout(single, List.of(HeldValues.NOTHING), List.of()))));
        }
        Diet diet = any.get();
        Ratio ratio = diet.searched().ratio();
        Range range = diet.searched().range();
        return IntStream.range(0, diet.pieces(diet.start(range.from())).size())
                .mapToObj(piece -> {
                    LineSearch<Start> scan = new LineSearch<>(
                            value -> {
                                HeldValues held = new HeldValues(piece, diet.start(value));
                                Limit hold = Limit.on(ratio)
                                        .named("the value that is held")
                                        .exactly(Quantity.of(value, ratio.unit()));
                                return new Start(
                                        held, solve.apply(HeldValues.layout(single, List.of(held), List.of(hold))));
                            },
                            (one, other) -> isBetter(one.solution(), other.solution()));
                    return diet.start(range.from()).length == 1 ? scan.best(range) : scan.bestOfScan(range, SCAN_STEPS);
                })
                .toList();
    }

    private static boolean isBetter(StageSolution solution, StageSolution than) {
        return Ranking.isBetter(solution, than, StageSolution::level);
    }
}
