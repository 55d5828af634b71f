package org.ration4j.lp.internal.integer;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.ration4j.internal.Tolerances;
import org.ration4j.lp.internal.check.Answer;
import org.ration4j.lp.internal.check.Quality;
import org.ration4j.lp.internal.integer.NodeRelaxation.Estimate;
import org.ration4j.lp.internal.stop.Halt;
import org.ration4j.lp.internal.stop.TimeBudget;
import org.ration4j.result.Outcome;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.LinearProgram.Row;

/**
 * Minimises one objective under {@link IntegerConstraints}, by LP-based branch and bound on the caller's thread.
 *
 * <pre>
 *   take a node;  bound = its {@link NodeRelaxation}
 *   bound ≥ incumbent − gap × |incumbent|:   prune it
 *   its point keeps the constraints:         check it, and make it the incumbent
 *   otherwise:                               branch on a column whose value is not allowed
 * </pre>
 *
 * <p>It branches on the amounts themselves, so there are no binary columns. No node is pruned without a proven bound, and no point is
 * taken without the check, so both its gap and its "infeasible" are true.
 */
final class BranchAndBound {
    /** Unless the user sets a gap, a search is exact for so many nodes, and then content with the usual gap. */
    private static final int NODES_TO_BE_EXACT = 2000;

    /** The local search starts once the tree has taken so many solves. */
    private static final int SOLVES_BEFORE_LOCAL_SEARCH = 600;

    /** A set of feeds that the local search has found gets a subtree of so many nodes. */
    private static final int NODES_FOR_A_SET = 150;

    /** With an incumbent, the local search may take this many solves times the square root of the tree's. */
    private static final int LOCAL_SEARCH_EFFORT = 40;

    /** With no ration after so many nodes, each period of a plan is searched on its own. */
    private static final int NODES_BEFORE_PROBING = 200;

    /** Such a search gives up after so many nodes. */
    private static final int NODES_FOR_A_PERIOD = 3000;

    private final IntegerConstraints constraints;
    private final LpRelaxation problem;
    private final Answer root;
    private final OptionalDouble gap;
    private final TimeBudget budget;
    private final PseudoCostBranching branching;
    private final NodeQueue open = new NodeQueue();
    private final TiedLeaves leaves;
    private NodeRelaxation relaxation;
    private int knownRows;
    private long nodes;
    private long heuristicSolves;
    private boolean probed;
    private @Nullable LocalSearch localSearch;
    private @Nullable Answer incumbent;
    private @Nullable Halt unresolved;

    BranchAndBound(
            IntegerConstraints constraints, LpRelaxation problem, Answer root, OptionalDouble gap, TimeBudget budget) {
        this(constraints, problem, root, gap, budget, null);
    }

    private BranchAndBound(
            IntegerConstraints constraints,
            LpRelaxation problem,
            Answer root,
            OptionalDouble gap,
            TimeBudget budget,
            @Nullable NodeRelaxation warm) {
        this.constraints = constraints;
        this.problem = problem;
        this.root = root;
        this.gap = gap;
        this.budget = budget;
        this.branching = new PseudoCostBranching(constraints, root.values().length);
        this.leaves = new TiedLeaves(NodeBounds.of(problem.program().columns()));
        this.knownRows = problem.program().rows().size();
        this.relaxation = warm != null ? warm : newRelaxation();
    }

    private NodeRelaxation newRelaxation() {
        LinearProgram program = problem.program();
        knownRows = program.rows().size();
        List<Row> cardinalities = constraints.cardinalities().stream()
                .map(count -> count.row(program.columns()))
                .toList();
        return new NodeRelaxation(program, root, cardinalities, budget);
    }

    Answer run(List<NodeBounds> roots, @Nullable Answer known) {
        incumbent = known;
        roots.forEach(bounds -> open.add(new SearchNode(bounds, root.objective(), null, false)));
        boolean finished = true;
        try {
            boolean diving = true;
            while (!open.isEmpty() && finished) {
                budget.leftOrHalt();
                diving = visit(open.next(incumbentValue(), diving));
                if (somePeriodHasNoRation()) {
                    return Answer.noIntegerPoint();
                }
                localSearch();
                finished = !isTimeToSettle() || open.lowest() >= cutoff();
            }
        } catch (Halt halt) {
            if (incumbent == null || halt.reason() != Outcome.Reason.TIME_LIMIT) {
                throw halt;
            }
            leaves.lose(root.objective());
            finished = false;
        }
        if (incumbent == null && unresolved != null) {
            throw unresolved;
        }
        open.all().forEach(node -> close(node.bounds(), node.bound()));
        return incumbent == null
                ? Answer.noIntegerPoint()
                : incumbent.with(
                        Quality.ofSearch(incumbentValue(), Math.min(incumbentValue(), leaves.lowest()), finished));
    }

