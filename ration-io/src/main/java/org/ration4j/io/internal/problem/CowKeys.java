package org.ration4j.io.internal.problem;

import static org.ration4j.quantity.Quantity.kilograms;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ration4j.cattle.DairyCow;
import org.ration4j.cattle.Guard;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Nutrient;
import org.ration4j.io.internal.words.Vocabulary;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/** The key {@code animal} for a dairy cow, read and written. */
final class CowKeys {
    static final String MODEL = "NASEM 2021";

    private static final List<Measure> MEASURES =
            List.of(DairyCow.methane(), DairyCow.excretedNitrogen(), DairyCow.excretedPhosphorus(), DairyCow.dcad());
    private static final Unit DCAD = DairyCow.dcad().unit().per(Unit.KILOGRAM);

    private CowKeys() {}

    /** The measure of a cow that a word stands for. */
    static Optional<Measure> measure(String word) {
        return MEASURES.stream()
                .filter(measure -> Vocabulary.key(measure.name()).equals(Vocabulary.key(word)))
                .findFirst();
    }

    /** The word for a nutrient that only the model supplies. */
    static Optional<String> wordFor(Nutrient nutrient) {
        return MEASURES.stream()
                .filter(measure ->
                        measure.terms().get(0).nutrient().orElseThrow().equals(nutrient))
                .map(Measure::name)
                .findFirst();
    }

    static DairyCow cow(Node node) {
        node.with(
                "model",
                "weight",
                "mature-weight",
                "parity",
                "body-condition",
                "milk",
                "milk-fat",
                "milk-protein",
                "milk-lactose",
                "days-in-milk",
                "days-pregnant",
                "calf-weight",
                "frame-gain",
                "reserve-gain",
                "walk-km",
                "climb-m",
                "grazing",
                "most-incomplete",
                "intake",
                "also",
                "milk-price",
                "guards",
                "practice");
        return node.make(() -> {
            DairyCow cow = node.get("milk")
                            .filter(milk -> Amounts.daily(milk).value() != 0)
                            .isPresent()
                    ? lactating(node)
                    : dry(node);
            cow = node.apply(
                    cow, "mature-weight", (it, weight) -> it.matureWeight(Amounts.plain(weight, Unit.KILOGRAM)));
            cow = node.apply(cow, "parity", (it, parity) -> it.parity(parity.number()));
            cow = node.apply(cow, "body-condition", (it, score) -> it.bodyCondition(score.number()));
            cow = node.apply(cow, "milk-lactose", (it, share) -> it.milkLactose(Amounts.plain(share, Unit.PERCENT)));
            cow = node.apply(cow, "days-pregnant", (it, days) -> it.daysPregnant(days.wholeNumber()));
            cow = node.apply(cow, "calf-weight", (it, weight) -> it.calfWeight(Amounts.plain(weight, Unit.KILOGRAM)));
            cow = node.apply(cow, "frame-gain", (it, gain) -> it.frameGain(Amounts.daily(gain)));
            cow = node.apply(cow, "reserve-gain", (it, gain) -> it.reserveGain(Amounts.daily(gain)));
            cow = node.apply(cow, "walk-km", (it, km) -> it.walkKm(km.number()));
            cow = node.apply(cow, "climb-m", (it, metres) -> it.climbM(metres.number()));
            cow = node.apply(cow, "grazing", (it, grazes) -> grazes.isTrue() ? it.grazing() : it);
            cow = node.apply(cow, "most-incomplete", (it, share) -> it.mostIncomplete(Amounts.plain(share, Unit.ONE)));
            cow = node.apply(cow, "intake", (it, eaten) -> it.intake(Amounts.dryMatter(eaten)));
            cow = node.apply(cow, "milk-price", (it, price) -> it.milkPrice(price.number()));
            for (Node also : node.items("also")) {
                cow = cow.also(also.oneOf(DairyCow.Also.class));
            }
            return node.apply(cow, "guards", CowKeys::guarded);
        });
    }

    private static DairyCow lactating(Node node) {
        return DairyCow.lactating(
                Amounts.plain(node.require("weight"), Unit.KILOGRAM),
                Amounts.daily(node.require("milk")),
                Amounts.plain(node.require("milk-fat"), Unit.PERCENT),
                Amounts.plain(node.require("milk-protein"), Unit.PERCENT),
                node.require("days-in-milk").wholeNumber());
    }

    private static DairyCow dry(Node node) {
        Stream.of("milk-fat", "milk-protein", "days-in-milk")
                .flatMap(key -> node.get(key).stream())
                .filter(value -> Amounts.plain(value, Unit.ONE).value() != 0)
                .forEach(value -> {
                    throw value.fault("a cow without 'milk' is dry; give her milk, or leave this out");
                });
        return DairyCow.dry(
                Amounts.plain(node.require("weight"), Unit.KILOGRAM),
                node.get("days-pregnant")
                        .orElseThrow(() -> node.fault("give the cow's 'milk', or 'days-pregnant' if she is dry"))
                        .wholeNumber());
    }

    private static DairyCow guarded(DairyCow given, Node guards) {
        DairyCow cow = given;
        for (Map.Entry<Node, Node> entry : guards.entries().entrySet()) {
            Guard guard = entry.getKey().oneOf(Guard.class);
            Node level = entry.getValue();
            DairyCow before = cow;
            cow = level.make(() -> level.text().equalsIgnoreCase("none")
                    ? before.without(guard)
                    : before.withGuard(guard, Amounts.plain(level, guard == Guard.MOST_DCAD ? DCAD : Unit.PERCENT)));
        }
        return cow;
    }

    static Fields write(DairyCow cow) {
        Fields guards = new Fields();
        cow.guards().forEach((guard, level) -> guards.put(guard.toString(), level));
        cow.unguarded().forEach(guard -> guards.put(guard.toString(), "none"));
        Fields fields = new Fields().put("model", MODEL).put("weight", cow.weight());
        if (!cow.isDry()) {
            fields.put("milk", cow.milk())
                    .put("milk-fat", cow.milkFat())
                    .put("milk-protein", cow.milkProtein())
                    .put("milk-lactose", cow.milkLactose())
                    .put("days-in-milk", cow.daysInMilk());
        }
        return fields.put("mature-weight", cow.matureWeight())
                .put("parity", cow.parity())
                .put("body-condition", cow.bodyCondition())
                .unless(0, "days-pregnant", cow.daysPregnant())
                .put("calf-weight", cow.calfWeight())
                .unless(kilograms(0), "frame-gain", cow.frameGain())
                .unless(kilograms(0), "reserve-gain", cow.reserveGain())
                .unless(0.0, "walk-km", cow.walkKm())
                .unless(0.0, "climb-m", cow.climbM())
                .unless(false, "grazing", cow.isGrazing())
                .unless(Quantity.percent(25), "most-incomplete", cow.mostIncomplete())
                .put("intake", cow.intake())
                .put("milk-price", cow.milkPrice().stream().boxed().findFirst())
                .put("also", List.copyOf(cow.also()))
                .put("guards", guards);
    }
}
