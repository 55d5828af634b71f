import static org.ration4j.feed.Measure.*;
import static org.ration4j.quantity.Quantity.*;

import java.nio.file.Path;
import java.time.Duration;
import java.util.*;
import org.ration4j.cattle.*;
import org.ration4j.feed.*;
import org.ration4j.io.*;
import org.ration4j.lp.*;
import org.ration4j.ortools.OrTools;
import org.ration4j.problem.*;
import org.ration4j.quantity.*;
import org.ration4j.result.*;
import org.ration4j.solver.*;
import org.ration4j.warning.Warning;
import org.ration4j.wgp.*;

/** Written against what release 0.2.0 added. It is never edited. */
public class Released {
    public static void main(String[] args) throws Exception {
        mix();
        mill();
        cow();
        horse();
    }

    static ProblemFile read(String name) throws Exception {
        return ProblemFile.reader().read(Path.of("src/test/resources/released/0.2.0", name));
    }

    static void print(String what, double figure) {
        System.out.printf(Locale.ROOT, "%s: %.3f%n", what, figure);
    }

    static void mix() {
        Feed hay = Feed.builder("Hay").id("H-1").group("forage").pricePerKg(2).asFed(Nutrient.CP, grams(100)).build();
        Feed meal = Feed.builder("Meal").pricePerKg(12).quotedPer(kilograms(25)).asFed(Nutrient.CP, grams(400)).build();
        System.out.println(hay.id().orElseThrow() + ", " + meal.quotedPer().orElseThrow() + ", " + meal.hasMatrixValues());
        RationProblem problem = RationProblem.builder()
                .feeds(hay, meal)
                .liveWeight(kilograms(500))
                .limit(Limit.on(amountOf("Hay").perLiveWeight()).atMost(percent(1)))
                .limit(Limit.on(amountOfGroup("forage")).maxFeeds(1))
                .limit(Limit.on(amountOf("Meal")).step(kilograms(1)))
                .limit(Limit.on(total(Nutrient.CP)).atLeast(grams(1000)))
                .build();
        Formulation cheapest = LeastCost.create().withGap(0).formulate(problem).orElseThrow();
        System.out.println(cheapest.ration() + ", " + problem.isWeighed() + ", " + cheapest.warnings());
        System.out.println(LeastCost.using(OrTools.solver()).formulate(problem).orElseThrow().ration());
        print("premix, a kg", cheapest.ration().asFeed("Premix").pricePerKg().orElseThrow());

        Solver own = new Solver() {
            public Solution solve(LinearProgram program, Duration time) {
                return new OjAlgoSolver().solve(program, time);
            }

            public Solution solve(LinearProgram program, Duration time, double gap) {
                Solution best = new OjAlgoSolver().solve(program, time, gap);
                return Solution.stopped(best.values()).withBound(best.bound().orElseThrow());
            }

            public boolean handlesIntegers() {
                return true;
            }
        };
        System.out.println(LeastCost.using(own).formulate(problem).orElseThrow().ration());
    }

    static void mill() throws Exception {
        Plan plan = read("mill.json").plan();
        Period grower = plan.periods().get(0);
        System.out.println(grower.countsBatches() + ", " + grower.head() + ", " + grower.given().orElseThrow());
        for (Feed feed : grower.problem().feeds()) {
            print(feed.name() + ", a kg", feed.pricePerKg().orElseThrow());
        }
        TwoStep twoStep = TwoStep.create().withGap(0);
        Report report = Report.of(twoStep.formulate(plan)).explainedBy(twoStep).in(Locale.GERMAN).in(Report.Units.US);
        print("the week", report.result().leastCost().orElseThrow().cost().orElseThrow());
        System.out.println(ProblemFile.toJson(plan).startsWith("{"));

        for (Warning warning : Report.ofGiven(read("no-ration.yaml")).warnings()) {
            System.out.println(warning.code() + ", " + warning.quantities());
        }
    }

    static void cow() throws Exception {
        Period period = read("cow.yaml").plan().periods().get(0);
        DairyCow filed = (DairyCow) period.problem().animal().orElseThrow().model();
        System.out.println(filed.guards().get(Guard.MOST_STARCH) + ", " + filed.unguarded().contains(Guard.MOST_FA));
        DairyCow cow = DairyCow.lactating(kilograms(700), kilograms(35), percent(3.8), percent(3.1), 100)
                .parity(2)
                .milkPrice(45)
                .also(DairyCow.Also.TRACE_MINERALS)
                .withGuard(Guard.MOST_STARCH, percent(32))
                .without(Guard.MOST_FA);
        for (DairyCow each : List.of(filed, cow)) {
            DairyPerformance judged = each.predict(period.given().orElseThrow());
            print("intake", judged.predictedIntake().value());
            print("milk by energy", judged.milkByEnergy().orElseThrow().value());
            print("milk by protein", judged.milkByProtein().orElseThrow().value());
            print("methane", judged.methane().value());
            print("excreted N", judged.excretedNitrogen().value());
            print("DCAD", judged.dcad().value());
            print("income over feed cost", judged.incomeOverFeedCost().orElseThrow());
            DairyPerformance.Balance energy = judged.needs().get(0);
            print(energy.name() + " required", energy.required().value());
        }
        System.out.println(DairyCow.dry(kilograms(750), 265).isDry());
    }

    static void horse() throws Exception {
        RationProblem problem = read("ratio.yaml").plan().periods().get(0).problem();
        Measure energy = problem.objectivePer().orElseThrow();
        Formulation best = LeastCost.create()
                .formulate(problem.toBuilder().minimise(cost().per(energy)).build())
                .orElseThrow();
        print("oats", best.ration().kilogramsOf("Oats"));
        print("short ton", Quantity.of(1, Unit.SHORT_TON).base());
    }
}
