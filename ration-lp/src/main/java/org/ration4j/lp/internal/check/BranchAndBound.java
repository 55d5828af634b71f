package org.ration4j.lp.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ration4j.internal.Tolerances;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.LinearProgram.Column;

/**
 * Solves an integer program by checked linear programs, on the caller's thread. No branch is given up without proof, so
 * "infeasible" from here is true. It dives for a solution, and goes on from the best open branch.
 */
public final class BranchAndBound {
    /** A branch: its parent's bounds, and one more. */
    private record Node(
            @Nullable Node parent, int column, double lower, double upper, double bound, double distance, long order) {}

    private final CheckedSolver solver;
    private final LinearProgram program;
    private final Queue<Node> open =
            new PriorityQueue<>(Comparator.comparingDouble(Node::bound).thenComparingLong(node -> -node.order()));

    /** The rise of the objective per unit moved, down and up for each column, as seen so far. */
    private final double[] rises;

    private final int[] tries;
    private long nodes;
    private @Nullable Answer best;

    private BranchAndBound(CheckedSolver solver, LinearProgram program) {
        this.solver = solver;
        this.program = program;
        this.rises = new double[2 * program.columns().size()];
        this.tries = new int[rises.length];
    }

    /** The optimum. If the continuous program is infeasible or unbounded, its verdict. */
    public static Answer solve(CheckedSolver solver, LinearProgram program) {
        BranchAndBound search = new BranchAndBound(solver, program);
        Answer root = solver.solve(search.relaxation(null));
        if (!root.isOptimal()) {
            return root;
        }
        Node next = search.branch(null, root);
        while (next != null || (next = search.open.poll()) != null) {
            next = search.improves(next.bound()) ? search.visit(next) : null;
        }
        return search.best != null ? search.best : Answer.noIntegerPoint();
    }

    /** The checked optimum of the rest once the integers are fixed as given; empty if they are not whole or do not fit. */
    static Optional<Answer> confirm(CheckedSolver solver, LinearProgram program, double[] values) {
        if (values.length != program.columns().size()) {
            return Optional.empty();
        }
        List<Column> fixed = new ArrayList<>(program.columns());
        for (int j = 0; j < values.length; j++) {
            Column column = fixed.get(j);
            double whole = Math.rint(values[j]);
            if (column.integer()) {
                if (!(Math.abs(values[j] - whole) <= Tolerances.INTEGRALITY
                        && whole >= column.lower()
                        && whole <= column.upper())) {
                    return Optional.empty();
                }
                fixed.set(j, new Column(column.cost(), whole, whole));
            }
        }
        return Optional.of(solver.solve(new LinearProgram(fixed, program.rows())))
                .filter(answer -> !answer.isInfeasible());
    }

    private boolean improves(double bound) {
        return best == null || bound < best.objective() - Tolerances.OPTIMALITY * Math.abs(best.objective());
    }

    private LinearProgram relaxation(@Nullable Node node) {
        List<Column> columns = new ArrayList<>(program.columns());
        columns.replaceAll(c -> c.integer() ? new Column(c.cost(), c.lower(), c.upper()) : c);
        for (Node at = node; at != null; at = at.parent()) {
            Column c = columns.get(at.column());
            columns.set(
                    at.column(),
                    new Column(c.cost(), Math.max(c.lower(), at.lower()), Math.min(c.upper(), at.upper())));
        }
        return new LinearProgram(columns, program.rows());
    }

    private @Nullable Node visit(Node node) {
        Answer answer = solver.solve(relaxation(node));
        if (!answer.isOptimal()) {
            return null;
        }
        int way = 2 * node.column() + (Double.isInfinite(node.upper()) ? 1 : 0);
        rises[way] += (answer.objective() - node.bound()) / Math.max(node.distance(), Tolerances.INTEGRALITY);
        tries[way]++;
        return improves(answer.objective()) ? branch(node, answer) : null;
    }

    /** Splits on the column that promises the greatest rise both ways; keeps one half, and returns the other. */
    private @Nullable Node branch(@Nullable Node parent, Answer answer) {
        double[] x = answer.values();
        double usual =
                Arrays.stream(rises).sum() / Math.max(1, Arrays.stream(tries).sum()) + Double.MIN_NORMAL;
        int chosen = -1;
        double top = -1;
        for (int j = 0; j < x.length; j++) {
            double part = x[j] - Math.floor(x[j]);
            if (program.columns().get(j).integer() && Math.min(part, 1 - part) > Tolerances.ZERO) {
                double score = expected(2 * j, usual) * part * expected(2 * j + 1, usual) * (1 - part);
                chosen = score > top ? j : chosen;
                top = Math.max(top, score);
            }
        }
        if (chosen < 0) {
            best = answer;
            return null;
        }
        Column column = program.columns().get(chosen);
        double floor = Math.floor(x[chosen]);
        double part = x[chosen] - floor;
        Node down = new Node(parent, chosen, Double.NEGATIVE_INFINITY, floor, answer.objective(), part, nodes++);
        Node up = new Node(parent, chosen, floor + 1, Double.POSITIVE_INFINITY, answer.objective(), 1 - part, nodes++);
        List<Node> halves = (part < 0.5 ? Stream.of(down, up) : Stream.of(up, down))
                .filter(half -> half.upper() >= column.lower() && half.lower() <= column.upper())
                .toList();
        halves.stream().skip(1).forEach(open::add);
        return halves.isEmpty() ? null : halves.get(0);
    }

    private double expected(int way, double usual) {
        return tries[way] == 0 ? 1 : Math.max(1e-3, rises[way] / tries[way] / usual);
    }
}
