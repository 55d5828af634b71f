package org.ration4j.io.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ration4j.feed.Ration;
import org.ration4j.io.internal.source.Fault;
import org.ration4j.io.internal.table.Table;
import org.ration4j.monogastric.Broiler;
import org.ration4j.monogastric.Hen;
import org.ration4j.monogastric.Monogastric;
import org.ration4j.monogastric.Pig;
import org.ration4j.monogastric.Programme;
import org.ration4j.problem.Animal;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/** The key {@code animal} for a pig, broiler or hen, read and written; and the key {@code programme}. */
final class MonogastricKeys {
    static final String MODEL = "Brazilian Tables 2024";

    private static final Unit KCAL_PER_KG = Unit.KILOCALORIE.per(Unit.KILOGRAM);
    private static final Map<String, Boolean> IS_HIGH = Map.of("high", true, "standard", false);
    private static final int WEEK = 7;

    /** A given ration of more than so many days' feed is a formula. */
    private static final double DAYS_OF_A_BATCH = 3;

    private MonogastricKeys() {}

    private static Node with(Node animal, String... own) {
        return animal.with(Stream.concat(
                        Stream.of(own),
                        Stream.of("model", "species", "age", "weight", "gain", "energy", "digestibility", "practice"))
                .toArray(String[]::new));
    }

    /** A programme gives the age. */
    static Animal animal(Node node, Optional<Node> programme) {
        Function<Node, Animal> read = node.require("species")
                .oneOf(Map.<String, Function<Node, Animal>>of(
                        "pig",
                        own -> pig(own, programme),
                        "broiler",
                        own -> broiler(own, programme),
                        "hen",
                        MonogastricKeys::hen));
        return node.make(() -> read.apply(node));
    }

    private static Animal pig(Node node, Optional<Node> programme) {
        Pig pig = options(
                with(node, "sex", "performance", "celsius"),
                Pig.of(node.require("sex").oneOf(Pig.Sex.class)));
        pig = node.apply(pig, "performance", (it, level) -> level.oneOf(IS_HIGH) ? it.highPerformance() : it);
        pig = node.apply(pig, "celsius", (it, degrees) -> it.celsius(degrees.number()));
        OptionalDouble age = age(node, programme);
        if (age.isEmpty()
                && Stream.of("weight", "gain").anyMatch(key -> node.get(key).isEmpty())) {
            throw node.fault("give the pig's 'weight' and 'gain', or its 'age'");
        }
        return age.isPresent()
                ? weighed(node, pig.aged(age.getAsDouble()))
                : pig.weighing(
                        Amounts.plain(node.require("weight"), Unit.KILOGRAM), Amounts.daily(node.require("gain")));
    }

    private static Animal broiler(Node node, Optional<Node> programme) {
        Broiler broiler = options(
                with(node, "sex", "performance", "celsius"),
                Broiler.of(node.require("sex").oneOf(Broiler.Sex.class)));
        broiler = node.apply(broiler, "performance", (it, level) -> level.oneOf(IS_HIGH) ? it.highPerformance() : it);
        broiler = node.apply(broiler, "celsius", (it, degrees) -> it.celsius(degrees.number()));
        return weighed(node, broiler.aged(age(node, programme).orElseGet(() -> days(node.require("age")))));
    }

    private static Animal hen(Node node) {
        Node age = with(node, "strain", "egg-mass").require("age");
        Hen hen = Hen.of(
                node.require("strain").oneOf(Hen.Strain.class),
                Amounts.Written.of(age).unit().isEmpty() ? age.number() : days(age) / WEEK,
                Amounts.daily(node.require("egg-mass")));
        return options(node, node.apply(hen, "gain", (it, gain) -> it.gain(Amounts.daily(gain))))
                .weighing(Amounts.plain(node.require("weight"), Unit.KILOGRAM));
    }

    /** A weight and a gain go before those of the curve. */
    private static Animal weighed(Node node, Animal onTheCurve) {
        return Animal.of(
                onTheCurve.model(),
                node.get("weight")
                        .map(weight -> Amounts.plain(weight, Unit.KILOGRAM))
                        .orElse(onTheCurve.weight()),
                node.get("gain").map(Amounts::daily).orElse(onTheCurve.dailyGain()));
    }

    private static <T extends Monogastric<T>> T options(Node node, T model) {
        T digesting =
                node.apply(model, "digestibility", (it, share) -> it.digestibility(Amounts.plain(share, Unit.ONE)));
        return node.apply(digesting, "energy", (it, energy) -> {
            List<Node> ends = energy.isMap()
                    ? List.of(energy.with("min", "max").require("min"), energy.require("max"))
                    : energy.oneOrMore();
            if (ends.isEmpty() || ends.size() > 2) {
                throw energy.fault("give one energy, such as '3200 kcal/kg', or a range as {min, max}");
            }
            return it.energy(Amounts.plain(ends.get(0), Unit.ONE), Amounts.plain(ends.get(ends.size() - 1), Unit.ONE));
        });
    }

