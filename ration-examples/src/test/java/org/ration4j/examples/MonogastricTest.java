package org.ration4j.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ration4j.feed.Nutrient;
import org.ration4j.feed.Ration;
import org.ration4j.io.ProblemFile;
import org.ration4j.io.Report;
import org.ration4j.lp.LeastCost;
import org.ration4j.problem.Period;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;
import org.ration4j.quantity.Unit;
import org.ration4j.warning.Warning;
import org.ration4j.wgp.Feeding;
import org.ration4j.wgp.TwoStep;

/** Pigs and poultry from problem files, on the example's feeds. */
class MonogastricTest {
    private static final String GILT = "species: pig, sex: gilt, weight: 45 kg, gain: 0.85 kg";
    private static final String BROILER = "species: broiler, sex: male, age: 22 days";
    private static final String HEN =
            "species: hen, strain: brown, age: 40 weeks, weight: 1.9 kg, gain: 0.5 g, egg-mass: 58 g";
    private static final String PREMIX = "limits:\n  - {of: {feed: Premix}, per: as-fed, min: 0.3 %, max: 0.3 %}\n";
    private static final String TONNE = PREMIX + "  - {of: as-fed, min: 1 t, max: 1 t}\n";

    @TempDir
    Path folder;

    private ProblemFile read(String animal, String keys, UnaryOperator<String> table) throws IOException {
        Files.writeString(
                folder.resolve("feeds.csv"), table.apply(Files.readString(Path.of("problems/pigs-poultry/feeds.csv"))));
        String yaml = "format: 1\ncurrency: EUR\nfeeds: feeds.csv\nanimal: {model: Brazilian Tables 2024, " + animal
                + "}\n" + keys;
        return ProblemFile.reader().read(Files.writeString(folder.resolve("p.yaml"), yaml));
    }

    private ProblemFile read(String animal, String keys) throws IOException {
        return read(animal, keys, table -> table);
    }

    private static RationProblem problem(ProblemFile file) {
        return file.plan().periods().get(0).problem();
    }

    private static Report solved(ProblemFile file) {
        return Report.of(TwoStep.create(), file);
    }

    private static String text(Report report) {
        return report.toText().replaceAll("\\s+", " ");
    }

    private static Stream<String> warnings(Report report) {
        return report.warnings().stream().map(Warning::code);
    }

    private static Stream<String> notes(ProblemFile file) {
        return problem(file).diet().orElseThrow().assumptions().stream().map(Warning::code);
    }

    private static double mass(Ration ration) {
        return Arrays.stream(ration.kilograms()).sum();
    }

