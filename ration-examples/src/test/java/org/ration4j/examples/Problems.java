package org.ration4j.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Ration;
import org.ration4j.io.ProblemFile;
import org.ration4j.lp.LeastCost;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Plan;
import org.ration4j.problem.Practice;
import org.ration4j.problem.RationProblem;

final class Problems {
    private Problems() {}

    /** A problem file from the folder "problems". */
    static Plan read(String name) {
        try {
            return ProblemFile.reader()
                    .read(Problems.class, "/problems/" + name)
                    .plan();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static RationProblem steers() {
        return read("beef/steers.yaml").periods().get(0).problem();
    }

    static Plan reread(String yaml) throws IOException {
        return ProblemFile.reader()
                .tablesWithin(Path.of("problems/beef"))
                .read(new ByteArrayInputStream(yaml.getBytes(UTF_8)), "p")
                .plan();
    }

    static double leastCost(RationProblem problem) {
        return LeastCost.create()
                .formulate(problem)
                .orElseThrow()
                .ration()
                .cost()
                .orElseThrow();
    }

    static RationProblem withoutPractice(RationProblem problem) {
        return problem.toBuilder()
                .animal(problem.animal().orElseThrow().practice(Practice.none()))
                .build();
    }

    /** A limit on a feed's share of the dry matter. */
    static Limit share(String feed) {
        return Limit.on(Measure.dryMatter().fromFeed(feed).per(Measure.dryMatter()));
    }

    /** A problem on the dairy example's feeds, or on those of them that are named. */
    static Plan dairy(String only, String keys) {
        String yaml =
                "format: 1\nfeeds: {table: feeds.csv" + (only.isEmpty() ? "" : ", only: [" + only + "]") + "}\n" + keys;
        try {
            return ProblemFile.reader()
                    .tablesWithin(Path.of("problems/dairy"))
                    .read(new ByteArrayInputStream(yaml.getBytes(UTF_8)), "p")
                    .plan();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The per cent of a ration's dry matter that some feeds make up. */
    static double percentOf(Ration ration, String... feeds) {
        ToDoubleFunction<Feed> dry = feed ->
                ration.kilogramsOf(feed.name()) * feed.dryMatter().orElseThrow().base();
        return 100
                * ration.feeds().stream()
                        .filter(feed -> List.of(feeds).contains(feed.name()))
                        .mapToDouble(dry)
                        .sum()
                / ration.feeds().stream().mapToDouble(dry).sum();
    }
}
