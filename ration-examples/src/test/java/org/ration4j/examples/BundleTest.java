package org.ration4j.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ration4j.feed.Measure.dryMatter;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ration4j.internal.message.Catalogue;
import org.ration4j.internal.message.Wording;
import org.ration4j.problem.Limit;

class BundleTest {
    private static Set<String> placeholders(String text) {
        return Pattern.compile("\\{[^}]*}")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toSet());
    }

    @ParameterizedTest
    @ValueSource(strings = {"de", "es"})
    void aTranslationHasEveryKeyAndPlaceholder(String language) {
        ResourceBundle words = Catalogue.of(Locale.forLanguageTag(language)).orElseThrow();
        assertThat(words.keySet())
                .containsExactlyInAnyOrderElementsOf(Catalogue.ENGLISH.keySet().stream()
                        .filter(key -> !key.startsWith("error."))
                        .toList());
        assertThat(words.keySet())
                .allSatisfy(key -> assertThat(placeholders(words.getString(key)))
                        .as(key)
                        .isEqualTo(placeholders(Catalogue.ENGLISH.getString(key))));
    }

    @Test
    void everyKeyThatTheCodeSpellsOutIsThere() throws IOException {
        Pattern use = Pattern.compile("(?:Message\\.of|\\.say|\\.word)\\(\\s*\"([a-z.-]+[a-z])\"\\s*[,)]");
        Set<String> used = new HashSet<>();
        for (String module : List.of("core", "lp", "wgp", "io")) {
            try (Stream<Path> files = Files.walk(Path.of("../ration-" + module, "src/main/java"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    use.matcher(Files.readString(file)).results().forEach(key -> used.add(key.group(1)));
                }
            }
        }
        assertThat(used).isNotEmpty().isSubsetOf(Catalogue.ENGLISH.keySet());
    }

    @Test
    void onlyTheNamesThatRation4jGivesAreTranslated() {
        Wording german = new Wording(Locale.GERMAN, Catalogue.of(Locale.GERMAN).orElseThrow(), false, "");
        Limit share = Limit.on(dryMatter().fromFeed("cost").per(dryMatter()));
        assertThat(german.name(share)).isEqualTo("TM aus cost je TM");
        assertThat(german.name(share.named("intake"))).isEqualTo("intake");
        assertThat(german.name(share.named(share.name()))).isEqualTo("DM from cost per DM");
    }

    @Test
    void aTranslationWithAKeysReleasedNameStillCounts() throws IOException {
        ResourceBundle french = new PropertyResourceBundle(new StringReader("animal.intake = Ingestion"));
        assertThat(new Wording(Locale.FRENCH, french, false, "").word("animal.predicted-intake"))
                .isEqualTo("Ingestion");
    }
}
