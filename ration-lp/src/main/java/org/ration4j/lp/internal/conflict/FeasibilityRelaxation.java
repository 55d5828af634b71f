package org.ration4j.lp.internal.conflict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.ration4j.explanation.Remedy;
import org.ration4j.feed.Ratio;
import org.ration4j.internal.Tolerances;
import org.ration4j.lp.internal.check.Answer;
import org.ration4j.lp.internal.check.CheckedSolver;
import org.ration4j.lp.internal.model.Block;
import org.ration4j.lp.internal.model.Constraint;
import org.ration4j.lp.internal.model.Model;
import org.ration4j.lp.internal.model.Origin;
import org.ration4j.lp.internal.program.Program;
import org.ration4j.lp.internal.search.Dinkelbach;
import org.ration4j.quantity.Quantity;
import org.ration4j.solver.Coefficients;
import org.ration4j.solver.LinearProgram;

/**
 * The smallest change of chosen bounds that makes a model feasible, by elastic programming.
 *
 * <pre>
 *   min Σ eᵢ   with   aᵢ x ≥ bᵢ − |bᵢ| eᵢ,  eᵢ ≥ 0   for each minimum that may move, and likewise for a maximum
 * </pre>
 */
final class FeasibilityRelaxation {

    /** Integer rules need bounded amounts, so a bound then moves by at most this many times its size. */
    private static final double FURTHEST_WITH_INTEGERS = 10;

    private final CheckedSolver solver;
    private final Model model;
    private final List<ConflictCandidate> movable;

    private FeasibilityRelaxation(CheckedSolver solver, Model model, List<ConflictCandidate> movable) {
        this.solver = solver;
        this.model = model;
        this.movable = movable;
    }

    /** The changes; none if moving these candidates cannot help. */
    static List<Remedy.Change> of(CheckedSolver solver, Model model, List<ConflictCandidate> movable) {
        FeasibilityRelaxation relaxation = new FeasibilityRelaxation(solver, model, movable);
        double[] guess = new double[model.columns().size()];
        Arrays.fill(guess, 1);
        Answer answer = relaxation.solve(guess);
        // A ratio's relative move depends on its denominator, which the first solve finds out.
        if (answer.isOptimal()
                && movable.size() > 1
                && movable.stream()
                        .anyMatch(candidate ->
                                candidate.origin(model).denominator().isPresent())) {
            guess = answer.values();
            answer = relaxation.solve(guess);
        }
        return answer.isOptimal() ? relaxation.changes(answer.values(), guess) : List.of();
    }

    private Answer solve(double[] guess) {
        Model elastic = model.copy();
        for (ConflictCandidate candidate : movable) {
            int column = elastic.addColumn(
                    model.integerRules().isEmpty() ? Double.POSITIVE_INFINITY : FURTHEST_WITH_INTEGERS);
            Constraint constraint = elastic.constraints().get(candidate.row());
            LinearProgram.Row row = constraint.row();
            Coefficients give = Coefficients.startingAt(column, fullMove(candidate, guess));
            elastic.constraints()
                    .set(
                            candidate.row(),
                            constraint.with(
                                    row.coefficients().plus(candidate.isMin() ? 1 : -1, give),
                                    row.lower(),
                                    row.upper()));
        }
        double[] ones = new double[movable.size()];
        Arrays.fill(ones, 1);
        return new Program(solver, elastic)
                .minimise(Coefficients.startingAt(model.columns().size(), ones));
    }

    /** What a move of 100 % adds to the row. A bound of zero counts a kg of its strongest feed as that. */
    private double fullMove(ConflictCandidate candidate, double[] guess) {
        Coefficients entries = model.constraints().get(candidate.row()).row().coefficients();
        double move = Math.abs(candidate.bound().value().base()) * denominator(candidate, guess);
        return move > 0
                ? move
                : IntStream.range(0, entries.size())
                        .mapToDouble(k -> Math.abs(entries.value(k)))
                        .max()
                        .orElse(1);
    }

    private double denominator(ConflictCandidate candidate, double[] point) {
        return candidate
                .origin(model)
                .denominator()
                .map(entries -> entries.dot(point))
                .orElse(1.0);
    }

    private List<Remedy.Change> changes(double[] point, double[] guess) {
        List<Integer> moved = IntStream.range(0, movable.size())
                .filter(m -> point[model.columns().size() + m] > 0)
                .boxed()
                .toList();
        List<Remedy.Change> changes = new ArrayList<>();
        for (int m : moved) {
            ConflictCandidate candidate = movable.get(m);
            double move =
                    point[model.columns().size() + m] * fullMove(candidate, guess) / denominator(candidate, point);
            if (!Double.isFinite(move)) {
                return List.of();
            }
            int outwards = candidate.isMin() ? -1 : 1;
            double from = candidate.bound().value().base();
            double to = moved.size() == 1 ? nearest(candidate, from + outwards * move) : from + outwards * move;
            to = Math.abs(to) <= Tolerances.FEASIBILITY * Math.abs(from) ? 0 : to;
            changes.add(new Remedy.Change(
                    candidate.bound(),
                    Quantity.ofBase(to, candidate.bound().value().unit())));
        }
        return changes;
    }

    /** The least violation of a ratio's row is not the least move of the ratio. Dinkelbach's iteration finds that. */
    private double nearest(ConflictCandidate candidate, double attained) {
        Origin origin = candidate.origin(model);
        Block block = origin.block();
        if (block == null
                || !(origin.limit().metric() instanceof Ratio ratio)
                || origin.limit().confidence().isPresent()) {
            return attained;
        }
        Model rest = ConflictCandidate.only(
                model,
                ConflictCandidate.of(model).stream()
                        .filter(other -> !other.equals(candidate))
                        .toList());
        int outwards = candidate.isMin() ? -1 : 1;
        Coefficients numerator = Coefficients.of().plus(outwards, block.coefficients(ratio.numerator()));
        Coefficients denominator = block.coefficients(ratio.denominator());
        DoubleFunction<Dinkelbach.Step<Model>> solve = lambda -> new Dinkelbach.Step<>(
                rest, new Program(solver, rest).minimise(numerator.plus(-lambda, denominator)), numerator, denominator);
        Dinkelbach.Step<Model> best = Dinkelbach.minimise(solve.apply(outwards * attained), solve);
        double least =
                best.answer().isOptimal() ? best.ratio().orElse(Double.POSITIVE_INFINITY) : Double.POSITIVE_INFINITY;
        return outwards * Math.min(outwards * attained, least);
    }
}
