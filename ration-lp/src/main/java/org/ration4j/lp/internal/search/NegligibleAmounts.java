package org.ration4j.lp.internal.search;

import java.util.BitSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ration4j.feed.Feed;
import org.ration4j.internal.practice.Bands;
import org.ration4j.lp.internal.check.CheckedSolver;
import org.ration4j.lp.internal.model.Block;
import org.ration4j.lp.internal.model.Layout;
import org.ration4j.lp.internal.stage.StageSolution;
import org.ration4j.lp.internal.stop.Halt;
import org.ration4j.lp.internal.stop.Share;
import org.ration4j.problem.Plan;
import org.ration4j.solver.Coefficients;

/**
 * Leaves out feeds in amounts that nobody would weigh, by a fix-and-resolve heuristic: they are fixed at zero, all at once or else one
 * by one, and the stage is solved again. One that the ration needs stays.
 */
public final class NegligibleAmounts {
    /** For so many rounds another feed may take the place of one that is left out, often in a negligible amount in its turn. */
    private static final int OPEN_ROUNDS = 2;

    /** Being rid of some may raise the penalty by so much, which is worth about 1 % of the cost, or by a tenth. */
    private static final double WORTH = 1;

    private final CheckedSolver solver;
    private final Plan plan;
    private final Function<Layout, StageProgram> stage;
    private final BitSet leftOut = new BitSet();
    private final BitSet needed = new BitSet();
    private StageSolution best;

    private NegligibleAmounts(
            CheckedSolver solver, Plan plan, Function<Layout, StageProgram> stage, StageSolution found) {
        this.solver = solver;
        this.plan = plan;
        this.stage = stage;
        this.best = found;
    }

    /** For a solution of stage 2. Only periods that are fed by practice have such amounts. */
    public static StageSolution leftOut(
            CheckedSolver solver, Plan plan, Function<Layout, StageProgram> stage, StageSolution found) {
        NegligibleAmounts search = new NegligibleAmounts(solver, plan, stage, found);
        for (int round = 0; found.answer().isOptimal(); round++) {
            int[] columns = search.find();
            if (columns.length == 0) {
                break;
            }
            if (round == OPEN_ROUNDS) {
                search.leaveOutTheUnused();
            }
            if (columns.length == 1 || !search.leaveOut(columns)) {
                IntStream.of(columns).filter(j -> !search.leaveOut(j)).forEach(search.needed::set);
            }
        }
        return search.best;
    }

    private int[] find() {
        double[] point = best.answer().values();
        IntStream.Builder found = IntStream.builder();
        for (Block block : best.layout().blocks()) {
            Bands.of(block.problem()).kinds().ifPresent(kinds -> {
                Coefficients mass = block.coefficients(kinds.mass());
                double whole = mass.dot(point);
                for (int k = 0; k < mass.size(); k++) {
                    int j = mass.column(k);
                    Feed feed = block.problem().feeds().get(j - block.first());
                    if (point[j] > 0
                            && mass.value(k) * point[j] < kinds.crumb(feed) * whole
                            && !needed.get(j)
                            && !leftOut.get(j)) {
                        found.add(j);
                    }
                }
            });
        }
        return found.build().toArray();
    }

    private void leaveOutTheUnused() {
        double[] point = best.answer().values();
        for (Block block : best.layout().blocks()) {
            if (Bands.of(block.problem()).apply()) {
                IntStream.range(
                                block.first(),
                                block.first() + block.problem().feeds().size())
                        .filter(j -> point[j] == 0)
                        .forEach(leftOut::set);
            }
        }
    }

    /** Says whether the ration could do without them. */
    private boolean leaveOut(int... columns) {
        BitSet without = (BitSet) leftOut.clone();
        IntStream.of(columns).forEach(without::set);
        StageSolution next = Halt.orNull(() ->
                DietSearch.again(solver.forStep(Share.NEGLIGIBLE_AMOUNTS), plan, best, stage.andThen(program -> {
                    without.stream().forEach(j -> program.model().addRow(Coefficients.startingAt(j, 1), 0, 0));
                    return program;
                })));
        if (next == null || !next.answer().isOptimal() || isWorse(next)) {
            return false;
        }
        leftOut.or(without);
        best = next;
        return true;
    }

    /** The last of several objectives is the cost, which only breaks ties. */
    private boolean isWorse(StageSolution next) {
        return IntStream.range(0, Math.max(1, next.objectives().size() - 1))
                .anyMatch(level -> next.level(level) > best.level(level) + Math.max(WORTH, best.level(level) / 10));
    }
}
