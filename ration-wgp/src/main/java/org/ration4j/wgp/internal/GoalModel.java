package org.ration4j.wgp.internal;

import static org.ration4j.feed.Measure.asFed;
import static org.ration4j.quantity.Quantity.kilograms;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ration4j.explanation.Bound;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Ratio;
import org.ration4j.internal.Tolerances;
import org.ration4j.internal.message.Label;
import org.ration4j.internal.practice.Band;
import org.ration4j.internal.practice.Bands;
import org.ration4j.lp.internal.check.Certificate;
import org.ration4j.lp.internal.model.Block;
import org.ration4j.lp.internal.model.Constraint;
import org.ration4j.lp.internal.model.Layout;
import org.ration4j.lp.internal.model.LimitRows;
import org.ration4j.lp.internal.model.Model;
import org.ration4j.lp.internal.model.Origin;
import org.ration4j.lp.internal.model.PlanRows;
import org.ration4j.lp.internal.search.Quotient;
import org.ration4j.problem.Closeness;
import org.ration4j.problem.Diet;
import org.ration4j.problem.Goal;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Penalty;
import org.ration4j.problem.Period;
import org.ration4j.problem.Plan;
import org.ration4j.problem.Stage;
import org.ration4j.solver.Coefficients;
import org.ration4j.solver.LinearProgram;

/** The rows of stage 2 for a plan that is solved as one program. */
public final class GoalModel {
    /** Adding 0.1 % of filler to the dry matter carries a penalty of 10. */
    private static final double ADDED_FILLER = 1e4;

    private final Layout layout;
    private final Optional<Goal> costGoal;
    private final double @Nullable [] cheapest;
    private final double headDays;

    /** The cost goal, if any, is on the total over all head and days. */
    GoalModel(Layout layout, Optional<Goal> costGoal) {
        this(layout, costGoal, null);
    }

    /** With the ration of stage 1, to which this one adds no filler. */
    GoalModel(Layout layout, Optional<Goal> costGoal, double @Nullable [] cheapest) {
        this.cheapest = cheapest;
        this.layout = layout;
        this.costGoal = costGoal;
        this.headDays = headDays(layout.plan());
    }

    /** A model with deviation columns, and its penalty at each level of priority. */
    record Penalised(Model model, List<Coefficients> penalties, List<Quotient> quotients) {}

    /** Only what is hard: the limits and the outer edges. */
    Model hard() {
        Model model = layout.limits(Stage.GOALS);
        for (Block block : layout.blocks()) {
            block.problem().goals().forEach(goal -> addEdges(model, block, goal));
        }
        costGoal.flatMap(Goal::edges)
                .ifPresent(edge -> model.constraints()
                        .add(new Constraint(
                                new LinearProgram.Row(
                                        layout.objective(),
                                        Double.NEGATIVE_INFINITY,
                                        edge.max().orElseThrow().base() - layout.objectiveConstant()),
                                new Origin(Bound.Kind.COST_EDGE, edge, onlyBlock()),
                                null)));
        return model;
    }

    private @Nullable Block onlyBlock() {
        return layout.blocks().size() == 1 ? layout.blocks().get(0) : null;
    }

    private static Origin target(Goal goal, @Nullable Block block) {
        return new Origin(
                Bound.Kind.TARGET, Limit.on(goal.metric()).named(goal.name()).exactly(goal.target()), block);
    }

    private static void addEdges(Model model, Block block, Goal goal) {
        Bound.Kind kind = Label.of(goal).origin() == Label.Origin.COST_GOAL ? Bound.Kind.COST_EDGE : Bound.Kind.EDGE;
        goal.edges().ifPresent(edges -> LimitRows.add(model, block, kind, edges));
    }

    /**
     * The limits and the goals.
     *
     * @param earlier a point from which ratio goals may take the reference value of their denominator
     */
    Penalised penalised(GoalRows.Walls walls, double @Nullable [] earlier) {
        Model model = walls == GoalRows.Walls.LIMITS ? hard() : layout.limits(Stage.GOALS);
        GoalRows rows = new GoalRows(model, walls);
        for (Block block : layout.blocks()) {
            for (Goal goal : block.problem().goals()) {
                if (goal.fullDeviation() > 0) {
                    addGoal(rows, block, goal, earlier);
                } else if (walls == GoalRows.Walls.BOUNDS) {
                    addEdges(model, block, goal);
                }
            }
            addFillers(rows, block);
            addBounds(rows, block);
        }
        costGoal.ifPresent(goal -> addCostGoal(rows, goal));
        goalOnChange(layout.plan()).ifPresent(closeness -> addChanges(rows, closeness));
        return new Penalised(model, rows.penalties(), rows.quotients());
    }