    /** The costs and masses are those that HiGHS finds for the same equations. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {GILT + "| 0.478620 | 1.8571", BROILER + "| 0.046389 | 0.1487", HEN + "| 0.030646 | 0.1205"})
    void theLeastCostIsThatOfAnotherSolver(String animal, double cost, double kilograms) throws IOException {
        ProblemFile file = read(animal, PREMIX);
        Ration ration =
                LeastCost.create().formulate(problem(file)).orElseThrow().ration();
        assertThat(ration.cost().orElseThrow()).isCloseTo(cost, withinPercentage(0.01));
        assertThat(mass(ration)).isCloseTo(kilograms, withinPercentage(0.05));
        assertThat(warnings(solved(file))).isEmpty();
    }

    @Test
    void theReportIsAFormulaWithShadowPrices() throws IOException {
        Report report = solved(read(GILT, PREMIX));
        assertThat(text(report))
                .contains(
                        "Feed Price % Per t Cost Per head",
                        "Premix 2,500 EUR/t 0.300 3.00 kg 7.50 EUR 5.57 g",
                        "Total 100.000 1,000.00 kg 258.96 EUR 1,857.06 g");
        assertThat(text(report)).doesNotContain("depend on its ration");
        report.write(Report.Format.JSON, folder.resolve("r.json"));
        assertThat(Files.readString(folder.resolve("r.json"))).containsPattern("\"shadow-price\" ?: ?0\\.0021042");
    }

    @Test
    void aFormulaWithoutAPremixIsWarnedOf() throws IOException {
        assertThat(warnings(solved(read(GILT, "")))).containsExactly("needs-premix");
        assertThat(warnings(solved(read(GILT, PREMIX, table -> table.replace("Premix,premix", "Premix,mineral")))))
                .isEmpty();
        assertThat(warnings(solved(read(GILT + ", practice: none", PREMIX)))).isEmpty();
    }

    @Test
    void otherNamesForTheColumnsGiveTheSameFormula() throws IOException {
        ProblemFile renamed = read(
                BROILER,
                PREMIX,
                table -> table.replace("SID Lys", "dLys")
                        .replace("SID Met+Cys", "dig. M+C")
                        .replace("SID Thr", "Digestible threonine")
                        .replace("avP", "NPP")
                        .replace("ME poultry", "AMEn"));
        assertThat(Problems.leastCost(problem(renamed))).isCloseTo(0.046389, withinPercentage(0.01));
    }

    @Test
    void totalAminoAcidsNeedAStatedDigestibility() throws IOException {
        UnaryOperator<String> totals = table -> table.replace("SID ", "");
        assertThatThrownBy(() -> read(GILT, PREMIX, totals))
                .hasMessageContaining("only total ones")
                .hasMessageContaining("digestibility: 85 %");

        ProblemFile file = read(GILT + ", digestibility: 80 %", PREMIX, totals);
        assertThat(notes(file)).contains("digestibility-assumed");
        double[] lysine =
                problem(file).diet().orElseThrow().contents(0, new double[0]).get(Nutrient.of("SID Lys", Unit.GRAM));
        assertThat(lysine[0]).as("maize").isCloseTo(0.8 * 0.002, withinPercentage(1e-6));
        assertThat(lysine[11]).as("lysine HCl").isCloseTo(0.78, withinPercentage(1e-6));
    }

    @Test
    void anEnergyOfNoSpeciesOrOfAnotherIsRemarkedOn() throws IOException {
        UnaryOperator<String> plain = table -> table.replace("ME pig", "ME").replace("ME poultry", "DE");
        assertThat(notes(read(GILT, PREMIX, plain))).contains("plain-energy");
        assertThat(warnings(solved(read(GILT, PREMIX, plain)))).isEmpty();
        assertThat(warnings(solved(read(BROILER, PREMIX, plain)))).contains("energy-of-another-species");
        assertThat(warnings(solved(read(
                        GILT, PREMIX, table -> table.replace("ME pig", "ME").replace("ME poultry", "NEL")))))
                .contains("ruminant-energy");
        assertThatThrownBy(() -> read(BROILER, PREMIX, table -> table.replace("ME poultry", "DE")))
                .hasMessageContaining("ME for poultry");
    }

    @Test
    void whatIsAssumedOrCannotBeKnownIsSaid() throws IOException {
        assertThat(notes(read(HEN, TONNE))).contains("hen-phosphorus", "batch-energy", "needs-not-asked");
        assertThat(warnings(solved(read(GILT, PREMIX, table -> table.replace("CF (", "Ash (")))))
                .contains("kinds-unknown");
        assertThatThrownBy(() -> read(GILT, PREMIX, table -> table.replace("avP", "P")))
                .hasMessageContaining("total P will not do");
    }

    /** By hand: 3,216.5 kcal and 7.11 g of lysine a kg, so 5,757 kcal bring 12.73 g of the 18.13 g that she needs. */
    @ParameterizedTest
    @ValueSource(strings = {"%", "kg"})
    void aGivenFormulaIsJudgedAsMuchAsTheAnimalEats(String unit) throws IOException {
        String formula =
                "ration: {Maize: 75 _, Soya meal: 22 _, Limestone: 1 _, Monocalcium phosphate: 1.2 _, Salt: 0.5 _, Premix: 0.3 _}";
        Report report = Report.ofGiven(read(GILT, formula.replace("_", unit)));
        assertThat(text(report)).contains("SID Lys 18.13 g 12.73 g 70", "limits first is SID Lys, at 70 %");
        assertThat(warnings(report)).contains("below-need").doesNotContain("needs-premix");
    }

