package org.ration4j.bench;

import static org.ration4j.bench.LargeFiles.problem;
import static org.ration4j.bench.LargeFiles.remarks;
import static org.ration4j.bench.LargeFiles.sheet;
import static org.ration4j.bench.LargeFiles.table;
import static org.ration4j.bench.LargeFiles.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import org.apache.commons.io.file.PathUtils;
import org.ration4j.bench.LargeFiles.Text;
import org.ration4j.io.FeedTable;
import org.ration4j.io.ProblemFile;
import org.ration4j.io.Report;
import org.ration4j.wgp.TwoStep;

/** Each stated limit at a tenth, just under and well over: read, and for a problem solved and reported. Each runs once. */
public final class LimitBench {
    private static final Text NONE = text("");
    private static final String HEAD = "format: 1\nlimits: [{of: as-fed, min: 1 kg}]\n";
    private static final String ONE_FEED = "feeds: [{name: Hay, price: 1}]\n";
    private static final String NUTRIENT = "own%d (mg/kg as fed)";

    private LimitBench() {}

    /** Writes files of the given size, in the limit's own unit, into a folder, and gives the one to open. */
    private interface Input {
        Path write(Path folder, int size) throws IOException;
    }

    /** The heap is the caller's to set. */
    public static void main(String[] args) throws IOException {
        textTables();
        workbooks();
        problemFiles();
        filesThatNameFiles();
    }

    private static void textTables() throws IOException {
        run("rows", 65_535, 655_350, csv(n -> table(n, 5)));
        run("columns", 16_383, 163_830, csv(n -> table(5, n)));
        run("cells", 2_999_000, 9_000_000, csv(n -> table(n / 100, 99)));
        run("one cell", 32_767, 40_000_000, csv(n -> remarks(1, n)));
        run("characters", 23_900_000, 45_000_000, csv(n -> remarks(n / 10_000, 10_000)));
        run("bytes", 50_000_000, 100_000_000, csv(n -> table(5, 5).then(n / 10_000, r -> "\n" + " ".repeat(9_999))));
        run(
                "stray quote",
                40_000_000,
                100_000_000,
                csv(n -> text("Feed,Price (EUR/kg)\n\"").then(n / 100, r -> "x".repeat(97) + ",1\n")));
        run("bad cells", 9_990, 50_000, csv(n -> table(12_000, 1).then(n, r -> "\nbad " + r + ",1..2")));
    }

    private static void workbooks() throws IOException {
        Text small = sheet(5, 1, NUTRIENT, LimitBench::number);
        run("xlsx sheets", 256, 2560, (folder, n) -> workbook(folder, n, small, NONE, NONE));
        run("xlsx rows", 65_535, 655_350, xlsx(n -> sheet(n, 5, NUTRIENT, LimitBench::number)));
        run("xlsx columns", 16_382, 163_820, xlsx(n -> sheet(5, n, NUTRIENT, LimitBench::number)));
        run("xlsx cells", 2_999_000, 6_000_000, xlsx(n -> sheet(n / 100, 98, NUTRIENT, LimitBench::number)));
        run(
                "xlsx unpacked",
                160_000_000,
                800_000_000,
                xlsx(n -> sheet(n / 10_000, 10, NUTRIENT, i -> number(i) + " ".repeat(975))));
        run("xlsx texts", 999_000, 2_900_000, (folder, n) -> sharing(folder, n, 20));
        run("xlsx characters", 23_000_000, 100_000_000, (folder, n) -> sharing(folder, n / 1000, 1000));
        run(
                "xlsx styles",
                4_100_000,
                40_000_000,
                (folder, n) -> workbook(
                        folder,
                        1,
                        small,
                        NONE,
                        NONE.then(n / 20, s -> "<xf fontId='" + (10_000 + s % 90_000) + "'/>")));
    }

