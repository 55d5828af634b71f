package org.ration4j.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ration4j.feed.Measure.*;
import static org.ration4j.feed.Nutrient.*;
import static org.ration4j.quantity.Quantity.*;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Nutrient;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;
import org.ration4j.warning.Warning;

class WarningsTest {
    private static final Nutrient ADF = Nutrient.of("ADF", Unit.GRAM);

    private static Feed.Builder feed(String name, double price, double protein, double energy) {
        return Feed.builder(name)
                .dryMatter(percent(88))
                .pricePerKg(price)
                .inDryMatter(CP, percent(protein))
                .inDryMatter(ME, megajoules(energy));
    }

    private static RationProblem.Builder farm(Feed.Builder... more) {
        return RationProblem.builder()
                .feeds(
                        feed("Hay", 0.15, 11, 9).build(),
                        feed("Barley", 0.2, 12, 13).build(),
                        feed("Soya", 0.45, 50, 13.5).build())
                .feeds(Stream.of(more).map(Feed.Builder::build).toList())
                .limit(Limit.on(dryMatter()).exactly(kilograms(20)));
    }

    private static Warning only(RationProblem.Builder problem) {
        List<Warning> warnings = problem.build().warnings();
        assertThat(warnings).hasSize(1);
        return warnings.get(0);
    }

    @Test
    void ureaOilsSaltsAminoAcidsAndPremixesAreNotSuspicious() {
        assertThat(farm(
                                feed("Urea", 0.65, 288, 0),
                                feed("Oil", 1.1, 0, 37)
                                        .inDryMatter(FAT, percent(100))
                                        .inDryMatter(TDN, percent(195)),
                                feed("Salt", 0.1, 0, 0)
                                        .inDryMatter(NA, percent(39.3))
                                        .inDryMatter(Nutrient.of("Cl", Unit.GRAM), percent(60.7)),
                                feed("DL-Met", 2.6, 58, 21).inDryMatter(METHIONINE, percent(99)),
                                feed("Mineral feed", 0.9, 0, 0)
                                        .inDryMatter(LYSINE, percent(6))
                                        .inDryMatter(CA, percent(22)),
                                feed("Retinol", 90, 0, 0)
                                        .inDryMatter(VITAMIN_A, Quantity.of(5e8, Unit.INTERNATIONAL_UNIT)))
                        .build()
                        .warnings())
                .isEmpty();
    }

    @Test
    void aPartCannotExceedItsWhole() {
        Warning protein = only(farm(feed("Oats", 0.2, 11, 12).inDryMatter(RUP, percent(24))));
        assertThat(protein)
                .isEqualTo(new Warning(
                        "part-above-whole", List.of("RUP", "CP"), List.of("Oats"), List.of(percent(24), percent(11))));
        assertThat(protein.message()).contains("write 'RUP (% CP)'");
        assertThat(only(farm(feed("Oats", 0.2, 11, 12).inDryMatter(LYSINE, percent(42))))
                        .subjects())
                .containsExactly("Lys", "CP", "Oats");
        assertThat(only(farm(feed("Oats", 0.2, 11, 12)
                                .inDryMatter(NDF, percent(14))
                                .inDryMatter(ADF, percent(30))))
                        .subjects())
                .containsExactly("ADF", "NDF", "Oats");
    }

    @Test
    void contentsOfDryMatterGivenAsFedAddUpToMoreThanTheFeed() {
        Warning sum = only(farm(Feed.builder("Silage")
                .dryMatter(percent(40))
                .pricePerKg(0.05)
                .asFed(CP, percent(16))
                .asFed(NDF, percent(40))));
        assertThat(sum.code()).isEqualTo("sum-above-whole");
        assertThat(sum.quantities()).containsExactly(percent(140));
    }

    @Test
    void moreEnergyThanFatSuggestsTheUnit() {
        assertThat(only(farm(feed("Sorghum", 0.2, 9, 3210))).message())
                .contains("more energy than pure fat", "3210 kcal/kg?");
    }

    @Test
    void fractionsUnderAPerCentSignAreSeen() {
        assertThat(only(RationProblem.builder()
                                .feeds(
                                        feed("Hay", 0.1, 0.11, 9).build(),
                                        feed("Beans", 0.3, 0.29, 13).build()))
                        .code())
                .isEqualTo("fractions-as-percent");
    }

    @Test
    void aPricePerTonneAmongPricesPerKgIsSeenEitherWay() {
        assertThat(only(farm(feed("Oats", 190, 11, 12))).subjects()).containsExactly("Oats");
        assertThat(only(farm(feed("Oats", 0.00019, 11, 12))).code()).isEqualTo("price-off-scale");
    }

    @Test
    void matrixValuesMayExceedTheFeedOnceTheyAreMarked() {
        Feed.Builder phytase = Feed.builder("Phytase")
                .dryMatter(percent(95))
                .pricePerKg(12)
                .asFed(CA, percent(1650))
                .asFed(ME, megajoules(2000));
        assertThat(only(farm(phytase)).code()).isEqualTo("matrix-values");
        assertThat(farm(phytase.matrixValues()).build().warnings()).isEmpty();
    }

