package org.ration4j.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A host may act on a warning's code, so each is tested and in the manual. */
class WarningCodesTest {
    private static final Path ROOT = Path.of("..");

    private static List<String> codes() throws IOException {
        Properties messages = new Properties();
        try (Reader text = Files.newBufferedReader(
                ROOT.resolve("ration-core/src/main/resources/org/ration4j/messages.properties"))) {
            messages.load(text);
        }
        return messages.stringPropertyNames().stream()
                .filter(key -> key.startsWith("warning."))
                .map(key -> key.substring("warning.".length()))
                .sorted()
                .toList();
    }

    private static String testSources() throws IOException {
        StringBuilder sources = new StringBuilder();
        try (Stream<Path> modules = Files.list(ROOT)) {
            for (Path tests : modules.map(module -> module.resolve("src/test/java"))
                    .filter(Files::isDirectory)
                    .toList()) {
                try (Stream<Path> files = Files.walk(tests)) {
                    for (Path file : files.filter(path -> path.toString().matches(".*(Test|Properties)\\.java"))
                            .toList()) {
                        sources.append(Files.readString(file));
                    }
                }
            }
        }
        return sources.toString();
    }

    @Test
    void everyCodeIsAStringInSomeTest() throws IOException {
        String sources = testSources();
        assertThat(codes())
                .isNotEmpty()
                .filteredOn(code -> !sources.contains('"' + code + '"'))
                .as("codes that no test names")
                .isEmpty();
    }

    @Test
    void everyCodeIsInTheManual() throws IOException {
        String page = Files.readString(ROOT.resolve("docs/warnings.md"));
        assertThat(codes())
                .isNotEmpty()
                .filteredOn(code -> !page.contains('`' + code + '`'))
                .as("codes that docs/warnings.md lacks")
                .isEmpty();
    }
}
