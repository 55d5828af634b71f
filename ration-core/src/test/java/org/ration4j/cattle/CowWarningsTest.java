package org.ration4j.cattle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ration4j.quantity.Quantity.kilograms;
import static org.ration4j.quantity.Quantity.percent;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Nutrient;
import org.ration4j.feed.Ration;
import org.ration4j.problem.RationProblem;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;
import org.ration4j.warning.Warning;

/** What a cow's ration is warned of, and what is noted of her feeds. */
class CowWarningsTest {
    private static final DairyCow COW = cow(35);

    private static DairyCow cow(double milk) {
        return DairyCow.lactating(kilograms(700), kilograms(milk), percent(3.8), percent(3.1), 100);
    }

    private static Feed feed(String name) {
        return DairyCowTest.FEEDS.stream()
                .filter(feed -> feed.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Corn silage that lacks one content. */
    private static Feed silageWithout(String content) {
        Feed silage = feed("Corn silage");
        Feed.Builder rest = Feed.builder("New silage")
                .group("forage")
                .dryMatter(silage.dryMatter().orElseThrow());
        silage.nutrients().stream()
                .filter(nutrient -> !nutrient.name().equals(content))
                .forEach(nutrient ->
                        rest.content(nutrient, silage.content(nutrient).orElseThrow()));
        return rest.build();
    }

    /** 21.6 kg of dry matter. */
    private static Ration mixed(Feed supplement, double kilograms) {
        return Ration.of(
                List.of(feed("Corn silage"), feed("Alfalfa hay"), feed("Corn grain"), feed("Soybean meal"), supplement),
                25,
                4.3,
                6,
                4,
                kilograms);
    }

    private static RationProblem.Builder problem(DairyCow cow, Feed... more) {
        return RationProblem.builder().feeds(feed("Corn silage")).feeds(more).animal(cow.animal());
    }

    private static List<Warning> notes(RationProblem.Builder problem) {
        return problem.build().diet().orElseThrow().assumptions();
    }

    @Test
    void aRationForThirtyFiveKilogramsOfMilkFattensACowThatGivesFifteen() {
        Ration ration = mixed(feed("Salt"), 0.1);
        assertThat(COW.predict(ration).warnings()).isEmpty();
        assertThat(cow(15).predict(ration).warnings()).extracting(Warning::code).contains("too-much-energy");
    }

    @Test
    void sheCannotEatThirtyKilogramsOfHay() {
        assertThat(COW.predict(Ration.of(List.of(feed("Grass hay")), 30)).warnings())
                .filteredOn(warning -> warning.code().equals("too-much-fibre"))
                .singleElement()
                .satisfies(warning -> {
                    assertThat(warning.quantities().get(0).value()).isLessThan(0.95 * 26.4);
                    assertThat(warning.quantities().get(1)).isEqualTo(kilograms(26.4));
                });
    }

    /** Silage brings 18 kg × 7.2 mg and the salt 1,000 mg, in 18.004 kg of dry matter: 62.74 mg a kg. */
    @Test
    void fourGramsOfCopperSulphateAreMoreThanCattleTolerate() {
        Feed sulphate = Feed.builder("Copper sulphate")
                .group("mineral")
                .dryMatter(percent(100))
                .inDryMatter(Nutrient.of("Cu", Unit.MILLIGRAM), percent(25))
                .build();
        Unit share = Unit.parse("mg/kg");
        assertThat(COW.predict(Ration.of(List.of(feed("Corn silage"), sulphate), 50, 0.004))
                        .warnings())
                .contains(new Warning(
                        "too-much-trace-mineral",
                        List.of("Cu"),
                        List.of(),
                        List.of(Quantity.of(62.8, share), Quantity.of(40, share))));
    }

    @Test
    void traceMineralsAndVitaminsNeedAPremixUntilTheyAreAskedFor() {
        assertThat(problem(COW.also(DairyCow.Also.TRACE_MINERALS)).build().warnings())
                .containsExactly(new Warning(
                        "needs-premix", List.of("Vitamin A", "Vitamin D", "Vitamin E"), List.of(), List.of()));
        assertThat(problem(COW.also(DairyCow.Also.TRACE_MINERALS, DairyCow.Also.VITAMINS))
                        .build()
                        .warnings())
                .isEmpty();
    }

    @Test
    void aUsualDigestibilityStandsInForAMissingOne() {
        assertThat(notes(problem(COW, silageWithout("NDFD48")))).singleElement().satisfies(note -> {
            assertThat(note.code()).isEqualTo("dairy-assumed");
            assertThat(note.subjects()).contains("NDFD48", "New silage");
        });
        assertThat(notes(problem(COW)).get(0).names()).doesNotContain("NDFD48");
    }

    @Test
    void missingSulphurCountsAsZeroIfThatIsAllowed() {
        assertThat(notes(problem(COW, silageWithout("S")).missingContentsAreZero()))
                .contains(new Warning("dairy-zeros", List.of("S"), List.of("New silage"), List.of()));
    }

    @Test
    void inALibraryAFeedWithoutSulphurIsLeftOut() {
        List<Feed> library = IntStream.range(0, 100)
                .mapToObj(j -> feed("Corn grain").toBuilder("Corn " + j).build())
                .toList();
        assertThat(notes(problem(COW, silageWithout("S")).feeds(library)))
                .contains(new Warning("dairy-incomplete", List.of("S"), List.of("New silage"), List.of()));
    }

    @Test
    void theShareOfFeedsThatMayHaveAGapIsStatedAndNoCount() {
        Function<DairyCow, List<Warning>> warnings = cow -> {
            RationProblem problem = problem(
                            cow,
                            silageWithout("S"),
                            feed("Corn grain").toBuilder("More corn").build(),
                            feed("Corn grain").toBuilder("Yet more").build())
                    .build();
            return problem.diet()
                    .orElseThrow()
                    .warnings(problem.feeds().stream()
                            .mapToDouble(feed -> feed.name().equals("New silage") ? 0 : 3)
                            .toArray());
        };
        assertThat(warnings.apply(COW)).extracting(Warning::code).contains("dairy-incomplete");
        assertThat(warnings.apply(COW.mostIncomplete(percent(100))))
                .extracting(Warning::code)
                .doesNotContain("dairy-incomplete");
        assertThatThrownBy(() -> warnings.apply(COW.mostIncomplete(percent(0))))
                .hasMessageContaining("the S content of New silage");
    }

    @Test
    void pastureIsLeftOutUnlessSheGrazes() {
        assertThat(notes(problem(COW, feed("Grass pasture"))))
                .contains(new Warning("pasture-left-out", List.of(), List.of("Grass pasture"), List.of()));
        assertThat(notes(problem(COW.grazing(), feed("Grass pasture"))))
                .extracting(Warning::code)
                .doesNotContain("pasture-left-out");
    }
}
