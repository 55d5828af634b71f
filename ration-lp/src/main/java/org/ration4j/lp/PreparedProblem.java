package org.ration4j.lp;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Ration;
import org.ration4j.internal.Require;
import org.ration4j.lp.internal.check.Settings;
import org.ration4j.lp.internal.model.Draw;
import org.ration4j.lp.internal.repricing.Repricing;
import org.ration4j.lp.internal.search.LeastCostStage;
import org.ration4j.lp.internal.stage.ChosenRation;
import org.ration4j.lp.internal.stage.StageSolution;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;
import org.ration4j.result.Formulation;
import org.ration4j.result.Outcome;

/**
 * A problem that is solved again and again at new prices. Its rows are built once, and the solver is skipped whenever the
 * previous ration, or one of the last few, passes the check at the new prices. Immutable: each re-pricing returns the next one.
 *
 * <p>With weighable amounts, a confidence, an animal or a limit on cost, each re-pricing is a whole solve.
 */
public final class PreparedProblem {
    private final Settings settings;
    private final RationProblem problem;
    private final Outcome<Formulation> outcome;
    private final Optional<Repricing> optimum;

    private PreparedProblem(
            Settings settings, RationProblem problem, Outcome<Formulation> outcome, Optional<Repricing> optimum) {
        this.settings = settings;
        this.problem = problem;
        this.outcome = outcome;
        this.optimum = optimum;
    }

    static PreparedProblem solve(Settings settings, RationProblem problem) {
        Outcome<StageSolution> solution =
                settings.run(solver -> new Outcome.Solved<>(LeastCostStage.run(solver, Plan.of(problem))));
        return new PreparedProblem(
                settings,
                problem,
                solution.flatMap(solved -> solved.leastCostRation(0)),
                solution.toOptional().flatMap(Repricing::of));
    }

    /** The cheapest ration at the current prices. */
    public Outcome<Formulation> outcome() {
        return outcome;
    }

    /** Solved at these prices per kg as fed, one for each of the problem's feeds and in their order. */
    public PreparedProblem withPrices(double... pricesPerKg) {
        double[] prices = pricesPerKg.clone();
        if (prices.length != problem.feeds().size()) {
            throw Require.bad(
                    "%s prices are given for %s feeds; give one for each",
                    prices.length, problem.feeds().size());
        }
        Feed[] priced = new Feed[prices.length];
        Arrays.setAll(priced, j -> problem.feeds().get(j).withPrice(prices[j]));
        List<Feed> feeds = List.of(priced);
        Arrays.setAll(prices, j -> prices[j] / Draw.eaten(priced[j]));
        Outcome<Optional<Repricing>> next =
                settings.run(solver -> new Outcome.Solved<>(optimum.flatMap(known -> known.at(solver, prices))));
        if (next.toOptional().filter(Optional::isEmpty).isPresent()) {
            return solve(settings, problem.withFeeds(feeds));
        }
        // A result that held on to this object would keep every earlier one alive.
        RationProblem original = problem;
        Outcome<Formulation> ration = next.flatMap(found ->
                ChosenRation.cheapest(Ration.of(feeds, found.orElseThrow().point()), () -> original.withFeeds(feeds)));
        return new PreparedProblem(settings, problem, ration, next.toOptional().orElse(optimum));
    }
}
