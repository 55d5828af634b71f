package org.ration4j.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ration4j.io.ProblemFile;
import org.ration4j.io.Report;
import org.ration4j.wgp.TwoStep;

/** The code in the docs is code that the build runs. */
class DocsTest {
    private static final Path ROOT = Path.of("..");

    private static final Set<String> RUN_BY_THEMSELVES = Set.of("tutorial.md java", "files.md yaml");

    private static List<String> blocks(Path page, String language) throws IOException {
        return Pattern.compile("(?ms)^```" + language + "\n(.*?)^```")
                .matcher(Files.readString(page))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    private static List<Path> files(String folder, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(ROOT.resolve(folder))) {
            return files.filter(file -> file.toString().endsWith(ending)).toList();
        }
    }

    @Test
    void theReadmesProgramCompilesAndPrintsWhatTheReadmeShows(@TempDir Path folder) throws Exception {
        Path readme = ROOT.resolve("README.md");
        assertThat(compileAndRun(folder, "FirstRation", blocks(readme, "java").get(0)))
                .isEqualToNormalizingNewlines(blocks(readme, "text").get(0));
    }

    @ParameterizedTest
    @CsvSource({"cattle, practice.md", "monogastric, pigs-poultry.md"})
    void theManualPrintsTheTablesOfPracticeAsTheLibraryReadsThem(String species, String page) throws IOException {
        String tables = Files.readString(
                ROOT.resolve("ration-core/src/main/resources/org/ration4j/" + species + "/practice.txt"));
        assertThat(Files.readAllLines(ROOT.resolve("docs").resolve(page)))
                .containsSubsequence(
                        tables.lines().filter(line -> line.startsWith("|")).toList());
    }

    @Test
    void theTutorialShowsWhatItsFilesAndItsProgramGive(@TempDir Path folder) throws Exception {
        Path page = ROOT.resolve("docs/tutorial.md");
        Path feeds = Files.copy(Path.of("problems/tutorial/feeds.csv"), folder.resolve("feeds.csv"));
        assertThat(feeds)
                .content()
                .isEqualToNormalizingNewlines(blocks(page, "csv").get(0));
        String problem = blocks(page, "yaml").get(0);
        List<String> shown = blocks(page, "text");
        assertThat(solve(folder, problem).toText()).contains(shown.subList(0, 3));
        String small = problem.replace("8.5 kg", "7 kg");
        assertThat(solve(folder, small).toText()).contains(shown.get(3));
        assertThat(List.of(
                        small.replace("7 kg", "7.351 kg"),
                        small.replace("35 %", "27.8 %"),
                        small.replace("88 MJ", "79.51 MJ")))
                .allSatisfy(mended -> assertThat(solve(folder, mended).toText()).contains("What to feed"));
        assertThat(compileAndRun(
                        folder,
                        "Bull",
                        blocks(page, "java").get(0).replace("feeds.csv", "problems/tutorial/feeds.csv")))
                .isEqualToNormalizingNewlines(shown.get(4));
    }

    @Test
    void everyExampleOfAKeyHasARation(@TempDir Path folder) throws IOException {
        Files.copy(Path.of("problems/tutorial/feeds.csv"), folder.resolve("feeds.csv"));
        for (String kind : List.of("beef", "pigs-poultry")) {
            Files.copy(Path.of("problems", kind, "feeds.csv"), folder.resolve(kind + ".csv"));
        }
        List<String> examples = blocks(ROOT.resolve("docs/files.md"), "yaml");
        assertThat(examples).hasSizeGreaterThan(1).allSatisfy(example -> {
            Map<String, String> keys = new LinkedHashMap<>();
            Stream.of((examples.get(0) + example).split("(?m)^(?=[a-z])", -1))
                    .forEach(key -> keys.put(key.split(":", -1)[0], key));
            assertThat(solve(folder, String.join("", keys.values())).toText())
                    .contains("What to feed")
                    .doesNotContain("Why there is no");
        });
    }

    private static Report solve(Path folder, String problem) throws IOException {
        return Report.of(
                TwoStep.create(),
                ProblemFile.reader().read(Files.writeString(folder.resolve("problem.yaml"), problem)));
    }

    static String compileAndRun(Path folder, String name, String code) throws Exception {
        Path source = Files.writeString(folder.resolve(name + ".java"), code);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                System.getProperty("java.class.path"),
                                source.toString()))
                .isZero();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, DocsTest.class.getClassLoader())) {
            return ExamplesTest.output(loader.loadClass(name));
        }
    }

    @ParameterizedTest
    @CsvSource({"java, ration-examples/src", "yaml, ration-examples/problems"})
    void everyBlockInTheManualComesFromAnExample(String language, String folder) throws IOException {
        StringBuilder examples = new StringBuilder();
        for (Path file : files(folder, "." + language)) {
            examples.append(Files.readString(file).replaceAll("\\s", ""));
        }
        List<String> blocks = new ArrayList<>();
        for (Path page : files("docs", ".md")) {
            if (!RUN_BY_THEMSELVES.contains(page.getFileName() + " " + language)) {
                blocks.addAll(blocks(page, language));
            }
        }
        assertThat(blocks)
                .isNotEmpty()
                .filteredOn(block -> examples.indexOf(block.replaceAll("\\s", "")) < 0)
                .isEmpty();
    }
}