    /** Without the guards these would give 31 % of methionine with 22 % of phosphate, 24 % of methionine, and 86 % of soya meal. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                HEN + "| Maize,Soya meal,Salt,Methionine,Monocalcium phosphate | g of Ca",
                "species: broiler, sex: male, age: 10 | Barley,Soya meal,Salt,Methionine,Limestone,Monocalcium phosphate | 'diet energy' ",
                "species: broiler, sex: male, age: 10 | Maize,Soya meal,Soya oil,Salt,Limestone,Monocalcium phosphate | g of SID Met"
            },
            quoteCharacter = '"')
    void feedsThatCannotMeetANeedGiveAConflictThatNamesIt(String animal, String feeds, String need) throws IOException {
        List<String> kept = List.of(("Feed," + feeds).split(",", -1));
        ProblemFile file = read(
                animal,
                "",
                table -> table.lines()
                        .filter(line -> kept.contains(line.split(",", -1)[0]))
                        .collect(Collectors.joining("\n")));
        assertThat(text(solved(file))).contains("Why there is no ration", need).doesNotContain("What to feed");
    }

    /** By the book's two curves, the days of each phase times the gain at its middle come to 3.03074 kg. */
    @Test
    void aProgrammeFollowsTheBooksPhasesAndAddsUpForOneHead() throws IOException {
        ProblemFile file =
                read("species: broiler, sex: mixed", PREMIX + "programme: {from: 0, to: 6 weeks, head: 1000}");
        assertThat(file.plan().periods())
                .extracting(Period::name)
                .containsExactly("0-8 d", "8-17 d", "17-27 d", "27-35 d", "35-42 d");
        Feeding feeding = TwoStep.create().formulate(file.plan()).balanced().orElseThrow();
        double perHead = feeding.kilograms().values().stream()
                .mapToDouble(kg -> kg / 1000)
                .sum();
        assertThat(feeding.feedPerKgGain().orElseThrow()).isCloseTo(perHead / 3.03074, withinPercentage(0.001));
        assertThat(text(solved(file))).contains("One head through the phases", "Total 42");
    }

