package org.ration4j.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ration4j.feed.Measure.dryMatter;
import static org.ration4j.feed.Measure.total;
import static org.ration4j.feed.Nutrient.CP;
import static org.ration4j.quantity.Quantity.grams;
import static org.ration4j.quantity.Quantity.kilograms;
import static org.ration4j.quantity.Quantity.percent;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ration4j.feed.Feed;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;
import org.ration4j.warning.Warning;

/** Bounds that cannot be meant as they are written. */
class BoundWarningsTest {
    private static Feed feed(String name, double protein) {
        return Feed.builder(name)
                .dryMatter(percent(88))
                .inDryMatter(CP, percent(protein))
                .build();
    }

    private static List<Warning> warnings(Limit... limits) {
        RationProblem.Builder problem = RationProblem.builder()
                .feeds(feed("Hay", 11), feed("Soya", 50))
                .limit(Limit.on(dryMatter()).exactly(kilograms(20)));
        Stream.of(limits).forEach(problem::limit);
        return problem.build().warnings();
    }

    private static Limit shareOf(String feed) {
        return Limit.on(dryMatter().fromFeed(feed).per(dryMatter())).named(feed + " share");
    }

    private static Limit protein() {
        return Limit.on(total(CP)).named("protein");
    }

    @Test
    void aShareOfFifteenHasLostItsPerCentSign() {
        Quantity fifteen = Quantity.of(15, Unit.ONE);
        assertThat(warnings(shareOf("Soya").atMost(fifteen)))
                .containsExactly(new Warning(
                        "bare-percent",
                        List.of("Soya share"),
                        List.of(),
                        List.of(fifteen, percent(1500), percent(15))));
    }

    @Test
    void twentyKilogramsOfFeedCannotHoldThreeTonnesOfProtein() {
        assertThat(warnings(protein().atLeast(kilograms(3000))))
                .containsExactly(new Warning(
                        "bound-too-high", List.of("protein"), List.of(), List.of(kilograms(3000), kilograms(3))));
    }

    @Test
    void threeGramsOfProteinInTwentyKilogramsAreMeantAsThreeThousand() {
        assertThat(warnings(protein().atLeast(grams(3))))
                .containsExactly(
                        new Warning("bound-too-low", List.of("protein"), List.of(), List.of(grams(3), grams(3000))));
    }

    @Test
    void leastSharesCannotAddUpToMoreThanTheRation() {
        assertThat(warnings(shareOf("Hay").atLeast(percent(75)), shareOf("Soya").atLeast(percent(50))))
                .containsExactly(
                        new Warning("shares-above-whole", List.of(), List.of("Hay", "Soya"), List.of(percent(125))));
    }

    @Test
    void greatestSharesOfAllFeedsMustMakeUpTheRation() {
        assertThat(warnings(shareOf("Hay").atMost(percent(50)), shareOf("Soya").atMost(percent(25))))
                .containsExactly(
                        new Warning("shares-below-whole", List.of(), List.of("Hay", "Soya"), List.of(percent(75))));
    }

    @Test
    void soundBoundsDrawNoWarning() {
        assertThat(warnings(
                        protein().atLeast(kilograms(3)),
                        shareOf("Hay").between(percent(75), percent(80)),
                        shareOf("Soya").between(percent(20), percent(25))))
                .isEmpty();
    }
}
