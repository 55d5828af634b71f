package org.ration4j.lp.internal.conflict;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ration4j.explanation.Bound;
import org.ration4j.lp.internal.model.Constraint;
import org.ration4j.lp.internal.model.Model;
import org.ration4j.lp.internal.model.Origin;
import org.ration4j.problem.Side;
import org.ration4j.solver.LinearProgram;

/**
 * Something that can take part in a conflict: one side of a row, or an integer rule.
 *
 * @param bound what it is to the user
 * @param row its index among the model's constraints; -1 for an integer rule
 */
record ConflictCandidate(Bound bound, int row) {
    private static final double NONE = Double.POSITIVE_INFINITY;

    /** All of a model's, in its order. */
    static List<ConflictCandidate> of(Model model) {
        List<ConflictCandidate> candidates = new ArrayList<>();
        for (int i = 0; i < model.constraints().size(); i++) {
            Constraint constraint = model.constraints().get(i);
            Origin origin = Objects.requireNonNull(constraint.origin());
            if (constraint.row().lower() > -NONE) {
                candidates.add(new ConflictCandidate(origin.bound(Side.MIN), i));
            }
            if (constraint.row().upper() < NONE) {
                candidates.add(new ConflictCandidate(origin.bound(Side.MAX), i));
            }
        }
        model.integerRules().forEach(rule -> candidates.add(new ConflictCandidate(rule.bound(), -1)));
        return candidates;
    }

    /** A model of just these candidates. */
    static Model only(Model model, List<ConflictCandidate> candidates) {
        Model part = new Model(model.columns());
        boolean[] lower = new boolean[model.constraints().size()];
        boolean[] upper = new boolean[lower.length];
        for (ConflictCandidate candidate : candidates) {
            if (candidate.row < 0) {
                model.integerRules().stream()
                        .filter(rule -> rule.bound().equals(candidate.bound))
                        .forEach(part.integerRules()::add);
            } else {
                (candidate.isMin() ? lower : upper)[candidate.row] = true;
            }
        }
        for (int i = 0; i < lower.length; i++) {
            LinearProgram.Row row = model.constraints().get(i).row();
            if (lower[i] || upper[i]) {
                part.constraints()
                        .add(model.constraints()
                                .get(i)
                                .with(
                                        row.coefficients(),
                                        lower[i] ? row.lower() : -NONE,
                                        upper[i] ? row.upper() : NONE));
            }
        }
        return part;
    }

    boolean isMin() {
        return bound.side() == Side.MIN;
    }

    Origin origin(Model model) {
        return Objects.requireNonNull(model.constraints().get(row).origin());
    }
}
