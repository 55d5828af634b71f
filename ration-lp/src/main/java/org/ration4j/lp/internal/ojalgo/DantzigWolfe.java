package org.ration4j.lp.internal.ojalgo;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.ration4j.internal.Tolerances;
import org.ration4j.lp.internal.check.Certificate;
import org.ration4j.lp.internal.check.Scales;
import org.ration4j.lp.internal.stop.TimeBudget;
import org.ration4j.solver.Coefficients;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.LinearProgram.Column;
import org.ration4j.solver.LinearProgram.Row;
import org.ration4j.solver.Solution;

/**
 * A program of blocks that a few rows link, by Dantzig–Wolfe decomposition.
 *
 * <pre>
 *   master:   min Σ cₖ λₖ   with the linking rows on Σ Aₖ λₖ,  and Σ λₖ = 1 over each block's proposals k
 *   block:    min (c − Aᵀy) x  within its own rows, for the master's duals y;  its optimum is a new proposal
 * </pre>
 *
 * <p>It ends when no block can do better. The linking rows are elastic, so the master always has an optimum. ojAlgo does every solve.
 */
final class DantzigWolfe {
    private static final int MOST_ROUNDS = 300;

    /** Missing a linking row by all of its size costs at first so many times the objective. */
    private static final double ELASTIC_PENALTY = 10;

    private static final int PENALTY_RISES = 2;