    @Test
    void aBareNumberThatIsMeantInPerCentIsSeen() {
        assertThat(only(farm().limit(Limit.on(dryMatter().fromFeed("Soya").per(dryMatter()))
                                .atMost(15)))
                        .message())
                .endsWith("did you mean 15 %?");
        assertThat(only(farm().limit(Limit.on(total(CP).per(dryMatter())).atLeast(16)))
                        .message())
                .endsWith("did you mean 16 %?");
        assertThat(farm().limit(Limit.on(total(CP).per(dryMatter())).atLeast(0.16))
                        .build()
                        .warnings())
                .isEmpty();
    }

    @Test
    void aBoundThatIsOffByAHundredOrAThousandIsSeen() {
        assertThat(only(farm().limit(Limit.on(total(CP).per(dryMatter())).atLeast(percent(0.16))))
                        .message())
                .endsWith("did you mean 16 %?");
        assertThat(only(farm().limit(Limit.on(total(CP)).atLeast(grams(3.2)))).message())
                .endsWith("did you mean 3200 g?");
        assertThat(only(farm().limit(Limit.on(amountOf("Hay")).atMost(kilograms(2500))))
                        .message())
                .endsWith("did you mean 2.5 kg?");
        assertThat(farm().limit(Limit.on(amountOf("Hay")).atMost(kilograms(9999)))
                        .build()
                        .warnings())
                .isEmpty();
    }

    @Test
    void aNutrientThatNoFeedHasNamesTheNearest() {
        Warning absent = only(farm(feed("Grit", 0.1, 0, 0).asFed(Nutrient.of("Ca in", Unit.GRAM), grams(370)))
                .missingContentsAreZero()
                .limit(Limit.on(total(CA)).named("calcium").atMost(grams(150))));
        assertThat(absent.code()).isEqualTo("absent-nutrient");
        assertThat(absent.subjects()).containsExactly("calcium", "Ca", "Ca in");
    }

    @Test
    void spellingsOfOneNutrientAreOneButSymbolsKeepTheirCase() {
        assertThat(Nutrient.of("NEL", Unit.MEGACALORIE)).isEqualTo(NEL).hasToString("NEL");
        assertThat(Nutrient.of("lysine", Unit.GRAM)).isEqualTo(LYSINE);
        assertThat(Nutrient.of("dig. Lys", Unit.GRAM)).isEqualTo(Nutrient.of("DIG-LYS", Unit.GRAM));
        assertThat(Nutrient.of("MG", Unit.GRAM)).isNotEqualTo(MG);
        assertThat(only(farm(feed("Oats", 0.2, 11, 12)
                                .asFed(Nutrient.of("Co", Unit.MILLIGRAM), milligrams(0.1))
                                .asFed(Nutrient.of("CO", Unit.GRAM), grams(450))))
                        .subjects())
                .containsExactlyInAnyOrder("Co", "CO");
    }

    @Test
    void aFeedAnswersForAnAliasAndAnEditUnderItIsNotLost() {
        Nutrient xp = Nutrient.of("XP", Unit.GRAM);
        Feed hay = Feed.builder("Heu").asFed(CP.alias("XP"), grams(100)).build();
        assertThat(hay.content(xp)).isPresent().isEqualTo(hay.content(CP));
        assertThat(hay.toBuilder("Heu")
                        .asFed(xp, grams(120))
                        .build()
                        .content(CP)
                        .orElseThrow()
                        .mean()
                        .base())
                .isEqualTo(0.12);
    }

    @Test
    void anotherFigureUnderAnotherSpellingOverwritesNothing() {
        Nutrient ash = Nutrient.of("CA", Unit.GRAM);
        Feed hay = Feed.builder("Hay")
                .asFed(Nutrient.CA, grams(5))
                .asFed(ash, grams(80))
                .build();
        assertThat(hay.content(Nutrient.CA).orElseThrow().mean().value()).isEqualTo(5);
        assertThat(hay.content(ash).orElseThrow().mean().value()).isEqualTo(80);
        assertThat(hay.toBuilder("Hay").build()).isEqualTo(hay);
        assertThat(RationProblem.builder().feeds(hay).build().warnings())
                .extracting(Warning::code)
                .contains("similar-names");
    }

    @Test
    void aCopyOfAFeedIsEditedUnderAnySpelling() {
        Feed meal = Feed.builder("Meal")
                .asFed(Nutrient.of("Lysine", Unit.GRAM), grams(20))
                .build();
        assertThat(meal.toBuilder("Meal").asFed(Nutrient.LYSINE, grams(25)).build())
                .isEqualTo(
                        Feed.builder("Meal").asFed(Nutrient.LYSINE, grams(25)).build());
    }
}
