package org.ration4j.lp.internal.search;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ration4j.feed.Measure;
import org.ration4j.internal.message.Label;
import org.ration4j.internal.practice.Band;
import org.ration4j.internal.review.RationReview.Cause;
import org.ration4j.lp.internal.check.Answer;
import org.ration4j.lp.internal.check.Certificate;
import org.ration4j.lp.internal.check.CheckedSolver;
import org.ration4j.lp.internal.model.BandRows;
import org.ration4j.lp.internal.model.Block;
import org.ration4j.lp.internal.model.Constraint;
import org.ration4j.lp.internal.model.Model;
import org.ration4j.lp.internal.model.Origin;
import org.ration4j.lp.internal.program.Program;
import org.ration4j.lp.internal.stage.StageSolution;
import org.ration4j.lp.internal.stop.Halt;
import org.ration4j.solver.Coefficients;

/**
 * Finds the one limit that keeps a ration beyond a band's bound. The band's figure is minimised within the hard rows. If that
 * does not reach the bound, the rows are left out one at a time, those with the largest duals first, until it does.
 */
public final class BandCauses {
    private static final int MOST_TRIED = 4;

    private final CheckedSolver solver;
    private final Model hard;
    private final Block block;
    private final double[] point;

    private BandCauses(CheckedSolver solver, Model hard, Block block, double[] point) {
        this.solver = solver;
        this.hard = hard;
        this.block = block;
        this.point = point;
    }

    /** The solution with the causes that could be found in time. The model is of its layout, and has no rows of bands. */
    public static StageSolution add(CheckedSolver solver, StageSolution solution, Supplier<Model> hard) {
        if (!solution.answer().isOptimal()) {
            return solution;
        }
        double[] point = solution.answer().values();
        Map<String, Map<Label, Cause>> causes = new HashMap<>();
        for (Block block : solution.layout().blocks()) {
            for (Band band : BandRows.bands(block)) {
                if (band.isPassedBy(BandRows.value(block, band, point))) {
                    Model rows = hard.get();
                    rows.integerRules().clear();
                    Cause cause = Halt.orNull(() ->
                            new BandCauses(solver, rows, block, point).of(band).orElse(null));
                    if (cause != null) {
                        causes.computeIfAbsent(block.period().name(), unused -> new HashMap<>())
                                .put(band.label(), cause);
                    }
                }
            }
        }
        return solution.withCauses(causes);
    }

    private Optional<Cause> of(Band band) {
        Coefficients beyond = Coefficients.of()
                .plus(
                        band.isMost() ? 1 : -1,
                        block.linear(band.metric(), band.bound().base()));
        Program program = new Program(solver, hard);
        Answer nearest = program.minimise(beyond);
        if (!nearest.isOptimal() || reaches(band, nearest)) {
            return Optional.empty();
        }
        List<Constraint> rows = hard.constraints();
        IntToDoubleFunction pull = i -> Math.abs(program.dual(i, nearest))
                * Certificate.size(rows.get(i).row().coefficients(), nearest.values());
        return IntStream.range(0, rows.size())
                .filter(i -> pull.applyAsDouble(i) > 0 && canBeNamed(rows.get(i)))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -pull.applyAsDouble(i)))
                .limit(MOST_TRIED)
                .filter(i -> {
                    Model without = hard.copy();
                    without.constraints().remove((int) i);
                    return reaches(band, new Program(solver, without).minimise(beyond));
                })
                .findFirst()
                .map(i -> cause(requireNonNull(rows.get(i).origin()), program.dual(i, nearest) > 0));
    }

    private boolean reaches(Band band, Answer answer) {
        return answer.isUnbounded()
                || (answer.isOptimal() && !band.isPassedBy(BandRows.value(block, band, answer.values())));
    }

    /** What a model marks as firm, such as intake, is no choice of anyone's. */
    private static boolean canBeNamed(Constraint row) {
        Origin origin = row.origin();
        return origin != null
                && (!origin.limit().isFirm() || Label.of(origin.limit()).origin() == Label.Origin.USER);
    }

    private Cause cause(Origin origin, boolean isMinimum) {
        Measure limited = origin.limit().metric().measures().get(0);
        Coefficients perKg =
                isMinimum && block.equals(origin.block()) ? block.coefficients(limited) : Coefficients.of();
        Optional<String> feed = IntStream.range(0, perKg.size() > 1 ? perKg.size() : 0)
                .boxed()
                .max(Comparator.comparingDouble(k -> perKg.value(k) * point[perKg.column(k)]))
                .map(k -> block.problem()
                        .feeds()
                        .get(perKg.column(k) - block.first())
                        .name());
        return new Cause(Label.of(origin.limit()), feed);
    }
}
