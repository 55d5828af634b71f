package org.ration4j.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Tables and problem files of any size, written piece by piece so that making them takes no heap. */
final class LargeFiles {
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String SPREADSHEET = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    private LargeFiles() {}

    /** Text of any length. */
    interface Text {
        void writeTo(Writer out) throws IOException;

        default Text then(Text next) {
            return out -> {
                writeTo(out);
                next.writeTo(out);
            };
        }

        default Text then(String next) {
            return then(text(next));
        }

        default Text then(int times, IntFunction<String> piece) {
            return then(out -> {
                for (int i = 0; i < times; i++) {
                    out.write(piece.apply(i));
                }
            });
        }

        default Path saveAs(Path file) throws IOException {
            try (Writer out = Files.newBufferedWriter(file)) {
                writeTo(out);
            }
            return file;
        }
    }

    static Text text(String text) {
        return out -> out.write(text);
    }

    static Text table(int feeds, int nutrients) {
        return text("Feed")
                .then(nutrients, c -> ",own" + c + " (mg/kg as fed)")
                .then(feeds, r -> "\nfeed " + r + ("," + (1 + r % 97)).repeat(nutrients));
    }

    static Text remarks(int cells, int length) {
        return text("Feed,Price (EUR/kg),Remark")
                .then(cells, r -> "\nfeed " + r + ",1," + r % 10 + "x".repeat(length - 1));
    }

    static Text problem(int feeds, int limits, int periods) {
        return text("format: 1\nbasis: as-fed\nnutrients: {CP: g}\nfeeds:\n")
                .then(
                        feeds,
                        j -> "- {name: f" + j + ", price: " + (100 + j * 37 % 101) + ", contents: {CP: "
                                + (80 + j * 53 % 307) + "}}\n")
                .then("limits:\n- {of: CP, min: 2 kg}\n")
                .then(limits - 1, j -> "- {of: {feed: f" + j + "}, max: 1 kg}\n")
                .then("periods:\n")
                .then(periods, p -> "- {name: p" + p + "}\n");
    }

    /** The rows of a sheet. Each cell after the name is made from its number among all those cells. */
    static Text sheet(int feeds, int columns, String heading, IntFunction<String> cell) {
        return text("<row>" + inline("Feed") + inline("Price (EUR/kg)"))
                .then(columns, c -> inline(heading.formatted(c)))
                .then(
                        feeds * columns,
                        i -> (i % columns == 0 ? "</row><row>" + inline("feed " + i) + "<c><v>1</v></c>" : "")
                                + cell.apply(i))
                .then("</row>");
    }

    private static String inline(String text) {
        return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
    }

    /** The first sheet has the rows, and the others are empty. */
    static Path workbook(Path file, int sheets, Text rows, Text sharedTexts, Text styles) throws IOException {
        Map<String, Text> parts = new LinkedHashMap<>();
        parts.put(
                "[Content_Types].xml",
                text("<Types xmlns='" + PACKAGE + "content-types'>")
                        .then(
                                "<Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/>")
                        .then("<Default Extension='xml' ContentType='" + TYPE + "worksheet+xml'/>")
                        .then(type("workbook", "sheet.main")
                                + type("sharedStrings", "sharedStrings")
                                + type("styles", "styles"))
                        .then("</Types>"));
        parts.put("_rels/.rels", relations(1, unused -> relation(0, "officeDocument", "xl/workbook.xml")));
        parts.put(
                "xl/_rels/workbook.xml.rels",
                relations(sheets, s -> relation(s, "worksheet", "worksheets/" + s + ".xml")));
        parts.put(
                "xl/workbook.xml",
                element(
                        "workbook",
                        text("<sheets xmlns:r='" + RELATIONS + "'>")
                                .then(
                                        sheets,
                                        s -> "<sheet name='s" + s + "' sheetId='" + (s + 1) + "' r:id='r" + s + "'/>")
                                .then("</sheets>")));
        parts.put("xl/sharedStrings.xml", element("sst", sharedTexts));
        parts.put(
                "xl/styles.xml",
                element("styleSheet", text("<cellXfs><xf/>").then(styles).then("</cellXfs>")));
        for (int s = 0; s < sheets; s++) {
            parts.put(
                    "xl/worksheets/" + s + ".xml",
                    element(
                            "worksheet",
                            text("<sheetData>").then(s == 0 ? rows : text("")).then("</sheetData>")));
        }
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file));
                Writer out = new BufferedWriter(new OutputStreamWriter(zip, UTF_8))) {
            for (Map.Entry<String, Text> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                part.getValue().writeTo(out);
                out.flush();
            }
        }
        return file;
    }

    private static Text element(String name, Text content) {
        return text("<" + name + " xmlns='" + SPREADSHEET + "'>").then(content).then("</" + name + ">");
    }

    private static String type(String part, String type) {
        return "<Override PartName='/xl/" + part + ".xml' ContentType='" + TYPE + type + "+xml'/>";
    }

    private static Text relations(int count, IntFunction<String> each) {
        return text("<Relationships xmlns='" + PACKAGE + "relationships'>")
                .then(count, each)
                .then("</Relationships>");
    }

    private static String relation(int id, String type, String target) {
        return "<Relationship Id='r" + id + "' Type='" + RELATIONS + "/" + type + "' Target='" + target + "'/>";
    }
}