    /** In a programme any age will do that its phases allow, as each has its own. */
    private static OptionalDouble age(Node animal, Optional<Node> programme) {
        if (programme.isEmpty()) {
            return animal.get("age").stream().mapToDouble(MonogastricKeys::days).findFirst();
        }
        Stream.of("age", "weight", "gain")
                .flatMap(key -> animal.get(key).stream())
                .forEach(own -> {
                    throw own.fault("in a 'programme' the age, weight and gain follow the book's curve; remove this");
                });
        return OptionalDouble.of(
                (days(programme.get().require("from")) + days(programme.get().require("to"))) / 2);
    }

    /** A bare number is in days. */
    private static double days(Node node) {
        Amounts.Written age = Amounts.Written.of(node);
        if (!age.unit().matches("(?i)|d|days?|wk?|weeks?")) {
            throw node.fault(Fault.quote(node.text()) + " is no age; write it as in '22 days' or '40 weeks'");
        }
        return age.unit().matches("(?i)w.*") ? WEEK * age.value() : age.value();
    }

    private static int wholeDays(Node node) {
        if (days(node) != (int) days(node)) {
            throw node.fault("a phase begins and ends on a whole day");
        }
        return (int) days(node);
    }

    static Plan programme(Node node, RationProblem problem) {
        int from = wholeDays(node.with("from", "to", "phases", "head").require("from"));
        int to = wholeDays(node.require("to"));
        int head = node.get("head").map(Node::wholeNumber).orElse(1);
        if (node.get("phases").isEmpty()) {
            return Programme.of(problem, head, from, to);
        }
        List<Integer> ages = new ArrayList<>(List.of(from));
        node.items("phases").forEach(end -> ages.add(wholeDays(end)));
        if (ages.get(ages.size() - 1) != to) {
            ages.add(to);
        }
        return Programme.of(problem, head, ages);
    }

    /** Empty for any other model. */
    static Optional<Fields> write(Animal animal) {
        if (!(animal.model() instanceof Monogastric<?> model)) {
            return Optional.empty();
        }
        Fields fields = new Fields().put("model", MODEL);
        if (model instanceof Pig pig) {
            grower(
                    fields.put("species", "pig").put("sex", pig.sex()),
                    pig.isHighPerformance(),
                    pig.celsius(),
                    pig.age());
        } else if (model instanceof Broiler broiler) {
            grower(
                    fields.put("species", "broiler").put("sex", broiler.sex()),
                    broiler.isHighPerformance(),
                    broiler.celsius(),
                    broiler.age());
        } else if (model instanceof Hen hen) {
            fields.put("species", "hen")
                    .put("strain", hen.strain())
                    .put("age", hen.weeks())
                    .put("egg-mass", hen.eggMass());
        }
        return Optional.of(fields.put("weight", animal.weight())
                .put("gain", model instanceof Hen hen ? hen.gain() : animal.dailyGain())
                .put(
                        "energy",
                        model.energy()
                                .map(kcal -> new Fields()
                                        .put("min", Quantity.of(kcal.from(), KCAL_PER_KG))
                                        .put("max", Quantity.of(kcal.to(), KCAL_PER_KG))))
                .put("digestibility", model.digestibility()));
    }

    private static void grower(Fields fields, boolean isHigh, OptionalDouble celsius, OptionalDouble days) {
        fields.put("age", days.stream().boxed().findFirst())
                .unless("standard", "performance", isHigh ? "high" : "standard")
                .put("celsius", celsius.stream().boxed().findFirst());
    }

    /**
     * A given ration as it is judged. Shares are as fed. A formula in shares, or for a batch, is taken in the amount that the animal
     * eats of it.
     */
    static Ration given(Node amounts, Table table, Monogastric<?> model, RationProblem problem) {
        boolean inShares = RationKeys.hasShares(amounts);
        Ration ration =
                inShares ? RationKeys.formula(amounts, table) : RationKeys.read(amounts, table, Optional.empty());
        return amounts.make(() -> {
            Ration eaten = model.asEaten(problem, ration);
            boolean isOfADay = !inShares
                    && problem.diet().orElseThrow().dailyRations() == 1
                    && massOf(ration) <= DAYS_OF_A_BATCH * massOf(eaten);
            return isOfADay ? ration : eaten;
        });
    }

    private static double massOf(Ration ration) {
        return Arrays.stream(ration.kilograms()).sum();
    }
}