    private boolean isTimeToSettle() {
        return incumbent != null && budget.leftToImprove().isZero();
    }

    /**
     * A tree over tied periods finds one period's dead end anew under every choice in the others. So, once, each period is
     * searched with the amounts of the others left free. That is a relaxation: if it has no point, the plan has none.
     */
    private boolean somePeriodHasNoRation() {
        if (probed || incumbent != null || nodes < NODES_BEFORE_PROBING) {
            return false;
        }
        probed = true;
        List<IntegerConstraints> periods = constraints.byPeriod();
        return periods.size() > 1 && periods.stream().anyMatch(this::admitsNoPoint);
    }

    private boolean admitsNoPoint(IntegerConstraints fewer) {
        BranchAndBound relaxed = new BranchAndBound(fewer, problem, root, gap, budget, relaxation);
        relaxed.searchWhile(
                NodeBounds.of(problem.program().columns()),
                () -> relaxed.incumbent == null && relaxed.nodes < NODES_FOR_A_PERIOD);
        return relaxed.open.isEmpty() && relaxed.incumbent == null && relaxed.unresolved == null;
    }

    private void searchWhile(NodeBounds bounds, BooleanSupplier goOn) {
        open.add(new SearchNode(bounds, root.objective(), null, false));
        boolean diving = true;
        while (!open.isEmpty() && goOn.getAsBoolean()) {
            diving = visit(open.next(incumbentValue(), diving));
        }
    }

    /** One move of the local search, if it has not had its share: twice the solves of the tree until there is an incumbent, and ever less after. */
    private void localSearch() {
        long solves = relaxation.solves();
        if (constraints.cardinalities().isEmpty() || solves < SOLVES_BEFORE_LOCAL_SEARCH) {
            return;
        }
        localSearch = localSearch != null
                ? localSearch
                : new LocalSearch(constraints, NodeBounds.of(problem.program().columns()), root, newRelaxation());
        if (heuristicSolves + localSearch.solves()
                < (incumbent == null ? 2.0 * solves : LOCAL_SEARCH_EFFORT * Math.sqrt((double) solves))) {
            heuristicSolves++;
            localSearch.move(cutoff()).ifPresent(this::searchSubtree);
        }
    }

    private void searchSubtree(NodeBounds bounds) {
        BranchAndBound brief =
                new BranchAndBound(constraints, problem, root, OptionalDouble.of(Tolerances.USUAL_GAP), budget);
        brief.incumbent = incumbent;
        brief.relaxation.dropFixedColumns();
        brief.searchWhile(bounds, () -> brief.nodes < NODES_FOR_A_SET);
        incumbent = brief.incumbent;
        heuristicSolves += brief.relaxation.solves();
    }

    /** The leaves that may hold a point as good as the incumbent. */
    List<NodeBounds> ties() {
        return leaves.upTo(tieValue());
    }

    private double incumbentValue() {
        return incumbent == null ? Double.POSITIVE_INFINITY : incumbent.objective();
    }

    private double tieValue() {
        return incumbentValue() + Tolerances.OPTIMALITY * Math.abs(incumbentValue()) + relaxation.noise();
    }

    /** A node whose bound reaches this is pruned. */
    private double cutoff() {
        double enough =
                Math.max(Tolerances.OPTIMALITY, gap.orElse(nodes < NODES_TO_BE_EXACT ? 0 : Tolerances.USUAL_GAP));
        return incumbent == null
                ? Double.POSITIVE_INFINITY
                : incumbentValue() - enough * Math.abs(incumbentValue()) - relaxation.noise();
    }

    private void close(NodeBounds bounds, double bound) {
        if (bound <= tieValue() && bound < Double.POSITIVE_INFINITY) {
            leaves.add(
                    bounds,
                    bound >= incumbentValue() - relaxation.noise() ? Math.max(bound, incumbentValue()) : bound,
                    tieValue());
        }
    }

