package org.ration4j.lp.internal.search;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ration4j.internal.practice.Band;
import org.ration4j.lp.internal.check.CheckedSolver;
import org.ration4j.lp.internal.model.BandRows;
import org.ration4j.lp.internal.model.Block;
import org.ration4j.lp.internal.model.Constraint;
import org.ration4j.lp.internal.model.Layout;
import org.ration4j.lp.internal.model.Model;
import org.ration4j.lp.internal.stage.StageSolution;
import org.ration4j.lp.internal.stop.Halt;
import org.ration4j.lp.internal.stop.Share;
import org.ration4j.problem.Plan;
import org.ration4j.problem.Stage;
import org.ration4j.quantity.Quantity;
import org.ration4j.solver.Coefficients;

/**
 * Stage 1 with bands of practice, whose bounds are limits but take no ration away. Where they leave none, they are made
 * elastic: minimise cost / least cost + penalty × Σ widths beyond a bound. Each bound that is then passed moves just that far.
 */
final class LeastCostInPractice {
    /** Passing a bound by its band's width is worth this share of the cost, about as in stage 2. */
    private static final double ELASTIC_PENALTY = 0.1;

    /** A moved bound gets this share of its band's width to spare, as the search only closes in on a ration. */
    private static final double SPARE = 0.005;

    private final CheckedSolver solver;
    private final Plan plan;

    private LeastCostInPractice(CheckedSolver solver, Plan plan) {
        this.solver = solver;
        this.plan = plan;
    }

    static StageSolution run(CheckedSolver solver, Plan plan) {
        LeastCostInPractice stage = new LeastCostInPractice(solver, plan);
        StageSolution bounded = stage.within(BandRows.Level.BOUND);
        if (bounded != null) {
            return bounded;
        }
        StageSolution free = LeastCostStage.withinLimits(solver, plan);
        if (!free.answer().isOptimal()) {
            return free;
        }
        StageSolution elastic = stage.attempt(layout -> elastic(layout, Math.abs(free.level(0))));
        StageSolution near = elastic == null ? null : stage.within(reachedBy(elastic));
        StageSolution found = near != null ? near : free;
        return BandCauses.add(solver, found, () -> found.layout().limits(Stage.LEAST_COST));
    }

    private @Nullable StageSolution within(BandRows.Level level) {
        return attempt(layout -> StageProgram.of(
                layout, BandRows.addAll(layout.limits(Stage.LEAST_COST), layout, level), layout.objective()));
    }

    /** Null if it finds no ration. */
    private @Nullable StageSolution attempt(Function<Layout, StageProgram> program) {
        CheckedSolver hurried = solver.forStep(Share.WITHIN_PRACTICE);
        StageSolution found = Halt.orNull(() -> DietSearch.best(hurried, plan, new double[0], program));
        return found != null && found.answer().isOptimal() ? found : null;
    }

    private static StageProgram elastic(Layout layout, double leastCost) {
        Model model = layout.limits(Stage.LEAST_COST);
        Coefficients objective = Coefficients.of().plus(leastCost > 0 ? 1 / leastCost : 1, layout.objective());
        double headDays = layout.blocks().stream()
                .mapToDouble(block -> block.period().headDays())
                .sum();
        for (Block block : layout.blocks()) {
            for (Band band : BandRows.bands(block)) {
                BandRows.add(model, block, band, band.bound());
                Coefficients beyond = Coefficients.startingAt(model.addColumn(Double.POSITIVE_INFINITY), 1);
                Constraint hard = model.constraints().remove(model.constraints().size() - 1);
                double give = (band.isMost() ? -1 : 1) * BandRows.width(block, band);
                model.addRow(
                        hard.row().coefficients().plus(give, beyond),
                        hard.row().lower(),
                        hard.row().upper());
                objective = objective.plus(ELASTIC_PENALTY * block.period().headDays() / headDays, beyond);
            }
        }
        return StageProgram.of(layout, model, objective);
    }

    private static BandRows.Level reachedBy(StageSolution elastic) {
        List<Block> blocks = elastic.layout().blocks();
        return (block, band) -> {
            Block solved = blocks.get(elastic.layout().periodOf(block.first()));
            double reached = BandRows.value(solved, band, elastic.answer().values());
            double outwards = (band.isMost() ? 1 : -1) * SPARE * band.width();
            double level = reached >= 0 ? Math.max(0, reached + outwards) : reached + outwards;
            return band.isPassedBy(reached + 2 * outwards)
                    ? Quantity.ofBase(level, band.bound().unit())
                    : band.bound();
        };
    }
}
