package org.ration4j.io;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A problem file and its feed table, whose figures come from a seed and whose wording from a {@link Phrasing}. */
final class FarmFiles {
    private static final List<String> SUMMARIES = List.of("Total", "Average", "min", "max");

    private final SplittableRandom random;
    private final Phrasing phrasing;
    private final List<String> feeds = new ArrayList<>();
    private final String table;
    private final String problem;

    FarmFiles(long seed, Phrasing phrasing) {
        this.random = new SplittableRandom(seed);
        this.phrasing = phrasing;
        // Only feeds that the file refers to or lists may be called like a total.
        feeds.addAll(List.of("Barley", "Oats", feed("Lucerne"), feed("Beans"), feed("Distillers"), feed("Trough")));
        this.table = table();
        this.problem = problem();
    }

    /** The names of the real feeds. */
    List<String> feeds() {
        return List.copyOf(feeds);
    }

    ProblemFile read() {
        String name = phrasing.name("file", "Upland") + ".yaml";
        return Folder.read(name, Map.of(name, problem, "table.csv", table));
    }

    private String table() {
        List<Phrasing.Scale> scales = List.of(phrasing.share(), phrasing.share(), phrasing.share(), phrasing.price());
        List<String> rows = new ArrayList<>();
        for (int j = 0; j < 4; j++) {
            String group = j < 2 ? group("Cereals") : group("Legumes");
            double[] figures = {
                figure(80, 92), j < 2 ? figure(9, 14) : figure(17, 30), figure(0.1, 0.25), figure(0.15, 0.4)
            };
            rows.add(row(feeds.get(j), group, scales, figures));
            if (j == 0 && phrasing.has(Phrasing.Change.DEAR_FEED)) {
                // Barley has no limit or stock of its own, so it can always stand in for its dear twin.
                figures[3] = 500;
                rows.add(row("Dear twin", group, scales, figures));
            }
        }
        List<String> lines = new ArrayList<>(phrasing.inOrder(rows));
        lines.add(
                0,
                "Feed,Group,DM (%s),CP (%s DM),S (%s DM),Price (%s)"
                        .formatted(scales.stream().map(Phrasing.Scale::symbol).toArray()));
        for (String summary : SUMMARIES) {
            // A bargain, so that it changes the result if it is fed.
            if (random.nextBoolean() && !feeds.contains(summary)) {
                lines.add(row(summary, "", scales, 88, 22, 0.12, 0.1));
            }
        }
        return String.join("\n", lines) + "\n";
    }

    private static String row(String name, String group, List<Phrasing.Scale> scales, double... figures) {
        return IntStream.range(0, figures.length)
                .mapToObj(c -> scales.get(c).number(figures[c]))
                .collect(joining(",", name + "," + group + ",", ""));
    }

    private String problem() {
        double water = figure(30, 60);
        boolean inLitres = phrasing.has(Phrasing.Change.WATER) && phrasing.anyOf(List.of(true, false));
        return """
                format: 1
                name: "%s"
                currency: EUR
                basis: dry-matter
                feeds:
                  table: table.csv
                  add: %s
                limits: %s
                goals: %s
                cost-goal: {weight: 50}
                periods: [{name: "%s", days: 30, head: 4}, {name: "%s", days: 10, head: 7}]
                stocks: {"%s": %s}
                """.formatted(
                        phrasing.name("title", "Homestead"),
                        list(listedFeeds()),
                        list(limits(inLitres ? water + " L" : mass(water))),
                        list(goals()),
                        phrasing.name("period", "Spring"),
                        phrasing.name("period", "Autumn"),
                        feed("Beans"),
                        mass(figure(100, 900)));
    }

    private List<String> listedFeeds() {
        long sulphur = random.nextInt(50, 400);
        String inWater = phrasing.has(Phrasing.Change.WATER)
                ? sulphur + phrasing.anyOf(List.of(" mg/kg", " ppm", " mg/L"))
                : share(sulphur / 1e4) + " as fed";
        return List.of(
                "{name: \"%s\", dry-matter: %s, price: %s, contents: {CP: %s, S: %s}}"
                        .formatted(
                                feed("Distillers"),
                                share(90),
                                phrasing.price().of(figure(0.08, 0.2)),
                                share(figure(25, 32)),
                                share(figure(0.6, 0.9))),
                "{name: \"%s\", dry-matter: 0 %%, price: 0, contents: {S: %s}}".formatted(feed("Trough"), inWater));
    }

    private List<String> limits(String water) {
        String whole = mass(figure(9, 11));
        List<String> limits = new ArrayList<>(List.of(
                rule("Appetite", "of: DM, min: %s, max: %s", whole, whole),
                rule("Drink", "of: {feed: \"%s\"}, min: %s, max: %s", feed("Trough"), water, water),
                rule("Brimstone", "of: S, per: DM, max: %s", share(figure(0.28, 0.5))),
                rule("Roughage", "of: {feed: \"%s\"}, min: %s", feed("Lucerne"), mass(figure(0.5, 2))),
                rule("Pulses", "of: {group: \"%s\"}, max: %s", group("Legumes"), mass(figure(3, 8)))));
        if (random.nextInt(4) == 0) {
            limits.add(rule("Scoop", "of: {feed: \"%s\"}, step: %s", feed("Distillers"), mass(0.25)));
        }
        if (phrasing.has(Phrasing.Change.FAR_BOUND)) {
            limits.add("{name: Far bound, of: %s, max: 2 t}"
                    .formatted(phrasing.anyOf(List.of("as-fed", "CP", "{feed: Barley}", "{group: Cereals}"))));
        }
        return limits;
    }

    private List<String> goals() {
        return List.of(
                rule(
                        "Growth",
                        "of: CP, target: %s, weight: 70, under: [%s, %s], over: [{slope: 1}]",
                        mass(figure(1.3, 1.9)),
                        share(2),
                        share(15)),
                rule(
                        "Grains",
                        "of: {group: \"%s\"}, target: %s, weight: 10, under: [{slope: 1}], least-cost: none",
                        group("Cereals"),
                        mass(figure(5, 9))));
    }

    private String rule(String name, String keys, Object... values) {
        return "{name: \"" + phrasing.name("rule", name) + "\", " + String.format(Locale.ROOT, keys, values) + "}";
    }

    private String list(List<String> items) {
        return phrasing.inOrder(items).stream().map(item -> "\n    - " + item).collect(joining());
    }

    private double figure(double from, double to) {
        return Math.round(1e4 * random.nextDouble(from, to)) / 1e4;
    }

    private String feed(String plain) {
        return phrasing.name("feed", plain);
    }

    private String group(String plain) {
        return phrasing.name("group", plain);
    }

    private String mass(double kilograms) {
        return phrasing.mass().of(kilograms);
    }

    private String share(double percent) {
        return phrasing.share().of(percent);
    }

    @Override
    public String toString() {
        return "\n" + problem + table;
    }
}