    private void addGoal(GoalRows rows, Block block, Goal goal, double @Nullable [] earlier) {
        double target = goal.target().base();
        rows.add(
                goal,
                block.linear(goal.metric(), target),
                Block.rightHandSide(goal.metric(), target),
                goal.metric() instanceof Ratio ratio ? denominator(block, goal, ratio, earlier) : null,
                share(block),
                () -> target(goal, block));
    }

    /** A steep goal rather than a limit, so that it takes no ration away. */
    private void addFillers(GoalRows rows, Block block) {
        Bands bands = Bands.of(block.problem());
        if (cheapest == null) {
            return;
        }
        for (Measure filler : bands.fillers()) {
            Coefficients mass = block.coefficients(filler);
            Goal noMore = Goal.on(filler, kilograms(0))
                    .scale(kilograms(bands.intake()))
                    .over(Penalty.linear(ADDED_FILLER));
            rows.add(noMore, mass, mass.dot(cheapest), null, share(block), () -> null);
        }
    }

    /** Likewise, a formula passes no bound that stage 1 kept, just to come nearer to the aims of other bands. */
    private void addBounds(GoalRows rows, Block block) {
        if (cheapest == null || block.given().diet().filter(Diet::isFormula).isEmpty()) {
            return;
        }
        Bands bands = Bands.of(block.problem());
        for (Band band : bands.all()) {
            Coefficients level = block.linear(band.metric(), band.bound().base());
            double bound = Block.rightHandSide(band.metric(), band.bound().base());
            double beyond = (band.isMost() ? 1 : -1) * (level.dot(cheapest) - bound);
            if (beyond <= Tolerances.FEASIBILITY * Certificate.size(level, cheapest)) {
                Goal within = Goal.on(asFed(), kilograms(0))
                        .scale(kilograms(band.metric() instanceof Ratio ? bands.intake() : 1));
                Penalty steep = Penalty.linear(ADDED_FILLER);
                rows.add(
                        band.isMost() ? within.over(steep) : within.under(steep),
                        level,
                        bound,
                        null,
                        share(block),
                        () -> null);
            }
        }
    }

    private void addCostGoal(GoalRows rows, Goal goal) {
        rows.add(
                goal,
                layout.objective(),
                goal.target().base() - layout.objectiveConstant(),
                null,
                1,
                () -> target(goal, onlyBlock()));
    }

    private void addChanges(GoalRows rows, Closeness closeness) {
        Goal unchanged = Goal.on(asFed(), kilograms(0))
                .scale(closeness.change())
                .weight(closeness.weight().getAsDouble())
                .under(Penalty.linear(1))
                .over(Penalty.linear(1));
        PlanRows.steps(layout)
                .forEach(step -> rows.add(unchanged, step.change(), 0, null, share(step.block()), () -> null));
    }

    /** The plan's gradual change, if that is a goal rather than a band. */
    public static Optional<Closeness> goalOnChange(Plan plan) {
        return plan.gradual().filter(closeness -> closeness.weight().isPresent());
    }

    /** The head × days of all periods. A period's penalty counts by its share of them. */
    public static double headDays(Plan plan) {
        double all = 0;
        for (Period period : plan.periods()) {
            all += period.headDays();
        }
        return all;
    }

    double share(Block block) {
        return block.period().headDays() / headDays;
    }

    private static GoalRows.Denominator denominator(Block block, Goal goal, Ratio ratio, double @Nullable [] earlier) {
        Coefficients perKg = block.coefficients(ratio.denominator());
        if (Label.of(goal).origin() == Label.Origin.BAND) {
            // Intake moves little, and a band has no wall that would have to be exact.
            double intake = block.fixedValue(ratio.denominator(), Stage.GOALS)
                    .orElse(Bands.of(block.problem()).intake());
            return new GoalRows.Denominator(perKg, intake, true);
        }
        double guess = IntStream.range(0, perKg.size())
                .mapToDouble(perKg::value)
                .average()
                .orElse(1);
        return new GoalRows.Denominator(
                perKg,
                reference(block, ratio.denominator(), earlier).orElse(guess),
                block.fixedValue(ratio.denominator(), Stage.GOALS).orElse(0) > 0);
    }

    /** The value that a limit fixes, else the value in the earlier ration, else a goal's target. */
    private static OptionalDouble reference(Block block, Measure denominator, double @Nullable [] earlier) {
        DoubleStream targets = block.problem().goals().stream()
                .filter(goal -> goal.metric() instanceof Measure measure
                        && !measure.isPerLiveWeight()
                        && measure.terms().equals(denominator.terms()))
                .mapToDouble(goal -> goal.target().base());
        double before = earlier == null ? 0 : block.coefficients(denominator).dot(earlier);
        return Stream.of(block.fixedValue(denominator, Stage.GOALS).stream(), DoubleStream.of(before), targets)
                .flatMapToDouble(values -> values)
                .filter(value -> value > 0)
                .findFirst();
    }
}
