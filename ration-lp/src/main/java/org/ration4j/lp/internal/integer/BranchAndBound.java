package org.ration4j.lp.internal.integer;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.ration4j.internal.Tolerances;
import org.ration4j.lp.internal.check.Answer;
import org.ration4j.lp.internal.integer.Estimator.Estimate;
import org.ration4j.lp.internal.stop.Deadline;
import org.ration4j.lp.internal.stop.Halt;
import org.ration4j.result.Outcome;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.LinearProgram.Row;

/**
 * The search for one objective, on the caller's thread. It branches on the columns themselves. No box is given up without
 * a proven bound, and no point is taken without the check, so both its gap and its "infeasible" are true.
 */
final class BranchAndBound {
    /** Unless the user sets a gap, a search is exact for so many nodes, and then content with the usual gap. */
    private static final int NODES_TO_BE_EXACT = 2000;

    /** The scout sets out once the tree has taken so many solves. */
    private static final int SOLVES_BEFORE_SCOUTING = 600;

    /** A set of feeds that the scout has found is searched for so many nodes. */
    private static final int NODES_FOR_A_SET = 150;

    /** With a ration in hand, the scout gets this times the root of the tree's solves. */
    private static final int SCOUTING = 40;

    /** With no ration after so many nodes, each period of a plan is searched on its own. */
    private static final int NODES_BEFORE_PROBING = 200;

    /** Such a search gives up after so many nodes. */
    private static final int NODES_FOR_A_PERIOD = 3000;

    private final Rules rules;
    private final FreeAmounts problem;
    private final Answer root;
    private final OptionalDouble gap;
    private final Deadline deadline;
    private final Branching branching;
    private final OpenNodes open = new OpenNodes();
    private final TiedBoxes leaves;
    private Estimator estimator;
    private int knownRows;
    private long nodes;
    private long scouted;
    private boolean probed;
    private @Nullable Scout scout;
    private @Nullable Answer best;
    private @Nullable Halt doubt;

    BranchAndBound(Rules rules, FreeAmounts problem, Answer root, OptionalDouble gap, Deadline deadline) {
        this(rules, problem, root, gap, deadline, null);
    }

    private BranchAndBound(
            Rules rules,
            FreeAmounts problem,
            Answer root,
            OptionalDouble gap,
            Deadline deadline,
            @Nullable Estimator warm) {
        this.rules = rules;
        this.problem = problem;
        this.root = root;
        this.gap = gap;
        this.deadline = deadline;
        this.branching = new Branching(rules, root.values().length);
        this.leaves = new TiedBoxes(Box.of(problem.program().columns()));
        this.knownRows = problem.program().rows().size();
        this.estimator = warm != null ? warm : newEstimator();
    }

    private Estimator newEstimator() {
        LinearProgram program = problem.program();
        knownRows = program.rows().size();
        List<Row> counts = rules.counts().stream()
                .map(count -> count.row(program.columns()))
                .toList();
        return new Estimator(program, root, counts, deadline);
    }

    SearchResult run(List<Box> boxes, @Nullable Answer known) {
        best = known;
        boxes.forEach(box -> open.add(new Node(box, root.objective(), null, false)));
        boolean finished = true;
        try {
            boolean diving = true;
            while (!open.isEmpty() && finished) {
                deadline.left();
                diving = visit(open.next(bestValue(), diving));
                if (somePeriodHasNoRation()) {
                    return new SearchResult(Answer.noIntegerPoint(), Double.POSITIVE_INFINITY, true);
                }
                scout();
                finished = !isTimeToSettle() || open.lowest() >= cutoff();
            }
        } catch (Halt halt) {
            if (best == null || halt.reason() != Outcome.Reason.TIME_LIMIT) {
                throw halt;
            }
            leaves.lose(root.objective());
            finished = false;
        }
        if (best == null && doubt != null) {
            throw doubt;
        }
        open.all().forEach(node -> close(node.box(), node.bound()));
        return new SearchResult(
                best != null ? best : Answer.noIntegerPoint(), Math.min(bestValue(), leaves.lowest()), finished);
    }

