package org.ration4j.monogastric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ration4j.quantity.Quantity.grams;
import static org.ration4j.quantity.Quantity.kilograms;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ration4j.feed.Nutrient;
import org.ration4j.internal.DataFile;
import org.ration4j.problem.Animal;
import org.ration4j.problem.RequirementModel;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/** The equations against what the book prints. */
class BookTest {
    private static final Map<String, Essential> PRINTED_AS =
            Map.of("dig_p", Essential.DIGESTIBLE_P, "av_p", Essential.AVAILABLE_P, "linoleic", Essential.LINOLEIC_ACID);

    static List<String> lines() {
        return DataFile.lines(BookTest.class.getResourceAsStream("printed.txt"));
    }

    private static Map<String, String> cell(String line, int place) {
        return Stream.of(line.split(" \\| ", -1)[place].split(" ", -1))
                .map(pair -> pair.split("=", -1))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    }

    private static Animal animal(Map<String, String> given) {
        ToDoubleFunction<String> number = key -> Double.parseDouble(given.get(key));
        if (given.get("species").equals("hen")) {
            return Hen.of(Hen.Strain.WHITE, number.applyAsDouble("weeks"), grams(number.applyAsDouble("egg")))
                    .gain(grams(number.applyAsDouble("g")))
                    .weighing(kilograms(number.applyAsDouble("w")));
        }
        String sex = given.get("sex").toUpperCase(Locale.ROOT);
        boolean high = given.get("performance").equals("high");
        RequirementModel model;
        if (given.get("species").equals("pig")) {
            Pig pig = high ? Pig.of(Pig.Sex.valueOf(sex)).highPerformance() : Pig.of(Pig.Sex.valueOf(sex));
            pig = given.containsKey("temp") ? pig.celsius(number.applyAsDouble("temp")) : pig;
            if (given.containsKey("age")) {
                return pig.aged(number.applyAsDouble("age"));
            }
            model = pig;
        } else {
            Broiler broiler = high
                    ? Broiler.of(Broiler.Sex.valueOf(sex)).highPerformance()
                    : Broiler.of(Broiler.Sex.valueOf(sex));
            Animal aged = (given.containsKey("temp") ? broiler.celsius(number.applyAsDouble("temp")) : broiler)
                    .aged(number.applyAsDouble("age"));
            if (!given.containsKey("w")) {
                return aged;
            }
            model = aged.model();
        }
        return Animal.of(model, kilograms(number.applyAsDouble("w")), kilograms(number.applyAsDouble("g")));
    }

    private static double value(String key, Animal animal, double kcalPerKg) {
        Map<Nutrient, Quantity> needs = ((Monogastric<?>) animal.model()).needs(animal);
        double feed = needs.get(Nutrient.of("ME", Unit.KILOCALORIE)).value() / kcalPerKg;
        String name = key.replace("_pct", "");
        return switch (key) {
            case "w" -> animal.weight().base();
            case "g" -> animal.dailyGain().base();
            case "feed" -> feed;
            default -> {
                Essential essential = PRINTED_AS.containsKey(name)
                        ? PRINTED_AS.get(name)
                        : Essential.valueOf(name.toUpperCase(Locale.ROOT));
                yield needs.get(essential.nutrient()).value() / (key.equals(name) ? 1 : 10 * feed);
            }
        };
    }

    @ParameterizedTest
    @MethodSource("lines")
    void eachPrintedValueComesOutWithinTwoPerCent(String line) {
        Map<String, String> given = cell(line, 1);
        // Tables 5.02 and 2.02 give their feed for these diets.
        double energy =
                Double.parseDouble(given.getOrDefault("e", given.get("species").equals("pig") ? "3350" : "3100"));
        cell(line, 2)
                .forEach((key, printed) -> assertThat(value(key, animal(given), energy))
                        .as(key)
                        .isCloseTo(Double.parseDouble(printed), withinPercentage(2)));
    }

    @Test
    void theSampleIsWhole() {
        assertThat(lines().stream().mapToInt(line -> cell(line, 2).size()).sum())
                .isEqualTo(388);
    }
}