    /** A part's point, its cost, and what it adds to each linking row. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Proposal(int part, double[] values, double cost, double[] use) {}

    private final LinearProgram program;
    private final BlockStructure parts;
    private final TimeBudget budget;
    private final Scales scales;
    private final List<List<Row>> partRows = new ArrayList<>();
    private final List<List<Coefficients>> partLinks = new ArrayList<>();
    private final List<Proposal> proposals = new ArrayList<>();
    private final double[] duals;

    DantzigWolfe(LinearProgram program, BlockStructure parts, Duration timeLimit) {
        this.program = program;
        this.parts = parts;
        this.budget = TimeBudget.of(timeLimit);
        this.scales = Scales.byLimits(program);
        this.duals = new double[program.rows().size()];
        for (BlockStructure.Part part : parts.parts()) {
            Restriction own =
                    new Restriction(part.columns().stream().mapToInt(j -> j).toArray());
            partRows.add(
                    part.rows().stream().map(program.rows()::get).map(own::of).toList());
            partLinks.add(parts.linking().stream()
                    .map(i -> own.of(program.rows().get(i).coefficients()))
                    .toList());
        }
    }

    /** "Failed" wherever the method does not apply, as when a part is unbounded; the next route then takes over. */
    Solution solve() {
        double[] prices = new double[parts.linking().size() + parts.parts().size()];
        double penalty = 0;
        int rises = 0;
        Solution master = Solution.failed();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            int known = proposals.size();
            for (int p = 0; p < parts.parts().size(); p++) {
                Solution answer = propose(p, prices, round == 0);
                if (answer.status() != Solution.Status.OPTIMAL) {
                    return answer.status() == Solution.Status.UNBOUNDED ? Solution.failed() : answer;
                }
            }
            if (round == 0) {
                penalty = ELASTIC_PENALTY
                        * (proposals.stream()
                                        .mapToDouble(proposal -> Math.abs(proposal.cost()))
                                        .sum()
                                + parts.parts().size() * scales.objective(program));
            } else if (proposals.size() == known) {
                double[] mix = master.values();
                if (Arrays.stream(mix, 0, 2 * parts.linking().size()).sum() <= Tolerances.ZERO) {
                    return mixed(mix, prices);
                }
                if (++rises > PENALTY_RISES) {
                    return Solution.infeasible();
                }
                penalty *= 100;
            }
            master = solveWithinTime(master(penalty));
            if (master.status() != Solution.Status.OPTIMAL) {
                return master.status() == Solution.Status.STOPPED ? master : Solution.failed();
            }
            prices = master.duals();
        }
        return Solution.failed();
    }

    private Solution solveWithinTime(LinearProgram small) {
        return Route.DIRECT.solve(small, budget.left());
    }

    /** Solves a part at the master's prices, keeps its duals, and keeps its point if that would improve the master. */
    private Solution propose(int p, double[] prices, boolean first) {
        BlockStructure.Part part = parts.parts().get(p);
        double[] own = part.columns().stream()
                .mapToDouble(j -> program.columns().get(j).cost())
                .toArray();
        Coefficients priced = Coefficients.of(own);
        for (int link = 0; link < parts.linking().size(); link++) {
            priced = priced.plus(-prices[link], partLinks.get(p).get(link));
        }
        List<Column> columns = new ArrayList<>();
        for (int j : part.columns()) {
            columns.add(new Column(
                    priced.at(columns.size()),
                    program.columns().get(j).lower(),
                    program.columns().get(j).upper()));
        }
        Solution answer = solveWithinTime(new LinearProgram(columns, partRows.get(p)));
        if (answer.status() == Solution.Status.OPTIMAL) {
            double[] values = answer.values();
            double[] partDuals = answer.duals();
            IntStream.range(0, partDuals.length).forEach(r -> duals[part.rows().get(r)] = partDuals[r]);
            // Against the part's own proposals rather than the master's dual, which is less exact.
            Coefficients costs = priced;
            double best = proposals.stream()
                    .filter(earlier -> earlier.part() == p)
                    .mapToDouble(earlier -> costs.dot(earlier.values()))
                    .min()
                    .orElse(0);
            if (first || priced.dot(values) < best - Tolerances.NOISE * Certificate.size(priced, values)) {
                proposals.add(new Proposal(
                        p,
                        values,
                        Coefficients.of(own).dot(values),
                        partLinks.get(p).stream()
                                .mapToDouble(link -> link.dot(values))
                                .toArray()));
            }
        }
        return answer;
    }

    /** Its columns are a shortfall and an excess for each linking row, the loose columns, and a share of each proposal. */
    private LinearProgram master(double penalty) {
        List<Column> columns = new ArrayList<>(
                Collections.nCopies(2 * parts.linking().size(), new Column(penalty, 0, Double.POSITIVE_INFINITY)));
        Restriction loose =
                new Restriction(parts.loose().stream().mapToInt(j -> j).toArray());
        int firstLoose = columns.size();
        parts.loose().forEach(j -> columns.add(program.columns().get(j)));
        int firstShare = columns.size();
        proposals.forEach(proposal -> columns.add(new Column(proposal.cost(), 0, Double.POSITIVE_INFINITY)));
        List<Row> rows = new ArrayList<>();
        for (int i : parts.linking()) {
            int link = rows.size();
            Row row = program.rows().get(i);
            rows.add(new Row(
                    Coefficients.startingAt(2 * link, scales.row(i), -scales.row(i))
                            .plus(1, loose.of(row.coefficients()).shifted(firstLoose))
                            .plus(
                                    1,
                                    Coefficients.startingAt(
                                            firstShare,
                                            proposals.stream()
                                                    .mapToDouble(proposal -> proposal.use()[link])
                                                    .toArray())),
                    row.lower(),
                    row.upper()));
        }
        IntStream.range(0, parts.parts().size())
                .forEach(p -> rows.add(new Row(
                        Coefficients.startingAt(
                                firstShare,
                                proposals.stream()
                                        .mapToDouble(proposal -> proposal.part() == p ? 1 : 0)
                                        .toArray()),
                        1,
                        1)));
        return new LinearProgram(columns, rows);
    }

    private Solution mixed(double[] mix, double[] prices) {
        double[] values = new double[program.columns().size()];
        int at = 2 * parts.linking().size();
        for (int j : parts.loose()) {
            values[j] = mix[at++];
        }
        for (Proposal proposal : proposals) {
            double share = mix[at++];
            List<Integer> columns = parts.parts().get(proposal.part()).columns();
            IntStream.range(0, columns.size()).forEach(c -> values[columns.get(c)] += share * proposal.values()[c]);
        }
        IntStream.range(0, parts.linking().size())
                .forEach(link -> duals[parts.linking().get(link)] = prices[link]);
        return Solution.optimal(values, duals);
    }
}