    @Test
    void phasesOfOnesOwnShareStockAndAreWeighedInBatches() throws IOException {
        ProblemFile file = read(
                "species: pig, sex: mixed, energy: 3200 kcal/kg",
                TONNE
                        + "  - {of: {feed: Soya meal}, step: 25 kg}\nprogramme: {from: 70, to: 140, phases: [100], head: 100}\nstocks: {Wheat: 3 t}");
        assertThat(file.plan().periods()).extracting(Period::name).containsExactly("70-100 d", "100-140 d");
        Feeding feeding = TwoStep.create().formulate(file.plan()).balanced().orElseThrow();
        assertThat(feeding.kilograms().get("Wheat")).isBetween(1.0, 3000 + 1e-6);
        assertThat(feeding.periods()).allSatisfy(phase -> {
            assertThat(mass(phase.daily().ration())).isCloseTo(1000, within(1e-6));
            assertThat(Math.IEEEremainder(phase.daily().ration().kilogramsOf("Soya meal"), 25))
                    .isCloseTo(0, within(1e-6));
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                GILT + ", energy: {min: 3200 kcal/kg, max: 3300 kcal/kg}, celsius: 28, performance: high",
                "species: pig, sex: mixed, age: 105, digestibility: 85 %",
                BROILER + ", weight: 1.1 kg, practice: {most fats: 4 %}",
                HEN
            })
    void aWrittenProblemReadsBackEqual(String animal) throws IOException {
        Plan plan = read(animal, PREMIX).plan();
        assertThat(Problems.reread(ProblemFile.toYaml(plan))).isEqualTo(plan);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            species: pig, sex: gilt, weight: 12 kg, gain: 0.4 kg                | weight is 12 kg
            species: pig, sex: boar, age: 190                                   | weight at 190 days
            species: pig, sex: gilt, weight: 45 kg, gain: 850 kg                | gain
            species: pig, sex: gilt, weight: 45 kg                              | 'weight' and 'gain', or its 'age'
            species: pig, sex: gilt, age: 100, celsius: 35                      | temperature is 35
            species: broiler, sex: male, age: 70                                | from 1 to 56 days
            species: broiler, sex: male, age: 20, energy: 3100 MJ/kg            | diet's energy
            species: hen, strain: white, age: 12, weight: 1.5 kg, egg-mass: 55 g | from 19 to 80 weeks
            species: broiler, sex: male, age: 3, weight: 3 kg                   | weight at 3 days is 3 kg
            species: turkey                                                     | broiler
            """)
    void anAnimalOutsideTheRangesIsAnErrorThatNamesIt(String animal, String words) {
        assertThatThrownBy(() -> read(animal, "")).hasMessageContaining(words);
    }

    private static double percentOf(String feed, Report report) {
        Ration ration = report.result()
                .balanced()
                .orElseThrow()
                .periods()
                .get(0)
                .daily()
                .ration();
        return 100 * ration.kilogramsOf(feed) / mass(ration);
    }

    /** A fixed guard on calcium would enrich the first two with oil, so that the gilt eats less of them. */
    @Test
    void aGuardMakesRoomForWhatTheUserAsks() throws IOException {
        assertThat(percentOf("Soya oil", solved(read(GILT, PREMIX + "  - {of: Ca, per: as-fed, min: 0.8 %}"))))
                .isZero();
        ProblemFile farmPremix =
                read(GILT, PREMIX.replace("0.3", "3"), table -> table.replace("12,0,0,0,2500", "20,3,5,7,900"));
        assertThat(percentOf("Soya oil", solved(farmPremix))).isZero();
        assertThat(text(solved(read(BROILER, TONNE + "  - {of: ME poultry, per: as-fed, min: 3150 kcal/kg}"))))
                .contains("What to feed", "aims at 3,200 kcal/kg");
    }

    @Test
    void aBlankThatDropsAnAminoAcidIsAWarningAndProteinStandsInForIt() throws IOException {
        Report report = solved(read(GILT, PREMIX, table -> table.replace("0.58,2.85,2.4,", "0.58,,,")));
        assertThat(warnings(report)).containsExactly("need-dropped");
        assertThat(text(report))
                .contains("short of SID Val and SID Ile", "figure for Fish meal", "CP 292.42 g 292.42 g 100");
    }

    @Test
    void middlingsAreABran() throws IOException {
        ProblemFile file = read(
                GILT,
                PREMIX,
                table -> table.replace("15.5,9.5,3.6,2300", "16,6.5,3.6,2700").replace("0.08,160", "0.08,90"));
        assertThat(percentOf("Wheat bran", solved(file))).isBetween(5.0, 12 + 1e-6);
    }

    @Test
    void cattlesMaizeAndAFormulaThatIsFarTooThinAreWarnedOf() throws IOException {
        UnaryOperator<String> ofCattle = table ->
                table.replace("ME pig", "ME").replace("ME poultry", "DE").replace("3.7,3350", "3.7,2850");
        assertThat(warnings(solved(read(GILT, PREMIX, ofCattle)))).contains("energy-of-another-species");
        assertThat(warnings(Report.ofGiven(read(HEN, "ration: {Wheat bran: 70 %, Maize: 20 %, Limestone: 10 %}"))))
                .contains("odd-energy");
    }

    @Test
    void periodsOfDifferentAnimalsAreNoPhasesOfOne() throws IOException {
        String periods =
                "periods:\n  - {name: birds, days: 30}\n  - {name: pigs, days: 30, animal: {model: Brazilian Tables 2024, "
                        + GILT + "}}";
        assertThat(text(solved(read(BROILER, PREMIX + periods))))
                .contains("Whole plan")
                .doesNotContain("One head");
    }

    @Test
    void morePremixIsNoRemedyForLackOfLimestone() throws IOException {
        String report = text(solved(read(
                HEN,
                PREMIX,
                table -> table.replaceAll("Limestone.*\\n", "").replace("Premix,premix", "Premix,mineral"))));
        assertThat(report).contains("Why there is no ration", "g of Ca").doesNotContain("allow Premix");
    }

    @ParameterizedTest
    @ValueSource(strings = {"min: 2500 kcal/kg", "max: 3700 kcal/kg"})
    void aSlackLimitOnEnergyLeavesABatchInTheMiddleOfTheUsualRange(String bound) throws IOException {
        assertThat(text(solved(read(GILT, TONNE + "  - {of: ME pig, per: as-fed, " + bound + "}"))))
                .contains("aims at 3,275 kcal/kg");
    }

    /** She needs 4.393 g of calcium, and 1.1 times that is the guard. */
    @Test
    void aRatioBetweenFeedsIsNoDoseThatRaisesAGuard() throws IOException {
        ProblemFile file =
                read(HEN, PREMIX + "  - {of: {feed: Limestone}, per: {feed: Monocalcium phosphate}, min: 2}");
        assertThat(solved(file).toJson()).containsPattern("\"max\" ?: ?4\\.83[23]");
    }
}
