package org.ration4j.lp.internal.search;

import java.util.function.ToDoubleBiFunction;
import org.ration4j.internal.Tolerances;
import org.ration4j.lp.internal.check.Answer;
import org.ration4j.lp.internal.stage.StageSolution;

/** The order of solutions in a search. One without a ration is ranked by its least violation, which leads towards one. */
final class Ranking {
    private Ranking() {}

    /** The function gives a solution's value at each level of priority. */
    static boolean isBetter(
            StageSolution solution, StageSolution than, ToDoubleBiFunction<StageSolution, Integer> levels) {
        Answer mine = solution.answer();
        Answer theirs = than.answer();
        if (mine.isInfeasible() != theirs.isInfeasible()) {
            return theirs.isInfeasible();
        }
        if (!mine.isOptimal() || !theirs.isOptimal()) {
            return mine.objective() < theirs.objective();
        }
        for (int level = 0; level < solution.objectives().size(); level++) {
            double value = levels.applyAsDouble(solution, level);
            double other = levels.applyAsDouble(than, level);
            if (Math.abs(value - other)
                    > Tolerances.ZERO * Math.min(Math.abs(value), Math.abs(other)) + Tolerances.NOISE) {
                return value < other;
            }
        }
        return false;
    }

    /** The same, by the objectives as the solutions' own programs count them. */
    static boolean isBetter(StageSolution solution, StageSolution than) {
        return isBetter(solution, than, StageSolution::level);
    }

    /** How finely to scan around a solution. From a ration, {@link SuccessiveLp} does the rest; a window of rations may be narrow. */
    static double precision(StageSolution solution) {
        return solution.answer().isOptimal() ? Scan.COARSE : Scan.FINE;
    }
}
