package org.ration4j.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.ration4j.feed.Ration;
import org.ration4j.lp.LeastCost;
import org.ration4j.lp.PreparedProblem;
import org.ration4j.problem.RationProblem;
import org.ration4j.solver.Coefficients;

/** Least cost as every price moves by up to 1 %. The peers keep their model and their basis. */
@State(Scope.Thread)
public class RepricingBench {
    @Param({"paper", "60x30"})
    public String size;

    /** Whether each price is drawn around its usual value, or drifts on from the last. */
    @Param({"around", "drift"})
    public String moves;

    private RationProblem problem;
    private List<double[]> prices;
    private PreparedProblem prepared;
    private int turn;

    @Setup
    public void prepare() {
        problem = Cases.named(size);
        Random random = new Random(3);
        double[] usual = problem.feeds().stream()
                .mapToDouble(feed -> feed.pricePerKg().orElseThrow())
                .toArray();
        List<double[]> out = Stream.iterate(
                        usual,
                        last -> Arrays.stream(moves.equals("drift") ? last : usual)
                                .map(price -> price * (0.99 + 0.02 * random.nextDouble()))
                                .toArray())
                .limit(4096)
                .toList();
        // Out and back again, so that no step is a jump.
        prices = IntStream.range(0, 2 * out.size())
                .mapToObj(n -> out.get(Math.min(n, 2 * out.size() - 1 - n)))
                .toList();
        prepared = LeastCost.create().prepare(problem);
    }

    @State(Scope.Thread)
    public static class Warm {
        @Param({"GLOP", "CLP"})
        public Peer peer;

        private MPSolver solver;
        private MPObjective objective;
        private MPVariable[] variables;
        private MPSolverParameters parameters;

        @Setup
        public void build(RepricingBench bench) {
            solver = MPSolver.createSolver(peer.name());
            variables = Peer.build(
                    solver,
                    Cases.programs(twoStep -> twoStep.leastCost().formulate(bench.problem))
                            .get(0));
            objective = solver.objective();
            parameters = new MPSolverParameters();
            parameters.setIntegerParam(
                    MPSolverParameters.IntegerParam.PRESOLVE,
                    MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
            // New prices leave the old basis feasible, which suits the primal simplex.
            parameters.setIntegerParam(
                    MPSolverParameters.IntegerParam.LP_ALGORITHM,
                    MPSolverParameters.LpAlgorithmValues.PRIMAL.swigValue());
            for (double[] prices : bench.prices.subList(0, 50)) {
                double ours = bench.prepared
                        .withPrices(prices)
                        .outcome()
                        .orElseThrow()
                        .ration()
                        .cost()
                        .orElseThrow();
                assertThat(Coefficients.of(prices).dot(solve(prices))).isCloseTo(ours, withinPercentage(1e-4));
            }
        }

        double[] solve(double[] prices) {
            for (int j = 0; j < prices.length; j++) {
                objective.setCoefficient(variables[j], prices[j]);
            }
            solver.solve(parameters);
            return Arrays.stream(variables)
                    .mapToDouble(MPVariable::solutionValue)
                    .toArray();
        }
    }

    private double[] next() {
        turn = (turn + 1) % prices.size();
        return prices.get(turn);
    }

    @Benchmark
    public Ration ration4j() {
        prepared = prepared.withPrices(next());
        return prepared.outcome().orElseThrow().ration();
    }

    @Benchmark
    public double[] peer(Warm warm) {
        return warm.solve(next());
    }
}
