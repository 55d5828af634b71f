package org.ration4j.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.ration4j.feed.Nutrient.CP;
import static org.ration4j.quantity.Quantity.percent;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Ration;
import org.ration4j.io.ProblemFile;
import org.ration4j.io.Report;
import org.ration4j.problem.Period;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;
import org.ration4j.wgp.PlanResult;
import org.ration4j.wgp.TwoStep;

/** The back end of an advisory application: a request comes as JSON, the feeds come from the host's database. */
public final class Host {
    private static final String REQUEST = """
            {"format": 1, "currency": "EUR",
             "feeds": {"host": ["db-17", "db-23", "Soya meal"]},
             "limits": [{"of": "DM", "min": "20 kg", "max": "20 kg"},
                        {"name": "protein", "of": "CP", "per": "DM", "min": "15 %"}]}
            """;

    private Host() {}

    /** Runs the example. */
    public static void main(String[] args) throws IOException {
        List<Feed> database = List.of(
                feed("db-17", "Grass silage", 35, 0.07, 15),
                feed("db-23", "Maize silage", 33, 0.045, 8),
                feed("db-31", "Barley", 87, 0.19, 12),
                feed("db-40", "Soya meal", 88, 0.44, 50));
        OutputStream response = OutputStream.nullOutputStream();

        ProblemFile.Reader reader = ProblemFile.reader().withoutTables().withFeeds(database);
        Plan plan = reader.read(stream(REQUEST), "request").plan();
        PlanResult result = TwoStep.create().formulate(plan);
        Report.of(result).write(Report.Format.JSON, response);

        // Store the problem with the ration that was chosen. It holds the feeds as they are today.
        Ration chosen = result.periods().get(0).balanced().orElseThrow().ration();
        String stored =
                ProblemFile.toJson(plan.periods(List.of(plan.periods().get(0).given(chosen))));

        // Later: show it again without a solver, then edit it and solve again.
        Plan later = reader.read(stream(stored), "stored").plan();
        System.out.print(Report.ofGiven(later).in(Locale.GERMAN).toText());
        Period period = later.periods().get(0);
        RationProblem richer =
                period.problem().withLimit(period.problem().limit("protein").atLeast(percent(17)));
        Plan edited = later.periods(List.of(period.problem(richer))).withoutFeed("db-23");
        System.out.print(Report.of(TwoStep.create(), edited).toText());
    }

    private static InputStream stream(String json) {
        return new ByteArrayInputStream(json.getBytes(UTF_8));
    }

    private static Feed feed(String id, String name, double dryMatter, double price, double protein) {
        return Feed.builder(name)
                .id(id)
                .dryMatter(percent(dryMatter))
                .pricePerKg(price)
                .inDryMatter(CP, percent(protein))
                .build();
    }
}
