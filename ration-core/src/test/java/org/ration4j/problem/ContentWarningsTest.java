package org.ration4j.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ration4j.feed.Nutrient.CP;
import static org.ration4j.feed.Nutrient.ME;
import static org.ration4j.feed.Nutrient.NDF;
import static org.ration4j.quantity.Quantity.percent;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Nutrient;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;
import org.ration4j.warning.Warning;

/** One slip in a feed's analysis draws one warning, which says what was found and what may have been meant. */
class ContentWarningsTest {
    private static Feed.Builder feed(String name, double protein) {
        return Feed.builder(name).dryMatter(percent(88)).inDryMatter(CP, percent(protein));
    }

    private static List<Warning> warnings(Feed.Builder... feeds) {
        return RationProblem.builder()
                .feeds(Stream.of(feeds).map(Feed.Builder::build).toList())
                .build()
                .warnings();
    }

    private static Quantity of(double value, String unit) {
        return Quantity.of(value, Unit.parse(unit));
    }

    private static Warning warning(String code, String nutrient, String feed, Quantity... quantities) {
        return new Warning(code, List.of(nutrient), List.of(feed), List.of(quantities));
    }

    @Test
    void hayCannotHoldMoreFibreThanItWeighs() {
        assertThat(warnings(feed("Hay", 11).inDryMatter(NDF, percent(550))))
                .containsExactly(warning("more-than-whole", "NDF", "Hay", percent(550), of(550, "g/kg")));
    }

    @Test
    void silageCannotHoldMoreFibreThanDryMatter() {
        assertThat(warnings(feed("Silage", 8).dryMatter(percent(30)).asFed(NDF, percent(45))))
                .containsExactly(warning("more-than-possible", "NDF", "Silage", percent(45)));
    }

    @Test
    void kilocaloriesWrittenAsMegajoulesAreMoreEnergyThanFatHas() {
        assertThat(warnings(feed("Barley", 12).inDryMatter(ME, of(3100, "MJ/kg"))))
                .containsExactly(
                        warning("more-energy-than-fat", "ME", "Barley", of(3100, "MJ/kg"), of(3100, "kcal/kg")));
    }

    @Test
    void megajoulesWrittenAsKilocaloriesAreTooLittleForAnyFeed() {
        assertThat(warnings(feed("Barley", 12).inDryMatter(ME, of(13, "kcal/kg"))))
                .containsExactly(warning("contents-too-low", "ME", "Barley", of(13, "kcal/kg"), of(13, "MJ/kg")));
    }

    @Test
    void copperInGramsWhereMilligramsAreMeantIsTooMuchForOrdinaryFeeds() {
        Nutrient copper = Nutrient.of("Cu", Unit.MILLIGRAM);
        assertThat(warnings(
                        feed("Hay", 11).inDryMatter(copper, of(8, "g/kg")),
                        feed("Barley", 12).inDryMatter(copper, of(6, "g/kg")),
                        feed("Soya", 50).inDryMatter(copper, of(15, "g/kg"))))
                .containsExactly(new Warning(
                        "contents-too-high",
                        List.of("Cu"),
                        List.of("Hay", "Barley", "Soya"),
                        List.of(of(8, "g/kg"), of(8, "mg/kg"))));
    }

    @Test
    void oneFeedWithATraceOfTheOthersEnergyIsOffTheScale() {
        assertThat(warnings(
                        feed("Hay", 11).inDryMatter(ME, of(9, "MJ/kg")),
                        feed("Barley", 12).inDryMatter(ME, of(13, "kcal/kg")),
                        feed("Soya", 50).inDryMatter(ME, of(13.5, "MJ/kg"))))
                .containsExactly(warning("content-off-scale", "ME", "Barley", of(13, "kcal/kg"), of(13, "MJ/kg")));
    }

    @Test
    void wheyWithoutDryMatterIsTakenForWater() {
        assertThat(warnings(
                        feed("Hay", 11),
                        Feed.builder("Whey").dryMatter(percent(0)).asFed(CP, percent(2))))
                .containsExactly(warning("taken-for-water", "DM", "Whey"));
    }
}
