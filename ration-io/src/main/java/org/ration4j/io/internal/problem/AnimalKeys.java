package org.ration4j.io.internal.problem;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.ration4j.cattle.DairyCow;
import org.ration4j.cattle.GrowingCattle;
import org.ration4j.cattle.Need;
import org.ration4j.io.internal.words.Vocabulary;
import org.ration4j.problem.Animal;
import org.ration4j.quantity.Unit;

/** The key {@code animal}, and the goals that take their targets from it. */
final class AnimalKeys {
    static final String MODEL = "NRC 2000";

    /** How {@code of} names each need. */
    static final Map<Need, String> NEEDS = Map.of(
            Need.ENERGY,
            "energy",
            Need.PROTEIN,
            "MP",
            Need.CALCIUM,
            "Ca",
            Need.PHOSPHORUS,
            "P",
            Need.DEGRADABLE_PROTEIN,
            "degradable protein",
            Need.EFFECTIVE_FIBRE,
            "effective NDF");

    private static final Map<String, Need> SYNONYMS = Map.of(
            "nel",
            Need.ENERGY,
            "neg",
            Need.ENERGY,
            "energyforgain",
            Need.ENERGY,
            "rdp",
            Need.DEGRADABLE_PROTEIN,
            "pendf",
            Need.EFFECTIVE_FIBRE);

    private AnimalKeys() {}

    static Animal animal(Node node, Optional<Node> programme) {
        Animal animal = node.require("model")
                .oneOf(Map.<String, Supplier<Animal>>of(
                        MODEL,
                        () -> beef(node),
                        CowKeys.MODEL,
                        () -> CowKeys.cow(node).animal(),
                        MonogastricKeys.MODEL,
                        () -> MonogastricKeys.animal(node, programme)))
                .get();
        return node.apply(animal, "practice", PracticeKeys::read);
    }

    private static Animal beef(Node node) {
        node.with(
                "model",
                "sex",
                "age",
                "weight",
                "finish-weight",
                "gain",
                "breed",
                "reference-weight",
                "body-condition",
                "celsius",
                "intake-factor",
                "effective-fibre",
                "practice");
        return node.make(() -> {
            GrowingCattle cattle = GrowingCattle.of(
                    node.require("sex").oneOf(GrowingCattle.Sex.class),
                    node.require("age").oneOf(GrowingCattle.Age.class),
                    Amounts.plain(node.require("finish-weight"), Unit.KILOGRAM));
            cattle = node.apply(cattle, "breed", (it, breed) -> it.breed(breed.oneOf(GrowingCattle.Breed.class)));
            cattle = node.apply(
                    cattle,
                    "reference-weight",
                    (it, weight) -> it.referenceWeight(Amounts.plain(weight, Unit.KILOGRAM)));
            cattle = node.apply(cattle, "body-condition", (it, score) -> it.bodyCondition(score.number()));
            cattle = node.apply(cattle, "celsius", (it, degrees) -> it.celsius(degrees.number()));
            cattle = node.apply(cattle, "intake-factor", (it, factor) -> it.intakeFactor(factor.number()));
            cattle = node.apply(
                    cattle, "effective-fibre", (it, share) -> it.effectiveFibre(Amounts.plain(share, Unit.ONE)));
            return Animal.of(
                    cattle, Amounts.plain(node.require("weight"), Unit.KILOGRAM), Amounts.daily(node.require("gain")));
        });
    }

    /** The need that a goal without a target is on, if it is on one. */
    static Optional<Need> need(Node goal) {
        return goal.get("of")
                .filter(of -> of.isText()
                        && goal.get("target").isEmpty()
                        && goal.get("per").isEmpty())
                .map(of -> Vocabulary.key(Vocabulary.USUAL.nameOf(of.text()).orElse(of.text())))
                .flatMap(key -> Arrays.stream(Need.values())
                        .filter(need -> Vocabulary.key(Objects.requireNonNull(NEEDS.get(need)))
                                .equals(key))
                        .findFirst()
                        .or(() -> Optional.ofNullable(SYNONYMS.get(key))));
    }

    static boolean hasAims(Animal animal) {
        return animal.model() instanceof DairyCow || animal.model() instanceof GrowingCattle;
    }

    static Animal withAim(Animal animal, Need need, Need.Aim aim) {
        Animal aimed = animal.model() instanceof DairyCow cow
                ? cow.withAim(need, aim).animal()
                : Animal.of(((GrowingCattle) animal.model()).withAim(need, aim), animal.weight(), animal.dailyGain());
        return aimed.practice(animal.practice());
    }
}
