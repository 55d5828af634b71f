package org.ration4j.io;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ration4j.internal.Words;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/** A known table of feeds, written out in random layouts, units and spellings. The figures are model-recalled, in % as fed and MJ/kg. */
final class KnownTable {
    static final List<String> NUTRIENTS = List.of("CP", "CF", "Fat", "NDF", "ME", "Ca", "P", "Na", "K", "Lys", "Met");

    private static final List<List<String>> SPELLINGS = List.of(
            List.of("CP", "Crude protein", "protein", "crudeProtein", "Predicted protein"),
            List.of("CF", "Crude fibre", "Fiber"),
            List.of("Fat", "EE", "ether_extract"),
            List.of("NDF", "ndf"),
            List.of("ME", "Metabolizable energy"),
            List.of("Ca", "Calcium", "ca"),
            List.of("P", "Phosphorus", "Total phosphorus"),
            List.of("Na", "Sodium"),
            List.of("K", "Potassium"),
            List.of("Lys", "Lysine", "Total lysine"),
            List.of("Met", "METHIONINE"));

    private static final List<String> FEEDS = """
            Maize, 8.1, 2.2, 3.7, 10.4, 13.8, 0.03, 0.26, 0.01, 0.32, 0.24, 0.17
            Wheat, 11.2, 2.4, 1.5, 12.4, 12.6, 0.06, 0.32, 0.01, 0.41, 0.31, 0.17
            Barley, 10.1, 4.6, 1.8, 18.7, 11.4, 0.07, 0.34, 0.02, 0.48, 0.38, 0.17
            Oats, 9.8, 12.2, 4.8, 32.8, 9.9, 0.11, 0.32, 0.01, 0.46, 0.41, 0.18
            Sorghum, 9.4, 2.4, 2.9, 9.4, 13.6, 0.03, 0.28, 0.02, 0.36, 0.22, 0.15
            Wheat bran, 15.1, 9.2, 3.4, 39.6, 6.9, 0.14, 0.99, 0.02, 1.23, 0.58, 0.23
            Rice bran, 13.8, 7.8, 16.4, 20.5, 11.8, 0.08, 1.61, 0.04, 1.35, 0.61, 0.32
            Peas, 20.7, 5.2, 1.1, 12.1, 10.5, 0.11, 0.4, 0.01, 0.98, 1.5, 0.2
            Field beans, 25.4, 7.9, 1.3, 13.9, 10.1, 0.14, 0.46, 0.01, 0.98, 1.65, 0.18
            Soybean meal, 45.3, 6.1, 1.9, 12.2, 9.5, 0.34, 0.62, 0.03, 2.11, 2.78, 0.64
            Rapeseed meal, 33.7, 12.4, 2.3, 28.3, 6.1, 0.83, 1.14, 0.04, 1.23, 1.8, 0.69
            Sunflower meal, 27.7, 25.5, 2.1, 41.1, 5.6, 0.39, 1.01, 0.02, 1.51, 1.01, 0.63
            Maize gluten, 60.6, 1.1, 2.5, 2.3, 14.9, 0.07, 0.49, 0.09, 0.09, 1.09, 1.46
            Fish meal, 65.3, 0, 8.9, 0, 13.4, 3.85, 2.52, 1.13, 0.97, 4.89, 1.81
            Poultry meal, 58.2, 0, 13.1, 0, 12.5, 4.4, 2.4, 0.5, 0.6, 3.2, 1.1
            Blood meal, 87.7, 0, 1.8, 0, 12.9, 0.12, 0.2, 0.45, 0.3, 7.6, 1.05
            Feather meal, 82.1, 1.0, 6.8, 0, 11.7, 0.9, 0.6, 0.13, 0.12, 1.8, 0.56
            Meat and bone meal, 49.5, 2.0, 10.1, 0, 9.4, 9.8, 4.9, 0.7, 0.5, 2.4, 0.66
            Palm kernel cake, 15.8, 17.9, 8.5, 65.8, 6.2, 0.28, 0.56, 0.02, 0.63, 0.45, 0.27
            Lucerne meal, 16.7, 26.7, 2.5, 43.1, 4.6, 2.04, 0.24, 0.03, 2.4, 0.75, 0.24
            Grass hay, 9.1, 29.8, 2.2, 56.3, 7.4, 0.48, 0.24, 0.1, 1.7, 0.33, 0.13
            Wheat straw, 3.8, 38.2, 1.3, 72.1, 5.6, 0.44, 0.07, 0.02, 0.94, 0.12, 0.05
            Beet pulp, 8.1, 17.3, 0.9, 40.5, 10.1, 1.32, 0.09, 0.15, 0.43, 0.55, 0.14
            Soya oil, 0, 0, 99.5, 0, 37.1, 0, 0, 0, 0, 0, 0
            Limestone, 0, 0, 0, 0, 0, 37.8, 0, 0, 0, 0, 0
            Dicalcium phosphate, 0, 0, 0, 0, 0, 23.6, 18.2, 0, 0, 0, 0
            Salt, 0, 0, 0, 0, 0, 0, 0, 38.6, 0, 0, 0
            L-Lysine, 95.4, 0, 0, 0, 16.1, 0, 0, 0, 0, 78.4, 0
            """.lines().toList();

