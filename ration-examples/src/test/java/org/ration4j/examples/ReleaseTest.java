package org.ration4j.examples;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ration4j.io.ProblemFile;
import org.ration4j.io.Report;
import org.ration4j.problem.Plan;
import org.ration4j.wgp.TwoStep;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** What each release wrote, printed and offered still holds. The files in "released" are never edited. */
class ReleaseTest {
    private static final Path RELEASED = Path.of("src/test/resources/released");
    private static final Path FIRST = RELEASED.resolve("0.1.0");
    private static final Path SECOND = RELEASED.resolve("0.2.0");
    private static final ObjectMapper JSON = new ObjectMapper();

    /** Release 0.2.0 wrote each as YAML and as JSON. */
    static Stream<String> problems() {
        return Stream.of("cow", "beef", "mill", "ratio", "no-ration");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.1.0", "0.2.0"})
    void itsProgramOpensItsFilesAndPrintsWhatItPrinted(String release, @TempDir Path folder) throws Exception {
        // The program of 0.1.0 names its file without the release's folder.
        String program = Files.readString(RELEASED.resolve(release).resolve("Released.java"))
                .replace("released/written.yaml", "released/0.1.0/written.yaml");
        assertThat(DocsTest.compileAndRun(folder, "Released", program))
                .isEqualToNormalizingNewlines(
                        Files.readString(RELEASED.resolve(release).resolve("printed.txt")));
    }

    @Test
    void theFileOfTheFirstIsWrittenAgainWordForWord() throws IOException {
        Path file = FIRST.resolve("written.yaml");
        assertThat(ProblemFile.toYaml(plan(file))).isEqualToNormalizingNewlines(Files.readString(file));
    }

    @ParameterizedTest
    @MethodSource("problems")
    void theFilesOfTheSecondAreTheSamePlanInEitherFormAndAfterWriting(String name) throws IOException {
        Plan plan = plan(SECOND.resolve(name + ".yaml"));
        assertThat(plan(SECOND.resolve(name + ".json"))).isEqualTo(plan);
        assertThat(Problems.reread(ProblemFile.toYaml(plan))).isEqualTo(plan);
        assertThat(Problems.reread(ProblemFile.toJson(plan))).isEqualTo(plan);
    }

    @ParameterizedTest
    @MethodSource("problems")
    void theFilesOfTheSecondMayGainKeysButLoseNothing(String name) throws IOException {
        Path yaml = SECOND.resolve(name + ".yaml");
        Path json = SECOND.resolve(name + ".json");
        assertThat(values(ProblemFile.toYaml(plan(yaml)))).containsAllEntriesOf(values(Files.readString(yaml)));
        assertThat(values(ProblemFile.toJson(plan(json)))).containsAllEntriesOf(values(Files.readString(json)));
    }

    @Test
    void theJsonKeysOfTheFirstAreAllThere() throws IOException {
        Set<String> keys = new HashSet<>();
        for (Path file : List.of(
                FIRST.resolve("written.yaml"),
                FIRST.resolve("no-ration.yaml"),
                Path.of("problems/paper/scenario-1.yaml"),
                Path.of("problems/beef/steers.yaml"))) {
            keys.addAll(keys(Report.of(TwoStep.create(), ProblemFile.reader().read(file))));
        }
        assertThat(Files.readAllLines(FIRST.resolve("json-keys.txt")))
                .isNotEmpty()
                .isSubsetOf(keys);
    }

    @Test
    void theJsonKeysOfTheSecondAreAllThereAfterSolvingAndAfterJudging() throws IOException {
        Set<String> solved = new HashSet<>();
        Set<String> judged = new HashSet<>();
        for (Path file : problems().map(name -> SECOND.resolve(name + ".yaml")).toList()) {
            solved.addAll(keys(Report.of(TwoStep.create(), ProblemFile.reader().read(file))));
            judged.addAll(keys(Report.ofGiven(ProblemFile.reader().forJudging().read(file))));
        }
        assertThat(Files.readAllLines(SECOND.resolve("json-keys.txt")))
                .isNotEmpty()
                .isSubsetOf(solved);
        assertThat(Files.readAllLines(SECOND.resolve("json-keys-of-evaluate.txt")))
                .isNotEmpty()
                .isSubsetOf(judged);
    }

    private static Plan plan(Path file) throws IOException {
        return ProblemFile.reader().read(file).plan();
    }

    /** Each value of a problem file under its path, and the length of each list. */
    private static Map<String, Object> values(String text) {
        Map<String, Object> values = new HashMap<>();
        collectValues(new Load(LoadSettings.builder().build()).loadFromString(text), "", values);
        return values;
    }

    private static void collectValues(Object node, String path, Map<String, Object> values) {
        if (node instanceof Map<?, ?> map) {
            map.forEach((key, value) -> collectValues(value, path + "/" + key, values));
        } else if (node instanceof List<?> list) {
            values.put(path, list.size());
            IntStream.range(0, list.size()).forEach(i -> collectValues(list.get(i), path + "/" + i, values));
        } else {
            values.put(path, node);
        }
    }

    private static Set<String> keys(Report report) throws IOException {
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        report.write(Report.Format.JSON, json);
        Set<String> keys = new HashSet<>();
        collectKeys(JSON.readTree(json.toByteArray()), "", keys);
        return keys;
    }

    private static void collectKeys(JsonNode node, String path, Set<String> keys) {
        keys.add(path);
        if (node.isArray()) {
            node.forEach(item -> collectKeys(item, path, keys));
        }
        node.properties().forEach(entry -> collectKeys(entry.getValue(), path + "/" + entry.getKey(), keys));
    }
}
