package org.ration4j.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ration4j.feed.Basis;
import org.ration4j.feed.Feed;
import org.ration4j.internal.DataFile;
import org.ration4j.warning.Warning;
import org.ration4j.wgp.TwoStep;

/** Tables that invite a wrong guess, alone and in a problem file. All figures are invented. */
class GuessedTablesTest {
    private static final FeedTable.Reader AS_FED = FeedTable.reader().basis(Basis.AS_FED);

    private static final String MIX = """
            limits:
              - {of: as-fed, min: 1 t, max: 1 t}
              - {of: CP, per: as-fed, min: 18 %}
              - {of: ME, per: as-fed, min: 2700 kcal/kg}
            """;

    @TempDir
    Path folder;

    private static String text(String table) {
        return DataFile.text(GuessedTablesTest.class.getResourceAsStream("/tables/" + table + ".csv"));
    }

    private ProblemFile problem(String table, String keys) throws IOException {
        Files.writeString(folder.resolve("t.csv"), table);
        return read("p.yaml", ("format: 1\nbasis: as-fed\n" + keys).getBytes(UTF_8));
    }

    private ProblemFile read(String name, byte[] bytes) throws IOException {
        return ProblemFile.reader().read(Files.write(folder.resolve(name), bytes));
    }

    private static Map<String, Double> kilograms(ProblemFile file) {
        return TwoStep.create().formulate(file.plan()).leastCost().orElseThrow().kilograms();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            calcium-unit-guessed             | 10 | 6 | Limestone, at 0.05, CP 0 % fed, Ca 37.2 % fed, Cl 0 g/kg fed, K 0 g/kg fed, Na 0 g/kg fed
            row-of-NA-taken-for-headers      | 6  | 3 | Field beans, CP 29.3 % DM, Ca 0.15 % DM, Fat 1.4 % DM, NDF 15.8 % DM
            long-form                        | 3  | 0 | insect meal, Ash 81 g/kg fed, CP 545 g/kg fed, Fat 142 g/kg fed
            energy-hint-wrong                | 9  | 0 | Maize, at 0.25, CP 8.2 % fed, Energy Broilers 3340 kcal/kg fed, ME 3.34 Mcal/kg fed
            header-with-per-kg               | 5  | 0 | Maize, at 0.26, CP 8.3 % fed, Ca 0.03 % fed, ME 3340 kcal/kg fed
            one-bad-cell-drops-column        | 8  | 0 | Lentil straw, DM 91.4 %, CP 7.2 % fed, NDF 58.6 % fed
            pure-lysine-refused              | 5  | 4 | Lysine, at 1.9, CP 92.6 % fed, Lys 98.8 % fed
            repeating-column-taken-for-names | 6  | 2 | Silaje de maíz, DM 34 %, at 47, CP 7.4 % DM, ME 2.28 Mcal/kg DM
            available-phosphorus             | 5  | 0 | Milho, CP 7.9 % fed, available P 0.07 % fed
            """)
    void isReadByWhatItsFiguresProve(String table, int feeds, int position, String facts) {
        assertThat(MisreadTablesTest.facts(FeedTableTest.read(text(table).getBytes(UTF_8), AS_FED)))
                .hasSize(feeds)
                .element(position)
                .isEqualTo(facts);
    }

    @Test
    void aSummedUpNoteDoesNotHideAnotherUnit() {
        assertThat(FeedTableTest.read(text("calcium-unit-guessed").getBytes(UTF_8), AS_FED)
                        .notes()
                        .toString())
                .contains("'Ca (% as fed)'", "'Na (g/kg as fed)'");
    }

    /** The amounts are those of HiGHS. */
    @Test
    void aTablesLimitsHoldBesideTheFilesOwnUnlessSwitchedOff() throws IOException {
        String table = text("inclusion-limits");
        ProblemFile limited = problem(table, "feeds: t.csv\n" + MIX + "  - {of: {feed: Bran}, per: as-fed, max: 50 %}");
        assertThat(limited.warnings()).isEmpty();
        assertThat(kilograms(limited).get("Rape meal")).isCloseTo(80, within(1e-6));
        assertThat(kilograms(limited).get("Bran")).isCloseTo(100, within(1e-6));
        assertThat(kilograms(limited).get("Wheat")).isCloseTo(695.4, within(0.05));
        assertThat(kilograms(problem(table, "feeds: {table: t.csv, limits: false}\n" + MIX))
                        .get("Rape meal"))
                .isGreaterThan(80);
        assertThat(kilograms(problem(table, "feeds: {table: t.csv, only: [Wheat, Soya meal]}\n" + MIX)))
                .containsOnlyKeys("Wheat", "Soya meal");
        assertThat(FeedTableTest.read(table).limits()).hasSize(4);
    }

    @Test
    void anOpenLimitIsAWarningUntilItIsConfirmed() throws IOException {
        String bare = text("inclusion-limits").replace("Max (%)", "Max");
        assertThat(problem(bare, "feeds: t.csv\n" + MIX).warnings())
                .extracting(Warning::code)
                .containsExactly("limits-assumed");
        assertThat(problem(bare, "feeds: {table: t.csv, columns: {Max: max (% as fed)}}\n" + MIX)
                        .warnings())
                .isEmpty();
        assertThat(problem(bare.replace(",65", ",650"), "feeds: t.csv\n" + MIX).warnings())
                .extracting(Warning::code)
                .containsExactly("limits-left-out");
    }

    @Test
    void aColumnInDoubtIsShownAsAProblemTakesIt() throws IOException {
        String table = "Feed,Price (EUR/t),P (%),Ca\nClover,150,0.3,1.4\nVetch,140,0.3,1.1\nGrass,120,0.3,0.6";
        assertThat(FeedTableTest.read(table.getBytes(UTF_8), AS_FED).toText())
                .contains("left out; perhaps Ca (% as fed)", "with a warning: Ca 1.4 % as fed");
        ProblemFile file = problem(table, "feeds: t.csv\nlimits: [{of: Ca, min: 70 g}]");
        assertThat(file.warnings()).extracting(Warning::code).containsExactly("unit-assumed");
        assertThat(kilograms(file).get("Clover")).isCloseTo(5, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ME_per_kg|3340|ME|2 MJ|ME (kcal/kg as fed)",
                "Energy_Broilers|3340|ME|2 MJ|ME (kcal/kg as fed)",
                "Phosphorus (soluble)|0.3|P|2 g|P (% as fed)"
            })
    void aNeededColumnThatIsLeftOutIsNamedWithTheLineToWrite(
            String header, String figure, String nutrient, String least, String meaning) throws IOException {
        String table = "Feed,Price (EUR/t),CP (%)," + header + "\nMaize,200,8," + figure;
        String limit = "\nlimits: [{of: " + nutrient + ", min: " + least + "}]";
        String line = "columns: {\"" + header + "\": \"" + meaning + "\"}";
        assertThatThrownBy(() -> problem(table, "feeds: t.csv" + limit))
                .hasMessageContaining(line)
                .hasMessageNotContaining("zero");
        assertThat(kilograms(problem(table, "feeds: {table: t.csv, " + line + "}" + limit)))
                .containsKey("Maize");
    }

    @Test
    void theNearestToPhosphorusIsNotProtein() throws IOException {
        assertThat(problem(
                                "Feed,Price (EUR/t),CP (%),Phytate phosphorus (%)\nMaize,200,8,0.2",
                                "feeds: t.csv\nmissing: zero\nlimits: [{of: P, max: 2 g}, {of: as-fed, min: 1 kg}]")
                        .warnings())
                .singleElement()
                .extracting(Warning::message)
                .asString()
                .contains("The nearest is 'Phytate phosphorus'");
    }

    @Test
    void aSheetOfRequirementsLosesAndAChoiceBetweenFeedsIsAWarning() throws IOException {
        List<List<?>> feeds = List.of(List.of("Ingrediente", "Costo", "PB (%)"), List.of("Maíz", 0.29, 8.1));
        List<List<?>> needs =
                List.of(List.of("Etapa", "PB (%)", "Ca (%)", "P (%)"), List.of("Inicio", 21.5, 0.96, 0.48));
        byte[] problem = "format: 1\nbasis: as-fed\nfeeds: t.xlsx\nlimits: [{of: CP, min: 81 g}]".getBytes(UTF_8);
        Files.write(
                folder.resolve("t.xlsx"),
                FeedTableTest.bytes(FeedTableTest.workbook(false, Map.of("A", needs, "B", feeds))));
        assertThat(kilograms(read("p.yaml", problem))).containsOnlyKeys("Maíz");
        assertThat(read("p.yaml", problem).warnings()).isEmpty();
        Files.write(
                folder.resolve("t.xlsx"),
                FeedTableTest.bytes(FeedTableTest.workbook(false, Map.of("A", feeds, "B", feeds))));
        assertThat(read("p.yaml", problem).warnings()).extracting(Warning::code).containsExactly("sheet-assumed");
    }

    @Test
    void jsonIsReadAsJsonAndFlowYamlAsYaml() throws IOException {
        String json =
                "{\"format\": 1,\t\"feeds\": [{\"name\": \"a\u0092s\", \"price\": 1}], \"limits\": [{\"of\": \"as-fed\", \"min\": 2}]}";
        assertThat(kilograms(read("p.json", json.getBytes(UTF_8)))).containsOnlyKeys("a\u0092s");
        assertThat(kilograms(read(
                        "p.json",
                        "{format: 1, feeds: [{name: a, price: 1}], limits: [{of: as-fed, min: 2}]}".getBytes(UTF_8))))
                .containsOnlyKeys("a");
        assertThatThrownBy(() -> read("p.json", json.replace("]}", "}").getBytes(UTF_8)))
                .hasMessageContaining("not valid JSON");
    }

    @Test
    void aNoBreakSpaceAfterAKeyIsNamed() {
        assertThatThrownBy(() -> read("p.yaml", "format: 1\nname:\u00A0Herd\nfeeds: []".getBytes(UTF_8)))
                .hasMessageContaining("line 2: it has a no-break space")
                .hasMessageNotContaining("indentation");
    }

    @Test
    void oneStrayByteDoesNotGarbleTheRest() {
        byte[] bytes = "Feed,CP (% DM)\nMaíz,9\nBl?,12\nЯчмень,11".getBytes(UTF_8);
        IntStream.range(0, bytes.length).filter(i -> bytes[i] == '?').forEach(i -> bytes[i] = (byte) 0xE9);
        FeedTable table = FeedTableTest.read(bytes, AS_FED);
        assertThat(table.feeds()).extracting(Feed::name).containsExactly("Maíz", "Blé", "Ячмень");
        assertThat(table.notes()).singleElement().asString().contains("a few bytes");
    }
}
