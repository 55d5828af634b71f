package org.ration4j.lp.internal.conflict;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.ration4j.lp.internal.check.Answer;
import org.ration4j.lp.internal.check.CheckedSolver;
import org.ration4j.lp.internal.model.Model;
import org.ration4j.lp.internal.program.Program;
import org.ration4j.lp.internal.stop.Halt;
import org.ration4j.result.Outcome;

/**
 * Shrinks an infeasible model to an irreducible infeasible subsystem (IIS): candidates that cannot hold together, and can once any one
 * is dropped. The duals of the phase-1 program name a few suspects, which is Chinneck's sensitivity filter. His deletion filter then
 * leaves each out in turn, and it stays out if the rest are still infeasible.
 */
final class DeletionFilter {
    private final CheckedSolver solver;
    private final Model model;
    private final List<ConflictCandidate> candidates;
    private boolean proven = true;

    /** With so many candidates or more, whole periods are left out first. */
    private static final int MANY = 40;

    /** If the time runs out, the candidates so far still clash. */
    DeletionFilter(CheckedSolver solver, Model model) {
        this.solver = solver;
        this.model = model;
        this.candidates = ConflictCandidate.of(model);
        try {
            keepSuspects();
            if (candidates.size() >= MANY) {
                candidates.stream()
                        .map(candidate -> candidate.bound().period())
                        .filter(period -> !period.isEmpty())
                        .distinct()
                        .toList()
                        .forEach(period ->
                                leaveOut(candidate -> candidate.bound().period().equals(period)));
            }
            // The weakest suspects go first, so that the strongest stay.
            List<ConflictCandidate> weakestFirst = new ArrayList<>(candidates);
            Collections.reverse(weakestFirst);
            weakestFirst.forEach(candidate -> leaveOut(candidate::equals));
        } catch (Halt halt) {
            if (halt.reason() != Outcome.Reason.TIME_LIMIT) {
                throw halt;
            }
            proven = false;
        }
    }

    private void leaveOut(Predicate<ConflictCandidate> some) {
        if (clash(candidates.stream().filter(some.negate()).toList())) {
            candidates.removeIf(some);
        }
    }

    /** The candidates, those whose relaxation helps most first. */
    List<ConflictCandidate> candidates() {
        return candidates;
    }

    /** False if a candidate stayed because the rest could not be solved without it, or the time ran out. */
    boolean isProvenMinimal() {
        return proven;
    }

    private void keepSuspects() {
        List<ConflictCandidate> all = List.copyOf(candidates);
        Model continuous = ConflictCandidate.only(
                model, all.stream().filter(candidate -> candidate.row() >= 0).toList());
        Program program = new Program(solver, continuous);
        Answer answer = program.feasibility();
        if (!answer.isInfeasible()) {
            return;
        }
        ToDoubleFunction<ConflictCandidate> dual = candidate ->
                candidate.row() < 0 ? 0 : (candidate.isMin() ? 1 : -1) * program.dual(candidate.row(), answer);
        List<ConflictCandidate> suspects = new ArrayList<>(all);
        suspects.removeIf(candidate -> dual.applyAsDouble(candidate) <= 0
                && (candidate.row() < 0
                        || model.constraints().get(candidate.row()).spread() == null));
        suspects.sort(Comparator.comparingDouble(candidate -> -dual.applyAsDouble(candidate)
                * Math.abs(candidate.bound().value().base())));
        if (clash(suspects)) {
            candidates.clear();
            candidates.addAll(suspects);
        }
    }

    private boolean clash(List<ConflictCandidate> some) {
        try {
            return new Program(solver, ConflictCandidate.only(model, some))
                    .feasibility()
                    .isInfeasible();
        } catch (Halt halt) {
            if (halt.reason() != Outcome.Reason.REFUSED && halt.reason() != Outcome.Reason.NUMERICAL_FAILURE) {
                throw halt;
            }
            proven = false;
            return false;
        }
    }
}
