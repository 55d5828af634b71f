package org.ration4j.io.internal.table;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ration4j.io.internal.source.Fault;
import org.ration4j.io.internal.table.locate.TableOptions;
import org.ration4j.io.internal.table.values.Reading;
import org.ration4j.io.internal.words.Header;
import org.ration4j.io.internal.words.Headers;

/** The {@code feeds} block of a problem file for a table: each column with a sample of its values and the best guess. */
public final class Draft {
    private Draft() {}

    /** As YAML. The path is written as the table was named. */
    public static String of(Table table, TableOptions options) {
        Table.Source source = table.source();
        StringBuilder yaml = new StringBuilder("feeds:\n  table: " + quoted(source.file()) + "\n");
        if (!source.sheets().contains("")) {
            yaml.append("  sheet: ")
                    .append(
                            source.sheets().size() == 1
                                    ? quoted(source.sheets().get(0))
                                    : source.sheets().stream()
                                            .map(Draft::quoted)
                                            .collect(joining(", ", "[", "]")))
                    .append('\n');
        }
        options.across().ifPresent(across -> yaml.append("  layout: ").append(across ? "across\n" : "down\n"));
        options.encoding()
                .ifPresent(charset ->
                        yaml.append("  encoding: ").append(charset.name()).append('\n'));
        yaml.append(
                "  columns:  # Check each line that says GUESS. Give a meaning and a unit to any that says OPEN and is needed.\n");
        Map<String, List<Reading>> byHeader = new LinkedHashMap<>();
        source.readings().stream()
                .filter(reading -> !reading.header().isEmpty())
                .forEach(reading -> byHeader.computeIfAbsent(
                                Headers.mappingKey(reading.header()), unused -> new ArrayList<>())
                        .add(reading));
        byHeader.values().forEach(same -> yaml.append(line(same)));
        return yaml.toString();
    }

    /** A header that stands for several readings cannot be mapped to one of them, so it is left as it is read. */
    private static String line(List<Reading> same) {
        Reading first = same.get(0);
        List<String> meanings = same.stream()
                .map(Draft::meaning)
                .filter(meaning -> !meaning.contains(" SD (") || same.size() == 1)
                .distinct()
                .toList();
        boolean guessed = same.stream().anyMatch(reading -> reading.guess().isPresent());
        boolean open = !guessed && first.meaning().isEmpty();
        String sample = first.sample().stream()
                .map(Fault::quote)
                .collect(joining(", "))
                .replaceAll("[\\p{Zl}\\p{Zp}\\p{C}]", " ");
        return "    " + (meanings.size() == 1 ? "" : "# ") + quoted(first.header()) + ": "
                + quoted(String.join("; ", meanings)) + "  # " + (guessed ? "GUESS: " : open ? "OPEN: " : "")
                + (sample.isEmpty() ? "no values" : sample) + "\n";
    }

    private static String meaning(Reading reading) {
        return reading.guess().or(reading::meaning).map(Header::toString).orElse("ignore");
    }

    /** A text as YAML. */
    public static String quoted(String text) {
        return '"'
                + Pattern.compile("[\"\\\\\\p{Cc}\\p{Zl}\\p{Zp}\\uFEFF]")
                        .matcher(text)
                        .replaceAll(match -> Matcher.quoteReplacement(
                                match.group().matches("[\"\\\\]")
                                        ? "\\" + match.group()
                                        : String.format(Locale.ROOT, "\\u%04X", (int)
                                                match.group().charAt(0))))
                + '"';
    }
}
