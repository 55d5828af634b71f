package org.ration4j.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ration4j.feed.Nutrient.CA;
import static org.ration4j.feed.Nutrient.CP;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Ratio;
import org.ration4j.quantity.Quantity;
import org.ration4j.wgp.TwoStep;

/** Tables that look like something else, and the problem files that name them, which must go on opening. */
class TablesOfProblemsTest {
    private static final String HEAD = "Feed,CP (% as fed),Price (EUR/t)\n";
    private static final String PROTEIN = "limits: [{of: CP, min: 150 g}]\n";
    private static final String A_KILOGRAM = "limits: [{of: as-fed, min: 1 kg}]";

    @TempDir
    Path folder;

    private ProblemFile read(String table, String rest) throws IOException {
        Files.writeString(folder.resolve("t.csv"), table);
        return read("feeds: t.csv\n" + rest);
    }

    private ProblemFile read(String keys) throws IOException {
        return ProblemFile.reader().read(Files.writeString(folder.resolve("p.yaml"), "format: 1\n" + keys));
    }

    private static List<Feed> feeds(ProblemFile file) {
        return file.plan().periods().get(0).problem().feeds();
    }

    @Test
    void aFeedThatIsNamedAfterTheOneAboveIsNoStatisticOfIt() throws IOException {
        assertThat(feeds(read(
                        HEAD
                                + "Premix,30,900\nPremix Std,28,500\nAmino,40,800\nAminoMax,45,850\nUrea,280,600\nUrea N,270,300\nOats,11,190",
                        PROTEIN)))
                .extracting(Feed::name)
                .containsExactly("Premix", "Premix Std", "Amino", "AminoMax", "Urea", "Urea N", "Oats");
    }

    @Test
    void whereEachFeedHasSuchARowItIsOneEvenWithAPrice() throws IOException {
        assertThat(feeds(read(HEAD + "Oats,11,190\nOats SD,1,12\nPeas,22,300\nPeas SD,2,25", PROTEIN)))
                .extracting(feed ->
                        feed.content(CP).orElseThrow().standardDeviation().value())
                .containsExactly(1.0, 2.0);
    }

    @Test
    void aLoneRowOfDeviationsIsNoted() throws IOException {
        ProblemFile file = read(HEAD + "Oats,11,190\nOats SD,1,\nPeas,22,300", PROTEIN);
        assertThat(feeds(file)).hasSize(2);
        assertThat(file.notes()).singleElement().asString().contains("'Oats SD'", "standard deviations");
    }