    private boolean isTimeToSettle() {
        return best != null && deadline.leftToImprove().isZero();
    }

    /**
     * A tree over tied periods finds one period's dead end anew under every choice in the others. So, once, each period is
     * searched with the amounts of the others left free. That is a relaxation: if it has no point, the plan has none.
     */
    private boolean somePeriodHasNoRation() {
        if (probed || best != null || nodes < NODES_BEFORE_PROBING) {
            return false;
        }
        probed = true;
        List<Rules> periods = rules.byPeriod();
        return periods.size() > 1 && periods.stream().anyMatch(this::admitsNoPoint);
    }

    private boolean admitsNoPoint(Rules fewer) {
        BranchAndBound relaxed = new BranchAndBound(fewer, problem, root, gap, deadline, estimator);
        relaxed.searchWhile(
                Box.of(problem.program().columns()), () -> relaxed.best == null && relaxed.nodes < NODES_FOR_A_PERIOD);
        return relaxed.open.isEmpty() && relaxed.best == null && relaxed.doubt == null;
    }

    private void searchWhile(Box box, BooleanSupplier goOn) {
        open.add(new Node(box, root.objective(), null, false));
        boolean diving = true;
        while (!open.isEmpty() && goOn.getAsBoolean()) {
            diving = visit(open.next(bestValue(), diving));
        }
    }

    /** The scout gets twice the solves of the tree until there is a ration, and then an ever smaller share. */
    private void scout() {
        long solves = estimator.solves();
        if (rules.counts().isEmpty() || solves < SOLVES_BEFORE_SCOUTING) {
            return;
        }
        scout = scout != null
                ? scout
                : new Scout(rules, Box.of(problem.program().columns()), root, newEstimator());
        if (scouted + scout.solves() < (best == null ? 2.0 * solves : SCOUTING * Math.sqrt((double) solves))) {
            scouted++;
            scout.move(cutoff()).ifPresent(this::searchBriefly);
        }
    }

    private void searchBriefly(Box box) {
        BranchAndBound brief =
                new BranchAndBound(rules, problem, root, OptionalDouble.of(Tolerances.USUAL_GAP), deadline);
        brief.best = best;
        brief.estimator.narrow();
        brief.searchWhile(box, () -> brief.nodes < NODES_FOR_A_SET);
        best = brief.best;
        scouted += brief.estimator.solves();
    }

    /** The boxes that may hold a point as good as the best. */
    List<Box> ties() {
        return leaves.upTo(tieValue());
    }

    private double bestValue() {
        return best == null ? Double.POSITIVE_INFINITY : best.objective();
    }

    private double tieValue() {
        return bestValue() + Tolerances.OPTIMALITY * Math.abs(bestValue()) + estimator.noise();
    }

    /** A box whose bound reaches this has nothing that is worth the search. */
    private double cutoff() {
        double enough =
                Math.max(Tolerances.OPTIMALITY, gap.orElse(nodes < NODES_TO_BE_EXACT ? 0 : Tolerances.USUAL_GAP));
        return best == null
                ? Double.POSITIVE_INFINITY
                : bestValue() - enough * Math.abs(bestValue()) - estimator.noise();
    }

    private void close(Box box, double bound) {
        if (bound <= tieValue() && bound < Double.POSITIVE_INFINITY) {
            leaves.add(
                    box, bound >= bestValue() - estimator.noise() ? Math.max(bound, bestValue()) : bound, tieValue());
        }
    }