    /** By feed and nutrient, in base units. */
    final Map<String, Map<String, Double>> truth = new LinkedHashMap<>();

    final boolean namesUnits;
    final String text;

    KnownTable(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        namesUnits = random.nextBoolean();
        List<String[]> feeds =
                new ArrayList<>(FEEDS.stream().map(line -> line.split(", ", -1)).toList());
        Collections.shuffle(feeds, new Random(random.nextLong()));
        List<String[]> chosen = feeds.subList(0, random.nextInt(3, feeds.size()));
        chosen.forEach(feed -> truth.put(feed[0], new HashMap<>()));
        boolean comma = random.nextInt(3) == 0;
        int layout = random.nextInt(4);
        List<List<String>> columns = new ArrayList<>();
        for (int n = 0; n < NUTRIENTS.size(); n++) {
            if (n > 0 && random.nextInt(5) == 0) {
                continue;
            }
            Unit unit = Unit.parse(pick(
                    random,
                    NUTRIENTS.get(n).equals("ME")
                            ? List.of("MJ/kg", "kcal/kg", "Mcal/kg", "kcal/lb")
                            : List.of("%", "%", "%", "g/kg", "g/kg", "kg/kg")));
            List<String> column =
                    new ArrayList<>(List.of(pick(random, SPELLINGS.get(n)), namesUnits ? unit.symbol() : ""));
            for (String[] feed : chosen) {
                double base =
                        Double.parseDouble(feed[n + 1]) / (NUTRIENTS.get(n).equals("ME") ? 1 : 100);
                String figure = Words.number(Quantity.ofBase(base, unit).value(), 3);
                boolean unknown = random.nextInt(20) == 0;
                column.add(
                        unknown
                                ? pick(random, List.of("", "NA", "-", "n/a"))
                                : comma ? figure.replace('.', ',') : figure);
                if (!unknown) {
                    truth.get(feed[0])
                            .put(
                                    NUTRIENTS.get(n),
                                    Quantity.of(Double.parseDouble(figure), unit)
                                            .base());
                }
            }
            columns.add(column);
        }
        String form = pick(random, List.of("%s (%s)", "%s, %s", "%s [%s]", "%s_%s"));
        text = rows(layout, chosen.stream().map(feed -> feed[0]).toList(), columns, form).stream()
                .map(row -> String.join(comma ? ";" : "\t", row))
                .collect(Collectors.joining("\n"));
    }

    /** Down, down with a row of units, across, or long. */
    private List<List<String>> rows(int layout, List<String> names, List<List<String>> columns, String form) {
        Function<List<String>, String> header =
                column -> namesUnits ? form.formatted(column.get(0), column.get(1)) : column.get(0);
        List<List<String>> rows = new ArrayList<>();
        if (layout == 2) {
            rows.add(row("Feed", names.stream()));
            columns.forEach(
                    column -> rows.add(row(header.apply(column), column.stream().skip(2))));
        } else if (layout == 3) {
            rows.add(List.of("Feed", "Nutrient", "Value", "Unit"));
            IntStream.range(0, names.size())
                    .forEach(j -> columns.forEach(column ->
                            rows.add(List.of(names.get(j), column.get(0), column.get(j + 2), column.get(1)))));
        } else {
            rows.add(row("Ingredient", columns.stream().map(layout == 0 ? header : column -> column.get(0))));
            if (layout == 1 && namesUnits) {
                rows.add(row("", columns.stream().map(column -> column.get(1))));
            }
            IntStream.range(0, names.size())
                    .forEach(j -> rows.add(row(names.get(j), columns.stream().map(column -> column.get(j + 2)))));
        }
        return rows;
    }

    private static List<String> row(String first, Stream<String> rest) {
        return Stream.concat(Stream.of(first), rest).toList();
    }

    private static String pick(SplittableRandom random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
