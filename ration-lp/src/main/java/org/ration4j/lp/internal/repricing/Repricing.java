package org.ration4j.lp.internal.repricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ration4j.internal.practice.Bands;
import org.ration4j.lp.internal.check.Answer;
import org.ration4j.lp.internal.check.Certificate;
import org.ration4j.lp.internal.check.CheckedSolver;
import org.ration4j.lp.internal.sensitivity.Pricing;
import org.ration4j.lp.internal.stage.StageSolution;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.LinearProgram.Column;

/** A program and its recent optima, kept so that they can be put to the check again at other costs. Immutable. */
public final class Repricing {
    /** Prices wander back and forth across the same few breakpoints, so more than the last optimum is worth keeping. */
    private static final int REMEMBERED = 32;

    private final LinearProgram program;

    /** The latest first. */
    private final List<KnownOptimum> optima;

    private Repricing(LinearProgram program, List<KnownOptimum> optima) {
        this.program = program;
        this.optima = optima;
    }

    /** Empty unless the solution is the optimum of a plain linear program in which prices are only costs. */
    public static Optional<Repricing> of(StageSolution solution) {
        if (!solution.answer().isOptimal()
                || !solution.isPlainlyLinear()
                || Bands.of(solution.layout().problem()).apply()
                || !Pricing.pricesAreOnlyCosts(solution)) {
            return Optional.empty();
        }
        LinearProgram program =
                solution.program().linearProgram(solution.objectives().get(0));
        return Optional.of(new Repricing(program, List.of(new KnownOptimum(program, solution.answer()))));
    }

    /** The optimal amounts. */
    public double[] point() {
        return optima.get(0).point();
    }

    /** With an earlier optimum that passes the check at these costs, or else a new one; empty if there is none. */
    public Optional<Repricing> at(CheckedSolver solver, double[] costs) {
        for (KnownOptimum known : optima) {
            double[] duals = known.dualsAt(costs);
            if (duals != null && Certificate.checkAt(program, costs, known.point(), duals) != null) {
                return Optional.of(withFirst(known));
            }
        }
        Column[] priced = new Column[costs.length];
        Arrays.setAll(
                priced,
                j -> new Column(
                        costs[j],
                        program.columns().get(j).lower(),
                        program.columns().get(j).upper()));
        LinearProgram next = new LinearProgram(List.of(priced), program.rows());
        Answer answer = solver.solve(next);
        return answer.isOptimal() ? Optional.of(withFirst(new KnownOptimum(next, answer))) : Optional.empty();
    }

    private Repricing withFirst(KnownOptimum latest) {
        if (latest.equals(optima.get(0))) {
            return this;
        }
        List<KnownOptimum> recent = new ArrayList<>(optima);
        if (!recent.remove(latest) && recent.size() == REMEMBERED) {
            recent.remove(REMEMBERED - 1);
        }
        recent.add(0, latest);
        return new Repricing(program, recent);
    }
}
