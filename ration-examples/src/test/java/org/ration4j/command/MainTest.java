package org.ration4j.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ration4j.feed.Feed;
import org.ration4j.io.internal.source.Checked;
import org.ration4j.quantity.Range;
import org.ration4j.solver.Coefficients;

class MainTest {
    private static final String PAPER = "problems/paper/scenario-1.yaml";

    @TempDir
    Path folder;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    private int run(String... args) {
        return Main.run(out, err, false, args);
    }

    @Test
    void aSolvedProblemExitsWithZero() {
        assertThat(run("solve", PAPER, "--format", "json")).isZero();
        assertThat(out.toString(UTF_8)).contains("\"status\": \"solved\"", "\"penalty\": 19.7895");
        assertThat(err.size()).isZero();
    }

    @Test
    void noRationExitsWithOneAndIsStillWrittenInTheFormatOfTheFilesName() throws IOException {
        Path problem = Files.writeString(
                folder.resolve("p.yaml"),
                "format: 1\nfeeds: [{name: a, price: 1}]\nlimits: [{of: as-fed, min: 2}, {of: {feed: a}, max: 1}]");
        assertThat(run(
                        "solve",
                        problem.toString(),
                        "--output",
                        folder.resolve("r.html").toString()))
                .isEqualTo(1);
        assertThat(folder.resolve("r.html"))
                .content(UTF_8)
                .startsWith("<!DOCTYPE html>")
                .contains("No ration has");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solve absent.yaml                                             | absent.yaml: there is no such file
            solve problems                                                | problems is a folder
            solve problems/paper/feeds.csv                                | this is no problem file
            solve problems/beef/steers.yaml --format pdf                  | --format
            solve problems/beef/steers.yaml --output absent/r.txt         | its folder does not exist
            feeds problems/paper/feeds.csv --basis wet                    | give dry-matter or as-fed
            feeds problems/paper/feeds.csv --sheet two                    | there is no sheet 'two'
            """)
    void badInputExitsWithTwoAndNoStackTrace(String line, String message) {
        assertThat(run(line.split(" ", -1))).isEqualTo(2);
        assertThat(err.toString(UTF_8)).contains(message).doesNotContain("\tat ", "Exception");
    }

    @Test
    void aReportNeverReplacesItsOwnInput() throws IOException {
        Path table = Files.writeString(folder.resolve("t.csv"), "Feed,Price (EUR/kg)\nHay,1");
        Path problem = Files.writeString(folder.resolve("p.yaml"), "format: 1\nfeeds: t.csv");
        assertThat(run("solve", problem.toString(), "--output", table.toString()))
                .isEqualTo(2);
        assertThat(table).content(UTF_8).startsWith("Feed,");
    }

    @Test
    void feedsHelpAndVersionAnswer() {
        assertThat(List.of(
                        run("feeds", "problems/paper/feeds.csv", "--format", "json"),
                        run("solve", "--help"),
                        run("--version")))
                .containsOnly(0);
        assertThat(out.toString(UTF_8)).contains("\"name\": \"Maize silage\"", "Usage: ration solve", "Ration4j ");
    }

    @Test
    void aWarningGoesToStandardErrorAndIsBadInputUnderStrict() throws IOException {
        String problem = Files.writeString(
                        folder.resolve("p.yaml"),
                        "format: 1\nfeeds: [{name: a, price: 1}, {name: b, price: 2}]\nlimits: [{of: as-fed, min: 2}, {of: {feed: a}, per: as-fed, max: 15}]")
                .toString();
        assertThat(run("solve", problem, "--format", "json")).isZero();
        assertThat(err.toString(UTF_8)).startsWith("Warning: ").contains("did you mean 15 %?");
        assertThat(out.toString(UTF_8)).contains("\"code\": \"bare-percent\"");
        assertThat(run("solve", problem, "--strict")).isEqualTo(2);
        assertThat(run("solve", PAPER, "--strict")).isZero();
    }

    @Test
    void aDraftIsAFeedsBlock() {
        assertThat(run("feeds", "problems/paper/feeds.csv", "--draft")).isZero();
        assertThat(out.toString(UTF_8))
                .startsWith("feeds:\n  table: ")
                .contains("\"DM (g/kg)\": \"DM (g/kg)\"  # '860', '320', '350'");
    }

    @Test
    void aCrashHasItsOwnStatusAndOneLine() {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int b) {
                throw new OutOfMemoryError();
            }
        };
        assertThat(Main.run(full, err, false, "solve", PAPER)).isEqualTo(3);
        assertThat(err.toString(UTF_8).lines()).singleElement().asString().contains("too little memory");
    }

    @Test
    void anErrorShowsANamesEscapesAsText() throws IOException {
        Path problem = Files.writeString(
                folder.resolve("p.yaml"),
                "format: 1\nfeeds: [{name: \"a\\e[2J\\u202E\", price: 1, dry-matter: 500 %}]");
        assertThat(run("solve", problem.toString())).isEqualTo(2);
        assertThat(err.toString(UTF_8)).contains("[2J").doesNotContain("\u001B", Character.toString(0x202E));
    }

    @Test
    void evaluateJudgesInTheChosenLanguageAndUnits() throws IOException {
        Path problem = Files.writeString(folder.resolve("p.yaml"), "format: 1\nfeeds: [{name: a}]\nration: {a: 1 kg}");
        assertThat(run("evaluate", problem.toString(), "--language", "es", "--units", "us"))
                .isZero();
        assertThat(out.toString(UTF_8)).contains("2,205 lb");
    }

    @Test
    void aComplaintOfTheEnginesOwnIsNoBadInput() {
        PrintWriter err = new PrintWriter(Writer.nullWriter());
        Throwable internal = catchThrowable(() -> Coefficients.of(Double.NaN));
        assertThat(internal).isInstanceOf(IllegalArgumentException.class);
        assertThat(Main.report(internal, err)).isEqualTo(Main.CRASH);
        assertThat(Main.report(catchThrowable(() -> Checked.run(() -> new Range(1, 0))), err))
                .isEqualTo(Main.CRASH);
        assertThat(Main.report(catchThrowable(() -> Feed.builder(" ")), err)).isEqualTo(Main.BAD_INPUT);
    }
}