    @Test
    void aPricedMixInAGroupThatIsLimitedIsAFeed() throws IOException {
        assertThat(feeds(read(
                        "Feed,Group,Price (EUR/t)\nOats,Grain,190\nMix,Bought,300",
                        "limits: [{of: {group: Bought}, max: 1 kg}]")))
                .hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"Price,Unit|kg|piece|4", "Price per t,Currency|EUR|HUF|0.004", "Price,Currency|EUR|HUF|4"})
    void whatIsNotUnderstoodOfAPriceIsAWarningInAProblemAndAGapInATable(
            String headers, String clear, String unclear, double perKg) throws IOException {
        ProblemFile file = read("Feed," + headers + "\nOats,2," + clear + "\nHay,4," + unclear, A_KILOGRAM);
        assertThat(feeds(file).get(1).pricePerKg()).hasValueCloseTo(perKg, within(1e-12));
        assertThat(file.warnings())
                .anyMatch(warning -> warning.code().equals("price-unit-ignored")
                        && warning.names().equals(List.of("Hay")));
        assertThat(FeedTable.reader()
                        .read(folder.resolve("t.csv"))
                        .feeds()
                        .get(1)
                        .pricePerKg())
                .isEmpty();
    }

    private ProblemFile priced(String headers, String oats, String hay) throws IOException {
        return read("Feed," + headers + "\nOats," + oats + "\nHay," + hay, "currency: EUR\n" + A_KILOGRAM);
    }

    /** Oats cost 0.20 EUR/kg, and hay 0.15. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Price/kg,Currency|20,cent|15,cent",
                "Price/kg,Currency|0.2,EUR|15,cent",
                "Price (per kg),Currency|20,cent|0.15,EUR",
                "Price (per t),Currency|200,EUR|150,",
                "Price,Unit,Currency|200,t,EUR|15,kg,cent",
                "Price,Currency|200,EUR/t|15,cent/kg",
                "Price (EUR),Unit|200,EUR/t|150,t",
                "Price (per 100 kg)|€20|€15",
                "Price (EUR/t),Unit|200,t|150,EUR/t",
                "Price (EUR/t),Unit|200,g/kg|150,bag",
                "Price (EUR/t),Pack size (kg)|200,25|150,500"
            })
    void aRowsOwnCurrencyCountsWhereTheHeaderNamesNone(String headers, String oats, String hay) throws IOException {
        ProblemFile file = priced(headers, oats, hay);
        assertThat(feeds(file).get(0).pricePerKg()).hasValueCloseTo(0.2, within(1e-12));
        assertThat(feeds(file).get(1).pricePerKg()).hasValueCloseTo(0.15, within(1e-12));
        assertThat(file.warnings()).isEmpty();
        assertThat(file.notes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Price/t,Currency|200,EUR|150,USD",
                "Price (EUR/t),Currency|200,EUR|150,USD",
                "Price (EUR/t),Currency|200,EUR|150,cent",
                "Price (per t)|€200|£150",
                "Price (EUR/t),Price unit|200,t|150,dt",
                "Price (EUR/t),Unit|200,t|150,25 kg",
                "Price (EUR/t),Unit|200,EUR/t|150,USD/t"
            })
    void aRowAtOddsWithItsHeaderOrTheFileIsNamed(String headers, String oats, String hay) throws IOException {
        ProblemFile file = priced(headers, oats, hay);
        assertThat(feeds(file).get(1).pricePerKg()).hasValueCloseTo(0.15, within(1e-12));
        assertThat(file.warnings()).singleElement().satisfies(warning -> {
            assertThat(warning.code()).isEqualTo("price-unit-ignored");
            assertThat(warning.names()).containsExactly("Hay");
        });
        assertThat(FeedTable.reader().read(folder.resolve("t.csv")).notes())
                .anyMatch(note -> note.contains("'Hay'") || note.contains("use one currency"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"only: [Oats]", "prices: {Hay: 150 EUR/t}"})
    void aPriceThatIsNotUsedDrawsNoWarning(String key) throws IOException {
        assertThat(priced("Price (EUR),Unit", "200,t", "4,bale").warnings())
                .anyMatch(warning -> warning.code().equals("price-unit-ignored"));
        assertThat(read("feeds: {table: t.csv, " + key + "}\n" + A_KILOGRAM).warnings())
                .isEmpty();
    }

    @Test
    void anAddedFeedMayUseTheTablesWordAndIsWarnedOfAGroupsOtherCase() throws IOException {
        Files.writeString(
                folder.resolve("t.csv"), "Futtermittel,Gruppe,Rohprotein (% as fed),Preis (EUR/t)\nSoja,Eiweiß,44,450");
        ProblemFile file = read("""
                feeds:
                  table: t.csv
                  add: [{name: Erbsen, price: 0.25, groups: [eiweiß], contents: {Rohprotein: 22 % as fed}}]
                """ + PROTEIN);
        assertThat(feeds(file))
                .extracting(feed -> feed.content(CP).orElseThrow().mean().value())
                .containsExactly(44.0, 22.0);
        assertThat(file.warnings()).singleElement().satisfies(warning -> {
            assertThat(warning.code()).isEqualTo("similar-groups");
            assertThat(warning.names()).containsExactly("Eiweiß", "eiweiß");
        });
    }

    @Test
    void aDeclarationHoldsForTheUsualNameOfItsNutrient() throws IOException {
        ProblemFile file = read("""
                basis: as-fed
                nutrients: {Lysine: g}
                feeds: [{name: Peas, price: 1, contents: {Lysine: 16}}]
                limits: [{of: Lys, min: 80}]
                """);
        assertThat(TwoStep.create()
                        .formulate(file.plan())
                        .leastCost()
                        .orElseThrow()
                        .kilograms()
                        .get("Peas"))
                .isCloseTo(5, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Mean protein (% as fed),Other (% as fed)", "Value (% as fed),Nutrient"})
    void aColumnBesideAPlainOneChangesNothingOfIt(String headers) throws IOException {
        String last = headers.endsWith("Nutrient") ? "energy" : "1";
        assertThat(feeds(read(
                        "Feed,CP (% as fed),Price (EUR/t)," + headers + "\nOats,11,190,5," + last + "\nPeas,22,300,6,"
                                + last,
                        PROTEIN)))
                .extracting(feed -> feed.content(CP).orElseThrow().mean().value())
                .containsExactly(11.0, 22.0);
    }

    @Test
    void aNutrientGoesBeforeTheLiveWeightThatItIsNamedLike() throws IOException {
        assertThat(read(
                                "Feed,CP (% as fed),BW (% as fed),Price (EUR/t)\nOats,11,5,190",
                                "limits: [{of: CP, per: BW, min: 2}]")
                        .plan()
                        .periods()
                        .get(0)
                        .problem()
                        .limits()
                        .get(0)
                        .metric())
                .isInstanceOf(Ratio.class);
    }

    @Test
    void eachBasisOfANutrientIsJudgedByItsOwnFigures() throws IOException {
        assertThat(FeedTableTest.read("Feed,Basis,DM (%),Ca (%)\nBarley,DM,88,230\nSoya,as fed,88,650\nRape,DM,88,0.7")
                        .feeds())
                .extracting(
                        feed -> feed.content(CA).map(content -> content.mean().value()))
                .containsExactly(Optional.empty(), Optional.empty(), Optional.of(0.7));
    }

    @Test
    void aPlantThatIsNamedAfterWaterIsNone() throws IOException {
        assertThat(FeedTableTest.read("Feed,DM (%),CP (% as fed)\nWater hyacinth,0,2\nWater,0,0\nSoya,88,44")
                        .feeds())
                .extracting(feed -> feed.dryMatter().map(Quantity::value))
                .containsExactly(Optional.empty(), Optional.of(0.0), Optional.of(88.0));
    }

    @Test
    void eachPriceOfAListKeepsItsOwnMass() throws IOException {
        Files.writeString(folder.resolve("t.csv"), "Feed,CP (% as fed)\nPremix,1\nOats,11");
        Files.writeString(folder.resolve("prices.csv"), "Feed,Price,Unit\nPremix,30,25 kg\nOats,190,t");
        assertThat(feeds(read("feeds: {table: t.csv, prices: prices.csv}\n" + PROTEIN)))
                .extracting(feed -> feed.quotedPer().orElseThrow().base())
                .containsExactly(25.0, 1000.0);
    }

    @Test
    void aFormulaPassesOnItsNotesAndItsDryMatter() throws IOException {
        Files.writeString(folder.resolve("t.csv"), "Feed,DM (%),CP (% as fed),Price\nPeas,80,22,0.3");
        Files.writeString(folder.resolve("mix.yaml"), "format: 1\nfeeds: t.csv\n" + PROTEIN);
        ProblemFile file = read("feeds: [{name: Mix, formula: mix.yaml, price: 300 EUR/t DM}]\n" + PROTEIN);
        assertThat(feeds(file).get(0).pricePerKg()).hasValueCloseTo(0.24, within(1e-12));
        assertThat(file.notes()).anyMatch(note -> note.contains("names no mass"));
    }

    @Test
    void tooManyTablesOrFormulasAreRefusedBeforeAnyIsOpened() {
        assertThatThrownBy(() -> read("periods:\n"
                        + IntStream.range(0, 101)
                                .mapToObj(p -> "- {feeds: absent" + p + ".csv}\n")
                                .collect(Collectors.joining())))
                .hasMessageContaining("100 tables")
                .hasMessageNotContaining("absent");
        assertThatThrownBy(() -> read("feeds:\n"
                        + IntStream.range(0, 11)
                                .mapToObj(j -> "- {name: f" + j + ", formula: absent" + j + ".yaml}\n")
                                .collect(Collectors.joining())))
                .hasMessageContaining("10 formulas")
                .hasMessageNotContaining("absent");
    }

    @Test
    void aFileThatWasReadForJudgingIsNotSolved() throws IOException {
        read(HEAD + "Oats,11,190", PROTEIN);
        ProblemFile file = ProblemFile.reader().forJudging().read(folder.resolve("p.yaml"));
        assertThatThrownBy(() -> Report.of(TwoStep.create(), file)).hasMessageContaining("forJudging");
    }

    @Test
    void aHostGetsTheWarningsInTheReportsLanguage() throws IOException {
        Report report = Report.of(TwoStep.create(), read("Feed,Price,Unit\nOats,2,kg\nHay,4,bale", A_KILOGRAM));
        assertThat(report.in(Locale.GERMAN).warningMessages())
                .singleElement()
                .asString()
                .contains("Die Tabelle nennt für Hay eine Einheit");
    }
}
