import static org.ration4j.feed.Measure.*;
import static org.ration4j.quantity.Quantity.*;

import java.nio.file.Path;
import org.ration4j.feed.*;
import org.ration4j.io.*;
import org.ration4j.lp.*;
import org.ration4j.problem.*;
import org.ration4j.result.*;
import org.ration4j.wgp.*;

/** Written against release 0.1.0. It is never edited. */
public class Released {
    public static void main(String[] args) throws Exception {
        Feed hay = Feed.builder("Hay").pricePerKg(2).asFed(Nutrient.CP, grams(100)).build();
        Feed meal = Feed.builder("Meal").pricePerKg(12).asFed(Nutrient.CP, grams(400)).build();
        RationProblem problem = RationProblem.builder()
                .feeds(hay, meal)
                .limit(Limit.on(amountOf("Hay")).atMost(kilograms(6)))
                .goal(Goal.on(total(Nutrient.CP), grams(1000)).under(percent(1), percent(5)))
                .build();
        Outcome<Formulation> cheapest = LeastCost.create().formulate(problem);
        System.out.println(cheapest.orElseThrow().ration());
        System.out.println(Evaluation.of(problem, Ration.of(problem.feeds(), 6, 1)).penalty());
        System.out.println(LeastCost.create().sensitivity(problem).orElseThrow().feeds().size());

        ProblemFile file = ProblemFile.reader().read(Path.of("src/test/resources/released/written.yaml"));
        PlanResult week = Report.of(TwoStep.create(), file).result();
        System.out.println(Math.round(week.leastCost().orElseThrow().cost().orElseThrow()));
    }
}