    /** Says whether the node was branched on. */
    private boolean visit(SearchNode node) {
        NodeBounds bounds = node.bounds();
        if (node.bound() >= cutoff()) {
            close(bounds, node.bound());
            return false;
        }
        if (!constraints.propagate(bounds)) {
            return false;
        }
        nodes++;
        Estimate estimate = relaxation.of(bounds);
        if (estimate == null) {
            return visitChecked(bounds, node.bound());
        }
        double bound = Math.max(node.bound(), estimate.bound());
        if (node.branch() != null) {
            branching.learn(node.branch(), node.upwards(), rise(node.bound(), bound));
        }
        if (bound < cutoff()) {
            List<Branch> branches = branching.branches(bounds, estimate.point());
            if (!branches.isEmpty()) {
                fixByReducedCosts(bounds, estimate);
                return branch(bounds, bound, branches);
            }
            offer(estimate.point());
        }
        if (bound < cutoff()) {
            return visitChecked(bounds, bound);
        }
        close(bounds, bound);
        return false;
    }

    /** The rise in the bound from a node to its child, for the pseudo-costs. An infeasible child would rise without end, so every rise
     * is capped at twice the way to the incumbent. */
    private double rise(double from, double to) {
        double ceiling = incumbent != null ? incumbentValue() : from + 0.1 * Math.abs(from) + 1e6 * relaxation.noise();
        return Math.min(to, from + 2 * (ceiling - from)) - from;
    }

    /**
     * Reduced-cost fixing: a column cannot leave the bound that it rests on further than its reduced cost lets the objective
     * stay as good as the incumbent. A reduced cost that points to an infinite bound is round-off, and says nothing.
     */
    private void fixByReducedCosts(NodeBounds bounds, Estimate estimate) {
        double room = tieValue() - estimate.bound();
        for (ColumnDomain domain : incumbent == null ? List.<ColumnDomain>of() : constraints.domains()) {
            int j = domain.column();
            double reduced = estimate.reduced()[j];
            double rest = reduced > 0 ? bounds.lower[j] : bounds.upper[j];
            if (relaxation.isRoundOff(j, reduced) || Double.isInfinite(rest)) {
                continue;
            }
            double furthest = rest + room / reduced;
            if (reduced > 0) {
                bounds.upper[j] = Math.min(bounds.upper[j], domain.below(furthest));
            } else {
                bounds.lower[j] = Math.max(bounds.lower[j], domain.above(furthest));
            }
        }
    }

    private boolean branch(NodeBounds bounds, double bound, List<Branch> branches) {
        Branch branch = branching.choose(branches, cutoff() - bound, (tried, upwards) -> {
            NodeBounds child = tried.child(bounds, upwards);
            if (!constraints.propagate(child)) {
                return rise(bound, Double.POSITIVE_INFINITY);
            }
            Estimate estimate = isTimeToSettle() ? null : relaxation.of(child);
            return estimate == null ? 0 : rise(bound, estimate.bound());
        });
        boolean upFirst = branching.expected(branch, true) <= branching.expected(branch, false);
        open.add(new SearchNode(branch.child(bounds, !upFirst), bound, branch, !upFirst));
        open.add(new SearchNode(branch.child(bounds, upFirst), bound, branch, upFirst));
        return true;
    }

    /** Fixes a point's integer choices, solves the rest with the check, and keeps the result if it beats the incumbent. */
    private void offer(double[] point) {
        problem.confirm(constraints, point)
                .filter(answer -> answer.objective() < incumbentValue())
                .ifPresent(answer -> incumbent = answer);
        if (problem.program().rows().size() != knownRows) {
            relaxation = newRelaxation();
        }
    }

    /** Where the warm simplex has failed, or its point did not pass the check, the node is solved again by the checked routes. */
    private boolean visitChecked(NodeBounds bounds, double known) {
        double bound = known;
        try {
            Answer answer = problem.within(bounds.columns());
            if (answer.isInfeasible()) {
                return false;
            }
            if (answer.isOptimal()) {
                bound = Math.max(known, answer.objective());
                List<Branch> branches = branching.branches(bounds, answer.values());
                if (branches.isEmpty()) {
                    offer(answer.values());
                } else if (bound < cutoff()) {
                    return branch(bounds, bound, branches);
                }
            }
        } catch (Halt halt) {
            halt.unlessNumerical();
        }
        Optional<Branch> any = bound < cutoff() ? constraints.anyBranch(bounds) : Optional.empty();
        if (any.isPresent()) {
            return branch(bounds, bound, List.of(any.get()));
        }
        if (bound < cutoff()) {
            unresolved = Halt.numerical("one choice of amounts could be neither confirmed nor ruled out");
        }
        close(bounds, bound);
        return false;
    }
}
