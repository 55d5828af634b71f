package org.ration4j.lp.internal.search;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.ration4j.lp.internal.check.CheckedSolver;
import org.ration4j.lp.internal.model.BandRows;
import org.ration4j.lp.internal.model.Diets;
import org.ration4j.lp.internal.model.Layout;
import org.ration4j.lp.internal.search.DietScan.Start;
import org.ration4j.lp.internal.stage.StageSolution;
import org.ration4j.lp.internal.stop.Halt;
import org.ration4j.problem.Period;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.Stage;
import org.ration4j.result.Outcome;
import org.ration4j.solver.Coefficients;

/**
 * Runs a stage on a plan. If no animal's needs depend on its ration, that is one program. Otherwise it is a multi-start local
 * search: a {@link DietScan} of each period gives the starts, and {@link SuccessiveLp} goes on from them.
 */
public final class DietSearch {
    /** What is not proven the best anyway needs no finer gap. */
    private static final double ROUGH_GAP = 2e-3;

    private final CheckedSolver solver;
    private final Plan plan;
    private final Function<Layout, StageProgram> stage;

    private DietSearch(CheckedSolver solver, Plan plan, Function<Layout, StageProgram> stage) {
        this.solver = solver;
        this.plan = plan;
        this.stage = stage;
    }

    /** The hint is a point whose choices may give a first ration under integer rules; it may be empty. */
    public static StageSolution best(
            CheckedSolver solver, Plan plan, double[] hint, Function<Layout, StageProgram> stage) {
        boolean anyAnimal = false;
        boolean anyDiet = false;
        for (Period period : plan.periods()) {
            anyAnimal |= period.problem().animal().isPresent();
            anyDiet |= Diets.of(period.problem()).isPresent();
        }
        if (!anyDiet) {
            Layout layout = anyAnimal
                    ? HeldValues.layout(plan, Collections.nCopies(plan.periods().size(), HeldValues.NOTHING))
                    : new Layout(plan);
            return stage.apply(layout).solve(solver, hint);
        }
        RationProblem first = plan.periods().get(0).problem();
        DietSearch search = new DietSearch(solver, plan, stage);
        if (plan.periods().size() > 1 || first.isWeighed()) {
            return search.fromCheapestStarts().unproven();
        }
        return Diets.ofOneValue(first).isPresent()
                ? search.alongOneValue()
                : search.inEachPiece().unproven();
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
        return new DietSearch(solver, plan, stage)
                .descend(stage, held, found.answer().values())
                .unproven();
    }

    private StageSolution descend(Function<Layout, StageProgram> program, List<HeldValues> held, double[] start) {
        return SuccessiveLp.minimise(solver.withDefaultGap(ROUGH_GAP), new DietProgram(plan, program, held), start);
    }

    /** The scan covers all that the diet can be. The answer is solved again with its value fixed, and its shadow prices are those at that value. */
    private StageSolution alongOneValue() {
        DietScan scan = new DietScan(plan, layout -> stage.apply(layout).solve(solver, new double[0]));
        Start scanned = scan.starts().get(0);
        if (!scanned.solution().answer().isOptimal()) {
            return scanned.solution();
        }
        Start exact = Halt.orNull(() -> {
            StageSolution local = descend(stage, List.of(scanned.held()), scanned.point());
            return local.answer().isOptimal()
                    ? scan.atValueOf(HeldValues.of(
                            local.layout().blocks().get(0), local.answer().values()))
                    : null;
        });
        if (exact != null && !scanned.isBetterThan(exact)) {
            return exact.solution();
        }
        // Slopes say nothing of a jump in the requirements, so the scan has to go all the way.
        Start fine = Halt.orNull(() -> scan.alongOneValue(unused -> Scan.FINE));
        return fine != null ? fine.solution() : scanned.solution().unproven();
    }

    /** A piece that does not settle, or finds no time, matters only if no other has a ration. */
    private StageSolution inEachPiece() {
        StageSolution best = null;
        Halt unsettled = null;
        for (Start start : starts(plan, stage)) {
            try {
                StageSolution next = descend(stage, List.of(start.held()), start.point());
                best = best == null || Ranking.isBetter(next, best) ? next : best;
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

    /** With each period in the piece where it is cheapest on its own; if that has no ration, with all in each piece in turn. */
    private StageSolution fromCheapestStarts() {
        List<List<Start>> starts = plan.periods().stream()
                .map(period -> cheapestStarts(Plan.of(period.problem())))
                .toList();
        StageSolution best = from(starts.stream()
                .map(own -> own.stream()
                        .reduce((one, other) -> other.isBetterThan(one) ? other : one)
                        .orElseThrow())
                .toList());
        int pieces = starts.stream().mapToInt(List::size).max().orElse(1);
        for (int k = 0; pieces > 1 && k < pieces && best.answer().isInfeasible(); k++) {
            int piece = k;
            StageSolution next = from(starts.stream()
                    .map(own -> own.get(Math.min(piece, own.size() - 1)))
                    .toList());
            best = Ranking.isBetter(next, best) ? next : best;
        }
        return best;
    }

    /** Within the bounds of practice, if those leave a ration. */
    private List<Start> cheapestStarts(Plan single) {
        Function<Layout, StageProgram> cheapest = layout -> StageProgram.of(
                layout,
                layout.limits(Stage.LEAST_COST),
                layout.problem().hasObjective() ? layout.objective() : Coefficients.of());
        List<Start> bounded = !BandRows.applyIn(single)
                ? List.of()
                : starts(
                        single,
                        cheapest.andThen(
                                it -> it.with(BandRows.addAll(it.model(), it.layout(), BandRows.Level.BOUND))));
        return bounded.stream().anyMatch(start -> start.point().length > 0) ? bounded : starts(single, cheapest);
    }

    /** The LP relaxation comes first, as its ration is a good start for the slower search under integer rules. */
    private StageSolution from(List<Start> starts) {
        List<HeldValues> held = starts.stream().map(Start::held).toList();
        double[] point = starts.stream().anyMatch(start -> start.point().length == 0)
                ? new double[0]
                : starts.stream()
                        .flatMapToDouble(start -> Arrays.stream(
                                start.solution().layout().blocks().get(0).amounts(start.point())))
                        .toArray();
        StageSolution relaxed = descend(stage.andThen(StageProgram::withoutIntegerRules), held, point);
        return relaxed.answer().isOptimal()
                        && plan.periods().stream()
                                .anyMatch(period -> period.problem().isWeighed())
                ? descend(stage, held, relaxed.answer().values())
                : relaxed;
    }

    /** A start needs only the LP relaxation, and only its first objective. */
    private List<Start> starts(Plan single, Function<Layout, StageProgram> program) {
        return new DietScan(single, layout -> {
                    StageProgram relaxed = program.apply(layout).withoutIntegerRules();
                    return StageSolution.solve(
                            solver,
                            layout,
                            relaxed.model(),
                            relaxed.objectives().subList(0, 1));
                })
                .starts();
    }
}
