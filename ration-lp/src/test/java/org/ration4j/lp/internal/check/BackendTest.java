package org.ration4j.lp.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ration4j.feed.Measure.amountOf;
import static org.ration4j.feed.Measure.asFed;
import static org.ration4j.quantity.Quantity.kilograms;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ration4j.lp.LeastCost;
import org.ration4j.lp.OjAlgoSolver;
import org.ration4j.lp.internal.Programs;
import org.ration4j.problem.Limit;
import org.ration4j.problem.RationProblem;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.Solution;
import org.ration4j.solver.Solver;

class BackendTest {
    private static final RationProblem BAGS = Programs.feeds(2)
            .limit(Limit.on(amountOf("0")).between(kilograms(2.5), kilograms(9)).step(kilograms(1)))
            .build();

    /** It logs what the default solver is asked. */
    private record Logging(List<LinearProgram> log, Optional<Solver> fallback) implements Solver {
        @Override
        public Solution solve(LinearProgram program, Duration timeLimit) {
            log.add(program);
            return new OjAlgoSolver().solve(program, timeLimit);
        }

        @Override
        public boolean handlesIntegers() {
            return true;
        }
    }

    private static List<LinearProgram> programsOf(Optional<Solver> fallback) {
        Logging logging = new Logging(new ArrayList<>(), fallback);
        assertThat(LeastCost.using(logging)
                        .formulate(BAGS)
                        .orElseThrow()
                        .ration()
                        .kilograms())
                .containsExactly(3);
        return logging.log();
    }

    @Test
    void aWrapperRoundTheDefaultSolverKeepsItsIntegerSearch() {
        assertThat(programsOf(new OjAlgoSolver().fallback())).isNotEmpty().noneMatch(LinearProgram::hasIntegers);
    }

    @Test
    void aSolverThatOnlyFallsBackOnTheDefaultOneDoesItsOwnSearch() {
        assertThat(programsOf(Optional.of(new OjAlgoSolver()))).anyMatch(LinearProgram::hasIntegers);
    }

    @Test
    void itAlsoKeepsTheWorkingSet() {
        Logging logging = new Logging(new ArrayList<>(), new OjAlgoSolver().fallback());
        RationProblem.Builder many =
                Programs.feeds(IntStream.rangeClosed(1, 100).asDoubleStream().toArray());
        IntStream.rangeClosed(1, 3).forEach(kg -> many.limit(Limit.on(asFed()).atLeast(kilograms(kg))));
        assertThat(LeastCost.using(logging)
                        .formulate(many.build())
                        .orElseThrow()
                        .ration()
                        .cost())
                .hasValue(3);
        assertThat(logging.log())
                .isNotEmpty()
                .allMatch(program -> program.columns().size() < 10);
    }
}