    private static void problemFiles() throws IOException {
        run("periods", 1000, 10_000, yaml(n -> problem(150, 30, n)));
        run("coefficients", 5_000_000, 20_000_000, yaml(n -> problem(5000, n / 5000, 1)));
        run("feeds in periods", 2_980_000, 5_000_000, yaml(n -> problem(n / 1000, 1, 1000)));
        run("values", 990_000, 1_400_000, yaml(n -> problem(n / 9, 2, 1)));
        run(
                "one name",
                8_000_000,
                30_000_000,
                yaml(n -> text(HEAD + "feeds: [{price: 1, name: x")
                        .then(n / 5, word -> " long")
                        .then("}]")));
        run(
                "levels",
                30,
                100_000,
                yaml(n -> text(HEAD + ONE_FEED + "objective: " + "{of: ".repeat(n) + "cost" + "}".repeat(n))));
        run(
                "aliases",
                1000,
                100_000,
                yaml(n -> text(HEAD + "feeds:\n- {name: Hay, price: &p 1}\n")
                        .then(n, j -> "- {name: f" + j + ", price: *p}\n")));
    }

    private static void filesThatNameFiles() throws IOException {
        run("tables", 100, 1000, (folder, n) -> tables(folder, n, 1000));
        run("feeds in tables", 500_000, 950_000, (folder, n) -> tables(folder, 20, n / 20));
        run("formulas", 10, 100, (folder, n) -> {
            for (int j = 0; j < n; j++) {
                problem(5000, 100, 1).saveAs(folder.resolve(j + ".yaml"));
            }
            return yaml(unused ->
                            text(HEAD + "feeds:\n").then(n, j -> "- {name: mix " + j + ", formula: " + j + ".yaml}\n"))
                    .write(folder, n);
        });
    }

    /** A problem with a table for each period. */
    private static Path tables(Path folder, int tables, int feeds) throws IOException {
        for (int p = 0; p < tables; p++) {
            remarks(feeds, 5).saveAs(folder.resolve(p + ".csv"));
        }
        return text(HEAD + "periods:\n")
                .then(tables, p -> "- {name: p" + p + ", feeds: " + p + ".csv}\n")
                .saveAs(folder.resolve("problem.yaml"));
    }

    private static Input csv(IntFunction<Text> table) {
        return (folder, size) -> table.apply(size).saveAs(folder.resolve("table.csv"));
    }

    private static Input yaml(IntFunction<Text> problem) {
        return (folder, size) -> problem.apply(size).saveAs(folder.resolve("problem.yaml"));
    }

    private static Input xlsx(IntFunction<Text> rows) {
        return (folder, size) -> workbook(folder, 1, rows.apply(size), NONE, NONE);
    }

    private static Path workbook(Path folder, int sheets, Text rows, Text texts, Text styles) throws IOException {
        return LargeFiles.workbook(folder.resolve("table.xlsx"), sheets, rows, texts, styles);
    }

    /** A workbook whose remarks are so many different shared texts of this length. */
    private static Path sharing(Path folder, int texts, int length) throws IOException {
        return workbook(
                folder,
                1,
                sheet(texts / 50, 50, "Remark %d", i -> "<c t='s'><v>" + i + "</v></c>"),
                NONE.then(texts, i -> "<si><t>" + "x".repeat(length - 8) + (10_000_000 + i) + "</t></si>"),
                NONE);
    }

    private static String number(int cell) {
        return "<c><v>" + (1 + cell % 97) + "</v></c>";
    }

    private static void run(String limit, int under, int over, Input input) throws IOException {
        for (int size : new int[] {under / 10, under, over}) {
            Path folder = Files.createTempDirectory("limit");
            try {
                Path file = input.write(folder, size);
                Once.print(
                        limit,
                        size,
                        () -> use(file).replace(folder + folder.getFileSystem().getSeparator(), ""));
            } finally {
                PathUtils.deleteDirectory(folder);
            }
        }
    }

    private static String use(Path file) throws IOException {
        try {
            return file.toString().endsWith(".yaml")
                    ? Once.inEveryFormat(
                            Report.of(TwoStep.create(), ProblemFile.reader().read(file)))
                    : FeedTable.reader().read(file).feeds().size() + " feeds";
        } catch (IllegalArgumentException e) {
            return "refused: " + e.getMessage().lines().findFirst().orElseThrow();
        }
    }
}
