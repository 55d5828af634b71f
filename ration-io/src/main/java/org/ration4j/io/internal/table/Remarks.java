package org.ration4j.io.internal.table;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ration4j.feed.Basis;
import org.ration4j.io.internal.grid.Cell;

/** The titles, section rows and footnotes around a sheet's feeds, and what they say of all the figures. */
final class Remarks {
    private static final Pattern BASIS = Pattern.compile(
            "(?i)(?<!\\p{L})(?:(dry[ -]?matter|(?:dry|DM)[ -]basis)|as[ -]?fed|as[ -]is|(?:fresh|wet)[ -](?:basis|weight|matter))(?!\\p{L})");
    private static final Pattern STATEMENT = Pattern.compile("(?is).*(basis|all (values|figures|contents)).*");
    private static final Pattern DOUBT =
            Pattern.compile("(?is).*(\\b(not|no|unless|if|only|but)\\b|n't|except|conver|divid|multipl|price|cost).*");
    private static final Pattern PRICE_UNIT = Pattern.compile("(?is).*(price|cost).*(/|per )\\s*(?!kg)[\\p{L}\\d].*");

    private record Remark(String text, boolean amongFeeds) {}

    private final List<Remark> remarks = new ArrayList<>();

    /** Of the tables of one sheet. */
    Remarks(List<Lines> tables) {
        View view = tables.get(0).region().view();
        TreeSet<Integer> feeds =
                tables.stream().flatMap(lines -> lines.feeds().stream()).collect(Collectors.toCollection(TreeSet::new));
        Set<Integer> headers = tables.stream().flatMap(Lines::headerLines).collect(Collectors.toSet());
        for (int line = 0; line < view.lines(); line++) {
            if (!feeds.contains(line) && !headers.contains(line)) {
                String text = view.filled(line, 0, view.fields())
                        .limit(5)
                        .map(Cell::text)
                        .collect(joining(" "));
                remarks.add(new Remark(
                        text.substring(0, Math.min(500, text.length())), line > feeds.first() && line < feeds.last()));
            }
        }
    }

    /** The basis that is plainly stated for all, as by "all values on a dry basis". Any other mention of one casts doubt. */
    Optional<Basis> basis() {
        List<Remark> mentions = remarks.stream()
                .filter(remark -> BASIS.matcher(remark.text()).find())
                .toList();
        Set<Basis> named = mentions.stream()
                .flatMap(remark -> BASIS.matcher(remark.text()).results())
                .map(match -> match.group(1) != null ? Basis.DRY_MATTER : Basis.AS_FED)
                .collect(Collectors.toSet());
        boolean plain = named.size() == 1
                && mentions.stream()
                        .anyMatch(remark -> STATEMENT.matcher(remark.text()).matches())
                && mentions.stream()
                        .noneMatch(remark -> remark.amongFeeds()
                                || DOUBT.matcher(remark.text()).matches());
        return plain ? named.stream().findFirst() : Optional.empty();
    }

    /** Whether one speaks of prices per something other than a kg, so that a bare price cannot be taken per kg. */
    boolean doubtsBarePrices() {
        return remarks.stream()
                .anyMatch(remark -> PRICE_UNIT.matcher(remark.text()).matches());
    }
}
