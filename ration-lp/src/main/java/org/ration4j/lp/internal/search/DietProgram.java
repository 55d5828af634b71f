package org.ration4j.lp.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ration4j.explanation.Bound;
import org.ration4j.internal.Tolerances;
import org.ration4j.lp.internal.check.Certificate;
import org.ration4j.lp.internal.model.BandRows;
import org.ration4j.lp.internal.model.Block;
import org.ration4j.lp.internal.model.Layout;
import org.ration4j.lp.internal.model.LimitRows;
import org.ration4j.lp.internal.model.Model;
import org.ration4j.lp.internal.stage.StageSolution;
import org.ration4j.problem.Plan;
import org.ration4j.solver.LinearProgram.Row;

/** A stage for animals whose needs depend on their diets. The values are those of each period's {@link Diet}. */
final class DietProgram implements NonlinearProgram {
    /** Values that move by less than this share have settled. The next step would move them by about its square. */
    private static final double SETTLED = 1e-4;

    /** An objective that moves by less than this share has levelled off. */
    private static final double LEVEL = 1e-3;

    /** Near a vertex successive LP is Newton's method, which reaches it within this number of steps. */
    private static final int STEPS_TO_A_VERTEX = 5;

    private final Plan plan;
    private final Function<Layout, StageProgram> stage;
    private final List<HeldValues> held;
    private final StageProgram linear;

    DietProgram(Plan plan, Function<Layout, StageProgram> stage, List<HeldValues> held) {
        this.plan = plan;
        this.stage = stage;
        this.held = held;
        this.linear = at(held);
    }

    private StageProgram at(List<HeldValues> values) {
        return stage.apply(HeldValues.layout(plan, values));
    }

    @Override
    public double[] values() {
        return held.stream()
                .flatMapToDouble(each -> Arrays.stream(each.values()))
                .toArray();
    }

    @Override
    public DietProgram heldAt(double[] point) {
        List<Block> blocks = linear.layout().blocks();
        return new DietProgram(
                plan,
                stage,
                IntStream.range(0, held.size())
                        .mapToObj(p -> held.get(p).at(blocks.get(p), point))
                        .toList());
    }

    @Override
    public StageProgram linear() {
        return linear;
    }

    /** Under integer rules the amounts move in jumps, so the error of the linearisation never vanishes. The rows get a margin to
     * cover it, which grows from step to step. */
    @Override
    public StageProgram linearisedAt(double[] point, int step) {
        double margin = linear.isMixedInteger() ? SETTLED * (step + 1) * (step + 1) : 0;
        return Linearisation.of(linear, held, point, margin, this::at);
    }

    /** The deviations of goals may be out by a little, but no goal may pass its outer edge. */
    @Override
    public boolean admits(double[] point) {
        double[] amounts = Arrays.copyOf(point, linear.model().columns().size());
        Model edges = new Model(amounts.length);
        boolean hasDeviations = amounts.length > linear.layout().size();
        for (Block block : hasDeviations ? linear.layout().blocks() : List.<Block>of()) {
            block.problem()
                    .goals()
                    .forEach(goal ->
                            goal.edges().ifPresent(limit -> LimitRows.add(edges, block, Bound.Kind.EDGE, limit)));
        }
        return Stream.concat(linear.model().constraints().stream(), edges.constraints().stream())
                .filter(constraint -> constraint.origin() != null)
                .allMatch(constraint -> holds(constraint.row(), amounts));
    }

    private static boolean holds(Row row, double[] point) {
        double allowed = Tolerances.EVALUATION / 4 * Certificate.size(row.coefficients(), point);
        double activity = row.coefficients().dot(point);
        return activity >= row.lower() - allowed && activity <= row.upper() + allowed;
    }

    /** A solution's deviations are those of its linearisation, so its true penalty is not known. */
    @Override
    public boolean isWorse(StageSolution solution, StageSolution than) {
        return false;
    }

    @Override
    public TrustRegion trustRegion() {
        return TrustRegion.onAmounts(
                linear.isMixedInteger()
                        ? 0
                        : linear.layout().blocks().stream()
                                .mapToInt(Block::size)
                                .sum());
    }

    /** Under integer rules the first ration has to do, as each step is a whole search. */
    @Override
    public boolean mayEndAfter(SuccessiveLp.Step step) {
        return linear.isMixedInteger()
                || (!isClosingIn(step) && (step.distance() < SETTLED || hasLevelledOff(step.before(), step.after())));
    }

    /** A single value is fixed afterwards. Were it a hair off its vertex, a feed that should leave would stay as a trace. */
    private boolean isClosingIn(SuccessiveLp.Step step) {
        return values().length == 1 && step.number() < STEPS_TO_A_VERTEX && step.distance() > Tolerances.FEASIBILITY;
    }

    /** Bands leave many rations that are about as good as each other, so the values may swing long after that has ceased to matter. */
    private boolean hasLevelledOff(@Nullable StageSolution before, StageSolution after) {
        return before != null
                && BandRows.applyIn(plan)
                && IntStream.range(0, after.objectives().size())
                        .allMatch(level -> Math.abs(after.level(level) - before.level(level))
                                <= LEVEL * Math.abs(after.level(level)));
    }
}
