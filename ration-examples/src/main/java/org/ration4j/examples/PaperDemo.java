package org.ration4j.examples;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.ration4j.feed.Feed;
import org.ration4j.problem.Period;
import org.ration4j.result.Formulation;
import org.ration4j.wgp.Feeding;
import org.ration4j.wgp.PlanResult;
import org.ration4j.wgp.TwoStep;

/** Prints the paper's twelve rations: four periods, each at least cost and balanced under two scenarios. */
public final class PaperDemo {
    private PaperDemo() {}

    /** Runs the example. */
    public static void main(String[] args) {
        TwoStep twoStep = TwoStep.create();
        PlanResult first = twoStep.formulate(Paper.plan(Paper.SCENARIO_1));
        PlanResult second = twoStep.formulate(Paper.plan(Paper.SCENARIO_2));
        List<Feeding> feedings = List.of(
                first.leastCost().orElseThrow(),
                first.balanced().orElseThrow(),
                second.balanced().orElseThrow());

        System.out.println("Beef fattening from 200 to 600 kg (Zgajnar, Erjavec and Kavcic, 2010), per head and day");
        for (int p = 0; p < first.periods().size(); p++) {
            int index = p;
            Period period = first.plan().periods().get(p);
            List<Formulation> rations = feedings.stream()
                    .map(feeding -> feeding.periods().get(index).daily())
                    .toList();
            heading(period.name() + ", " + Math.round(period.days()) + " days");
            for (Feed feed : Paper.FEEDS) {
                if (rations.stream().anyMatch(each -> each.ration().used().containsKey(feed.name()))) {
                    line(
                            feed.name() + ", kg",
                            "%13.4f",
                            rations,
                            each -> each.ration().kilogramsOf(feed.name()));
                }
            }
            line("Cost, cent", "%13.2f", rations, each -> each.ration().cost().orElseThrow());
            line(
                    "Total deviation, %",
                    "%13.1f", rations, each -> 100 * each.evaluation().totalDeviation());
        }
        heading("Whole fattening");
        line("Cost, EUR", "%13.2f", feedings, feeding -> feeding.cost().orElseThrow() / 100);
    }

    private static void heading(String title) {
        System.out.printf("%n%-24s%13s%13s%13s%n", title, "least cost", "scenario I", "scenario II");
    }

    private static <T> void line(String label, String format, List<T> columns, ToDoubleFunction<T> value) {
        System.out.printf(
                "  %-22s%s%n",
                label,
                columns.stream()
                        .map(each -> String.format(Locale.ROOT, format, value.applyAsDouble(each)))
                        .collect(joining()));
    }
}