    /** Says whether the node was split. */
    private boolean visit(Node node) {
        Box box = node.box();
        if (node.bound() >= cutoff()) {
            close(box, node.bound());
            return false;
        }
        if (!rules.narrow(box)) {
            return false;
        }
        nodes++;
        Estimate estimate = estimator.of(box);
        if (estimate == null) {
            return visitWithCare(box, node.bound());
        }
        double bound = Math.max(node.bound(), estimate.bound());
        if (node.split() != null) {
            branching.learn(node.split(), node.upwards(), rise(node.bound(), bound));
        }
        if (bound < cutoff()) {
            List<Split> splits = branching.splits(box, estimate.point());
            if (!splits.isEmpty()) {
                fixByReducedCosts(box, estimate);
                return split(box, bound, splits);
            }
            offer(estimate.point());
        }
        if (bound < cutoff()) {
            return visitWithCare(box, bound);
        }
        close(box, bound);
        return false;
    }

    /** An empty half is worth as much as one that cannot beat the best ration. */
    private double rise(double from, double to) {
        double ceiling = best != null ? bestValue() : from + 0.1 * Math.abs(from) + 1e6 * estimator.noise();
        return Math.min(to, from + 2 * (ceiling - from)) - from;
    }

    /**
     * Reduced-cost fixing: a column cannot leave the bound that it rests on further than its reduced cost lets the objective
     * stay as good as the best. A reduced cost that points to an infinite bound is round-off, and says nothing.
     */
    private void fixByReducedCosts(Box box, Estimate estimate) {
        double room = tieValue() - estimate.bound();
        for (Domain domain : best == null ? List.<Domain>of() : rules.domains()) {
            int j = domain.column();
            double reduced = estimate.reduced()[j];
            double rest = reduced > 0 ? box.lower[j] : box.upper[j];
            if (estimator.isRoundOff(j, reduced) || Double.isInfinite(rest)) {
                continue;
            }
            double furthest = rest + room / reduced;
            if (reduced > 0) {
                box.upper[j] = Math.min(box.upper[j], domain.below(furthest));
            } else {
                box.lower[j] = Math.max(box.lower[j], domain.above(furthest));
            }
        }
    }

    private boolean split(Box box, double bound, List<Split> splits) {
        Split split = branching.choose(splits, cutoff() - bound, (tried, upwards) -> {
            Box half = tried.half(box, upwards);
            if (!rules.narrow(half)) {
                return rise(bound, Double.POSITIVE_INFINITY);
            }
            Estimate estimate = isTimeToSettle() ? null : estimator.of(half);
            return estimate == null ? 0 : rise(bound, estimate.bound());
        });
        boolean upFirst = branching.expected(split, true) <= branching.expected(split, false);
        open.add(new Node(split.half(box, !upFirst), bound, split, !upFirst));
        open.add(new Node(split.half(box, upFirst), bound, split, upFirst));
        return true;
    }

    /** Takes the choices of a point, if the check finds a better ration with them. */
    private void offer(double[] point) {
        problem.confirm(rules, point)
                .filter(answer -> answer.objective() < bestValue())
                .ifPresent(answer -> best = answer);
        if (problem.program().rows().size() != knownRows) {
            estimator = newEstimator();
        }
    }

    /** Where the tableau has failed, or its point is no ration, the checked routes decide. */
    private boolean visitWithCare(Box box, double known) {
        double bound = known;
        try {
            Answer answer = problem.within(box.columns());
            if (answer.isInfeasible()) {
                return false;
            }
            if (answer.isOptimal()) {
                bound = Math.max(known, answer.objective());
                List<Split> splits = branching.splits(box, answer.values());
                if (splits.isEmpty()) {
                    offer(answer.values());
                } else if (bound < cutoff()) {
                    return split(box, bound, splits);
                }
            }
        } catch (Halt halt) {
            halt.unlessNumerical();
        }
        Optional<Split> any = bound < cutoff() ? rules.anySplit(box) : Optional.empty();
        if (any.isPresent()) {
            return split(box, bound, List.of(any.get()));
        }
        if (bound < cutoff()) {
            doubt = Halt.numerical("one choice of amounts could be neither confirmed nor ruled out");
        }
        close(box, bound);
        return false;
    }
}
