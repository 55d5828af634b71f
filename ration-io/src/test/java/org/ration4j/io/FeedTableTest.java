package org.ration4j.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ration4j.feed.Nutrient.CA;
import static org.ration4j.feed.Nutrient.CP;
import static org.ration4j.feed.Nutrient.ME;
import static org.ration4j.feed.Nutrient.RUP;
import static org.ration4j.quantity.Quantity.percent;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ration4j.feed.Basis;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Nutrient;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

class FeedTableTest {
    static FeedTable read(byte[] bytes, FeedTable.Reader reader) {
        try {
            return reader.read(new ByteArrayInputStream(bytes), "t");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static FeedTable read(String text) {
        return read(text.getBytes(UTF_8), FeedTable.reader());
    }

    /** A feed's content per kg, in base units, and its basis. */
    private static String content(Feed feed, Nutrient nutrient) {
        return feed.content(nutrient)
                .map(content -> Quantity.of(content.mean().base(), Unit.ONE) + " " + content.basis())
                .orElse("unknown");
    }

    /** Sheets of rows; a text is a text, a number a number, and null a gap. */
    static Workbook workbook(boolean old, Map<String, List<List<?>>> sheets) {
        Workbook book = old ? new HSSFWorkbook() : new XSSFWorkbook();
        if (book instanceof XSSFWorkbook zipped) {
            zipped.getProperties().getCoreProperties().setCreated(Optional.empty()); // The same bytes on every run.
        }
        new TreeMap<>(sheets).forEach((name, rows) -> {
            var sheet = book.createSheet(name);
            for (int r = 0; r < rows.size(); r++) {
                var row = sheet.createRow(r);
                for (int c = 0; c < rows.get(r).size(); c++) {
                    if (rows.get(r).get(c) instanceof Number number) {
                        row.createCell(c).setCellValue(number.doubleValue());
                    } else if (rows.get(r).get(c) instanceof String text) {
                        row.createCell(c).setCellValue(text);
                    }
                }
            }
        });
        return book;
    }

    static byte[] bytes(Workbook book) {
        try (book) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            book.write(out);
            return out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CP (% DM)                     | 12     | DRY_MATTER
            "CP, %DM"                     | 12     | DRY_MATTER
            crude  PROTEIN [g/kg as fed]  | 120    | AS_FED
            CP g kg-1 DM                  | 120    | DRY_MATTER
            CP (g·kg⁻¹ DM)¹               | 120    | DRY_MATTER
            Protein (g/100 g of dry matter| 12     | DRY_MATTER
            cp_pct_dm                     | 12     | DRY_MATTER
            "Crude protein (CP, %AF)"     | 12 %   | AS_FED
            CP (DM basis)                 | 12%    | DRY_MATTER
            CP (mg per kg DM)             | 1.2e5  | DRY_MATTER
            """)
    void headersAreReadInTheirUsualSpellings(String header, String value, Basis basis) {
        assertThat(content(read("Feed," + header + "\nOats," + value).feeds().get(0), CP))
                .isEqualTo("0.12 " + basis);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Price (€/t)                | 200     | 0.2   | €
            Cost [US$/kg AF]           | 0.2     | 0.2   | US$
            Price $/cwt                | $45.359237 | 1  | $
            Price (EUR/100 kg DM)      | 25      | 0.2   | EUR
            Price (in rupiah per kg)   | 300     | 300   | rupiah
            """)
    void pricesComeOutPerKgAsFed(String header, String value, double perKg, String currency) {
        FeedTable table = read("Feed,DM (%)," + header + "\nOats,80," + value);
        assertThat(table.feeds().get(0).pricePerKg().orElseThrow()).isCloseTo(perKg, within(1e-12));
        assertThat(table.currency()).isEqualTo(currency);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CP              | 12       | column C: 'CP' is left out, as it names no unit
            CP (%)          | 12       | does not say whether it is of dry matter or as fed
            CP (g/kg DM)    | 1,250    | '1,250' (t, row 2, column C) may or may not be above a thousand
            CP (MJ/kg DM)   | 12       | CP is mass and cannot be in MJ/kg
            CP (g/kg DM)    | 12 %     | its cells are in % and its header in g/kg
            CP (% OM)       | 12       | a share of 'OM', of which there is no usable column
            CP (% DM)       | 12. Mai  | row 2, column C: '12. Mai' under 'CP (% DM)' is a date or time
            CP (% DM)       | 12:30:00 | is a date or time
            CP (% DM)       | 45424    | more than the whole feed
            CP (% DM)       | <0.1     | '<0.1' under 'CP (% DM)' is no number
            CP (% DM)       | -3       | CP content of Oats is -3 %
            """)
    void whatIsNotClearIsLeftUnknownWithANote(String header, String value, String note) {
        FeedTable table = read("Feed;DM (%);" + header + "\nOats;88;" + value);
        assertThat(content(table.feeds().get(0), CP)).isEqualTo("unknown");
        assertThat(table.notes()).singleElement().asString().contains(note);
    }

    @Test
    void theTablesOwnNumbersSettleWhatAThousandsSeparatorIs() {
        assertThat(content(
                        read("Feed;DM (%);Ca (mg/kg DM)\nOats;88,5;1.250")
                                .feeds()
                                .get(0),
                        CA))
                .isEqualTo("0.00125 DRY_MATTER");
        assertThat(content(
                        read("Feed;DM (%);Ca (mg/kg DM)\nOats;88,5;1,250")
                                .feeds()
                                .get(0),
                        CA))
                .isEqualTo("0.00000125 DRY_MATTER");
        assertThat(content(
                        read("Feed,DM (%),Ca (mg/kg DM)\nOats,88.5,\"1,250\"")
                                .feeds()
                                .get(0),
                        CA))
                .isEqualTo("0.00125 DRY_MATTER");
    }

    @Test
    void titlesUnitRowsFootnotesAndTheNameInAnyColumn() {
        FeedTable table = read("""
                Feeds of the farm (all values on a dry basis)

                No,Class,,Fd_Name,DM,CP,RUP,CP SD,Ca
                ,,,,g kg-1 feed,%,% CP,%,g/kg as fed
                Forages
                1,forage,,Hay,860,10,25,0.5,na
                2,"forage, wet",,Hay,350,12,N/A,-,2

                * analysed in May
                """);
        assertThat(table.feeds()).extracting(Feed::name).containsExactly("Hay (1)", "Hay (2)");
        Feed first = table.feeds().get(0);
        assertThat(first.dryMatter().orElseThrow().base()).isEqualTo(0.86);
        assertThat(Stream.of(CP, RUP, CA).map(nutrient -> content(first, nutrient)))
                .containsExactly("0.1 DRY_MATTER", "0.025 DRY_MATTER", "unknown");
        assertThat(first.content(CP).orElseThrow().standardDeviation()).isEqualTo(percent(0.5));
        assertThat(content(table.feeds().get(1), CA)).isEqualTo("0.002 AS_FED");
        assertThat(table.feeds().get(1).groups()).containsExactly("forage", "wet");
        assertThat(String.join("\n", table.notes()))
                .contains(
                        "2 feeds are named 'Hay'", "row 5: left out", "row 9: left out", "contents are of dry matter");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "All values as fed\nFeed,CP (%)\nOats,4\nTo convert to a dry matter basis divide by DM",
                "Feed,CP (%)\nOats,4\nTo convert to a dry matter basis divide by DM",
                "Values are not on a dry matter basis\nFeed,CP (%)\nOats,4",
                "Feed,CP (%)\nOats,4\nOn a dry matter basis\nRye,10",
                "All values as fed\nFeed,CP (%)\nOats,4\n\nOn a dry matter basis\nFeed,CP (%)\nRye,10"
            })
    void aBasisThatIsMerelyMentionedIsNotTaken(String text) {
        assertThat(read(text).feeds()).extracting(feed -> content(feed, CP)).containsOnly("unknown");
    }

    @Test
    void aTitleThatContradictsTheUserOrABarePriceIsNotPassedOver() {
        assertThatThrownBy(() -> read(
                        "Values on a dry matter basis\nFeed,CP (%)\nOats,4".getBytes(UTF_8),
                        FeedTable.reader().basis(Basis.AS_FED)))
                .hasMessageContaining("but the other basis is given");
        assertThat(read("Prices in EUR/t\nFeed,DM (%),Price\nOats,88,200")
                        .feeds()
                        .get(0)
                        .pricePerKg())
                .isEmpty();
        assertThat(content(
                        read("Feed;DM (%);ME (kcal/kg DM)\nOats;88.5;2.150")
                                .feeds()
                                .get(0),
                        ME))
                .isEqualTo("unknown");
    }

    @Test
    void aGroupIsOneHoweverItIsTypedAndWideDigitsAreDigits() {
        List<Feed> feeds =
                read("Feed,Group,DM (%)\nHay,forage,８８．５\nStraw,Forage.,90").feeds();
        assertThat(feeds).allMatch(feed -> feed.groups().equals(Set.of("forage")));
        assertThat(feeds.get(0).dryMatter()).contains(percent(88.5));
    }

    @Test
    void twoColumnsForOneNutrientAreUsedOnlyWhereTheyAgree() {
        FeedTable table = read("Feed,ME (Mcal/kg DM),ME(MJ/kg DM)\nOats,2.2,9.3\nRye,2.2,12");
        assertThat(table.feeds()).extracting(feed -> content(feed, ME)).containsExactly("9.3 DRY_MATTER", "unknown");
        assertThat(table.notes()).singleElement().asString().contains("row 3, column B", "disagrees");
    }

    @Test
    void anyOtherLanguageIsMapped() {
        byte[] bytes = "id,nome,MS,PB\nx_001,Milho,87,8".getBytes(UTF_8);
        Feed maize = read(
                        bytes,
                        FeedTable.reader()
                                .basis(Basis.DRY_MATTER)
                                .column("MS", "DM (%)")
                                .column("pb", "CP %"))
                .feeds()
                .get(0);
        assertThat(maize.name() + " " + content(maize, CP)).isEqualTo("Milho 0.08 DRY_MATTER");
        assertThatThrownBy(() -> read(bytes, FeedTable.reader().column("PD", "CP %")))
                .hasMessageContaining("no header 'PD' to map; did you mean");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Feed,CP (% DM)\nOats,12\nRye,10\n\nFeed,Price (EUR/t)\nrye,100\nOats,200",
                "Feed,CP (% DM),,Feed,Price (EUR/t)\nOats,12,,Rye,100\nRye,10,,Oats,200",
                ",Oats,Rye\nCP (% DM),12,10\nPrice (EUR/t),200,100"
            })
    void pricesInASecondTableOrARowGoToTheRightFeeds(String text) {
        assertThat(read(text).feeds())
                .extracting(feed -> feed.name() + " " + feed.pricePerKg().orElseThrow())
                .containsExactly("Oats 0.2", "Rye 0.1");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aWorkbooksDatesAreReportedAndItsPercentsAndFormulasAreRead(boolean old) {
        Workbook book = workbook(
                old,
                Map.of(
                        "a cover",
                        List.of(List.of("Our feeds")),
                        "b feeds",
                        List.of(List.of("Feed", "DM (%)", "CP (% DM)", "Ca (% DM)"), List.of("Oats", 0.88, 12.5, 0)),
                        "c prices",
                        List.of(List.of("Name", "Cost [EUR/t]"), List.of("Oats", 200))));
        BiConsumer<Cell, String> format = (cell, pattern) -> {
            CellStyle style = book.createCellStyle();
            style.setDataFormat(book.createDataFormat().getFormat(pattern));
            cell.setCellStyle(style);
        };
        var row = book.getSheetAt(1).getRow(1);
        format.accept(row.getCell(1), "0%");
        format.accept(row.getCell(2), "[h]:mm:ss");
        row.getCell(3).setCellFormula("1/8");
        book.getCreationHelper().createFormulaEvaluator().evaluateAll();

        FeedTable table = read(bytes(book), FeedTable.reader());
        Feed oats = table.feeds().get(0);
        assertThat(oats.dryMatter()).contains(percent(88));
        assertThat(oats.pricePerKg()).hasValue(0.2);
        assertThat(Stream.of(CP, CA).map(nutrient -> content(oats, nutrient)))
                .containsExactly("unknown", "0.00125 DRY_MATTER");
        assertThat(table.notes().get(0)).contains("t, sheet 'b feeds', row 2, column C", "is a date or time");
    }

    @Test
    void rowsThatWouldPutValuesUnderTheWrongHeadersAreAllRefusedAtOnce() {
        assertThatThrownBy(() -> read("Feed,DM (%),CP (% DM)\nOats,88,5,12\nRye,87,10\nPeas, dry,86,24"))
                .isInstanceOfSatisfying(
                        InputException.class,
                        e -> assertThat(e.problems())
                                .extracting(problem -> problem.substring(0, 8))
                                .containsExactly("t, row 2", "t, row 4"));
        assertThatThrownBy(() -> read("Feed,DM (%)\n\"Oats,88\nRye,87\nPeas \"dry,86"))
                .hasMessageContaining("row 2: a quote is opened");
    }

    @Test
    void aRowThatLacksCellsIsNoted() {
        assertThat(read("Feed,DM (%),CP (% DM),Ca (% DM)\nOats,88,12,0.1\nRye,87,0.1")
                        .notes())
                .singleElement()
                .asString()
                .contains("row 3", "3 cells under 4 headers");
    }

    @Test
    void whatPassesALimitIsRefused() throws IOException {
        assertThatThrownBy(() -> read("Feed,DM (%)\n" + "a,1\n".repeat(70_000)))
                .hasMessageContaining("more than 65,536 rows");
        assertThatThrownBy(() -> read("Feed" + ",1".repeat(17_000))).hasMessageContaining("more than 16,384 columns");
        InputStream endless = new InputStream() {
            @Override
            public int read() {
                return 'a';
            }

            @Override
            public int read(byte[] into, int from, int length) {
                return length;
            }
        };
        assertThatThrownBy(() -> FeedTable.reader().read(endless, "t")).hasMessageContaining("bytes in a table's file");

        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bomb)) {
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            byte[] megabyte = "<c/>".repeat(1 << 18).getBytes(UTF_8);
            for (int i = 0; i < 170; i++) {
                zip.write(megabyte);
            }
        }
        assertThatThrownBy(() -> read(bomb.toByteArray(), FeedTable.reader())).hasMessageContaining("once unpacked");
    }
}
