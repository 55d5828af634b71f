package org.ration4j.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The code in the docs is code that the build runs. */
class DocsTest {
    private static final Path ROOT = Path.of("..");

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
            blocks.addAll(blocks(page, language));
        }
        assertThat(blocks)
                .isNotEmpty()
                .filteredOn(block -> examples.indexOf(block.replaceAll("\\s", "")) < 0)
                .isEmpty();
    }
}
