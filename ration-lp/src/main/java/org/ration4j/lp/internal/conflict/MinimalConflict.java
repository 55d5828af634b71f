package org.ration4j.lp.internal.conflict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ration4j.lp.internal.check.Answer;
import org.ration4j.lp.internal.check.CheckedSolver;
import org.ration4j.lp.internal.check.Halt;
import org.ration4j.lp.internal.program.Model;
import org.ration4j.lp.internal.program.Program;
import org.ration4j.result.Outcome;

/**
 * Shrinks an infeasible model to members that cannot hold together and can once any one is dropped. The duals of the
 * least violation name a few suspects; each is then left out in turn, and stays out if the rest still clash.
 */
final class MinimalConflict {
    private final CheckedSolver solver;
    private final Model model;
    private final List<Member> members;
    private boolean proven = true;

    MinimalConflict(CheckedSolver solver, Model model) {
        this.solver = solver;
        this.model = model;
        this.members = suspects();
        // The weakest suspects go first, so that the strongest stay.
        for (int m = members.size() - 1; m >= 0; m--) {
            Member member = members.remove(m);
            if (!clash(members)) {
                members.add(m, member);
            }
        }
    }

    /** The members, those whose relaxation helps most first. */
    List<Member> members() {
        return members;
    }

    /** False if a member stayed because the rest could not be solved without it. */
    boolean isProvenMinimal() {
        return proven;
    }

    private List<Member> suspects() {
        List<Member> all = Member.of(model);
        Model continuous = Member.only(
                model, all.stream().filter(member -> member.row() >= 0).toList());
        Program program = new Program(solver, continuous);
        Answer answer = program.feasibility();
        if (!answer.isInfeasible()) {
            return all;
        }
        ToDoubleFunction<Member> dual =
                member -> member.row() < 0 ? 0 : (member.isMin() ? 1 : -1) * program.dual(member.row(), answer);
        List<Member> suspects = new ArrayList<>(all);
        suspects.removeIf(member -> dual.applyAsDouble(member) <= 0
                && (member.row() < 0 || model.constraints().get(member.row()).spread() == null));
        suspects.sort(Comparator.comparingDouble(member ->
                -dual.applyAsDouble(member) * Math.abs(member.bound().value().base())));
        return clash(suspects) ? suspects : all;
    }

    private boolean clash(List<Member> some) {
        try {
            return new Program(solver, Member.only(model, some)).feasibility().isInfeasible();
        } catch (Halt halt) {
            if (halt.reason() != Outcome.Reason.REFUSED) {
                throw halt;
            }
            proven = false;
            return false;
        }
    }
}
