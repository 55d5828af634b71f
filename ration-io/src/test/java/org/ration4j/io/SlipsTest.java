package org.ration4j.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Nutrient;
import org.ration4j.feed.Ration;
import org.ration4j.internal.Words;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;
import org.ration4j.quantity.Quantity;
import org.ration4j.warning.Warning;
import org.ration4j.wgp.TwoStep;
import org.ration4j.wgp.TwoStepResult;

/** Everyday slips in problem files. */
class SlipsTest {
    @TempDir
    Path folder;

    private static String text(String resource) throws IOException {
        try (InputStream in = SlipsTest.class.getResourceAsStream(resource)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    private static String slip(String name) throws IOException {
        return text("/slips/" + name + ".yaml");
    }

    private ProblemFile read(String yaml) throws IOException {
        return ProblemFile.reader().read(Files.writeString(folder.resolve("p.yaml"), yaml));
    }

    private ProblemFile read(String csv, String yaml) throws IOException {
        Files.writeString(folder.resolve("t.csv"), csv);
        return read("format: 1\n" + yaml);
    }

    private static RationProblem problem(ProblemFile file) {
        return file.plan().periods().get(0).problem();
    }

    private static Ration ration(ProblemFile file) {
        return TwoStep.create()
                .formulate(problem(file))
                .balanced()
                .orElseThrow()
                .ration();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bare-percent-amino | bare-percent       | did you mean 76 %?   | min: 76}    | min: 76 %} | DL-Met         | 3.128
            bare-percent-cap   | bare-percent       | did you mean 15 %?   | max: 15}    | max: 15 %} | Brewers grains | 13.70
            typo-missing-zero  | misspelt-content   | did you mean 'dLys'? | dLyz        | dLys       | Lysine HCl     | 2.083
            """)
    void aSlipIsNamedAndItsMendGivesTheRightRation(
            String name, String code, String advice, String wrong, String right, String feed, String kg)
            throws IOException {
        assertThat(read(slip(name)).warnings())
                .filteredOn(warning -> warning.code().equals(code))
                .singleElement()
                .asString()
                .contains(advice);
        ProblemFile mended = read(slip(name).replace(wrong, right));
        assertThat(mended.warnings()).noneMatch(warning -> warning.code().equals(code));
        assertThat(Double.parseDouble(Words.number(ration(mended).kilogramsOf(feed), 4)))
                .isEqualTo(Double.parseDouble(kg));
    }

    @Test
    void theZerosThatWereAssumedAreNamed() throws IOException {
        assertThat(read(slip("typo-missing-zero").replace("name: Phytase,", "name: Phytase, matrix: true,"))
                        .warnings())
                .extracting(warning -> warning.code() + " " + warning.subjects().subList(0, 2))
                .containsExactly(
                        "misspelt-content [dLyz, dLys]",
                        "zeros-assumed [dLys, Soya meal]",
                        "zeros-in-supplements [AMEn, CP]");
    }

    @Test
    void aRemedyHasNoDustAndItsWarningComesFirst() throws IOException {
        Report report = Report.of(TwoStep.create(), read(slip("bare-percent-cp")));
        assertThat(report.toText())
                .containsSubsequence("Why there is no ration", "did you mean 16 %?", "gives: Soya meal 23.86 kg.");
    }

    @Test
    void sharesThatCannotAddUpSaySo() throws IOException {
        assertThat(read(slip("shares-add-to-95")).warnings())
                .singleElement()
                .asString()
                .startsWith("The shares add up to 95 %");
    }

    @Test
    void concentrationsAloneAreNotSolvedByAnEmptyRation() throws IOException {
        TwoStepResult result = TwoStep.create().formulate(problem(read(slip("empty-is-solved"))));
        assertThat(List.of(result.leastCost(), result.balanced()))
                .allSatisfy(outcome -> assertThat(outcome.orElseThrow()
                                .evaluation()
                                .supply(Measure.dryMatter())
                                .base())
                        .isCloseTo(100, within(1e-9)));
    }

    @Test
    void aTonIsShortInUsDollarsAndOtherwiseOneError() throws IOException {
        ProblemFile file = read(slip("dollars-per-ton"));
        assertThat(file.warnings()).extracting(Warning::code).containsExactly("short-ton");
        assertThat(TwoStep.create()
                        .formulate(problem(file))
                        .leastCost()
                        .orElseThrow()
                        .ration()
                        .cost()
                        .orElseThrow())
                .isCloseTo(5.849, within(5e-4));
        assertThatThrownBy(() -> read(slip("dollars-per-ton").replace("USD", "CAD")))
                .isInstanceOfSatisfying(
                        InputException.class,
                        e -> assertThat(e.problems()).singleElement().asString().contains("1,000 kg or 2,000 lb"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dry-matter: 23 %,   | dry-matter: 23,
            price: 0.03,        | price: cheap,
            price: 0.03,        | prize: 0.03,
            CP: "%"             | CP: "% of it"
            CP: 25,             | CP: much,
            """)
    void oneBadValueGivesOneError(String right, String wrong) {
        assertThatThrownBy(() -> read(slip("bare-percent-cap").replace(right, wrong)))
                .isInstanceOfSatisfying(
                        InputException.class, e -> assertThat(e.problems()).hasSize(1));
    }

    @Test
    void bareEdgesAreSeen() throws IOException {
        assertThat(read(slip("dollars-per-ton").replace("over: [4 %, 10 %]", "over: [4, 10]"))
                        .warnings()
                        .toString())
                .contains("did you mean 4 %?", "did you mean 10 %?");
    }

    @Test
    void anEditInJavaReachesANutrientThatAFileSpeltOtherwise() throws IOException {
        RationProblem problem = problem(read(slip("bare-percent-cap")));
        Feed richer = problem.feeds().get(0).toBuilder("Grass silage")
                .inDryMatter(Nutrient.NEL, Quantity.megajoules(7))
                .build();
        RationProblem edited =
                problem
                        .withFeeds(Stream.concat(
                                        Stream.of(richer),
                                        problem.feeds().stream().skip(1))
                                .toList())
                        .toBuilder()
                        .limit(Limit.on(Measure.total(Nutrient.NEL)).atMost(Quantity.megajoules(170)))
                        .build();
        assertThat(edited.coefficients((Measure) edited.limit("NEL").metric()).at(0))
                .isCloseTo(7 * 0.35, within(1e-12));
        assertThat(read(ProblemFile.toYaml(Plan.of(edited))).plan()).isEqualTo(Plan.of(edited));
    }

    @Test
    void twoSpellingsThatAFileDeclaresStayTwoWithAWarning() throws IOException {
        ProblemFile file = read(
                "format: 1\nbasis: as-fed\nnutrients: {NEL: MJ, NEl: MJ}\nfeeds: [{name: a, price: 1, contents: {NEL: 6, NEl: 7}}]\nlimits: [{of: NEl, min: 14}]");
        assertThat(file.warnings()).extracting(Warning::subjects).containsExactly(List.of("NEL", "NEl"));
        assertThat(ration(file).kilogramsOf("a")).isCloseTo(2, within(1e-12));
    }

    @Test
    void aFileMayUseAHeadersOwnWord() throws IOException {
        ProblemFile file = read(
                text("/tables/foreign-dry-matter.csv"),
                "basis: as-fed\nfeeds: t.csv\nlimits: [{of: PB, min: 1000 g}, {of: MS, max: 9 kg}]");
        assertThat(problem(file).limits()).extracting(Limit::name).containsExactly("PB", "MS");
        assertThat(ration(file).kilogramsOf("Ensilado de prado")).isCloseTo(1 / (0.31 * 0.14), within(1e-9));
    }

    @Test
    void aSuspectReadingInAProblemsTableIsAWarningAndNoError() throws IOException {
        assertThat(read(
                                text("/tables/share-above-whole.csv"),
                                "basis: dry-matter\nfeeds: t.csv\nlimits: [{of: RUP, min: 500 g}]")
                        .warnings())
                .extracting(Warning::code)
                .containsOnly("part-above-whole");
    }

    @Test
    void aRowThatTheFileNamesIsAFeedWhateverItLooksLike() throws IOException {
        assertThat(problem(read(
                                text("/tables/non-feed-rows.csv"),
                                "feeds: t.csv\nlimits: [{of: {feed: Total mix}, min: 1 kg}]"))
                        .feeds())
                .hasSize(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Note   | feeds: {table: t.csv, matrix: [Booster]}
            Matrix | feeds: t.csv
            """)
    void matrixValuesAreMarkedInTheTableOrBesideIt(String header, String feeds) throws IOException {
        ProblemFile file = read(
                "Feed,Price (EUR/t),avP (% as fed)," + header + "\nMaize,215,0.07,\nBooster,12000,1500,yes",
                feeds + "\nlimits: [{of: as-fed, min: 1 t, max: 1 t}, {of: avP, per: as-fed, min: 0.2 %}]");
        assertThat(file.warnings()).isEmpty();
        assertThat(ration(file).kilogramsOf("Booster")).isCloseTo((2 - 0.7) / (15 - 0.0007), within(1e-9));
        assertThat(read(ProblemFile.toYaml(file.plan())).plan()).isEqualTo(file.plan());
    }

    @Test
    void anAssumedUnitIsAWarningUntilTheDraftIsKept() throws IOException {
        String csv = "nome,MS,PB,lote,preço\nMilho,87,9,4,1.1\nSorgo,88,10,5,0.9\nSoja,89,50,6,2.4";
        String rest = "basis: dry-matter\nlimits: [{of: CP, min: 1 kg}]\n";
        ProblemFile guessed = read(csv, rest + "feeds: t.csv");
        assertThat(guessed.warnings()).singleElement().asString().contains("DM (%) and CP (% DM)");
        ProblemFile confirmed = read(
                csv, rest + FeedTable.reader().read(folder.resolve("t.csv")).draft());
        assertThat(confirmed.warnings()).isEmpty();
        assertThat(confirmed.plan()).isEqualTo(guessed.plan());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "basis-per-row",
                "lab-report",
                "long-format",
                "name-column",
                "price-unit-column",
                "sd-rows",
                "unit-spelling",
                "legend-beside-table"
            })
    void aDraftReadsTheTableAsItWasRead(String name) throws IOException {
        FeedTable table =
                FeedTable.reader().read(Files.writeString(folder.resolve("t.csv"), text("/tables/" + name + ".csv")));
        assertThat(problem(read("format: 1\n" + table.draft())).feeds()).isEqualTo(table.feeds());
    }
}
