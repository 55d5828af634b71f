package org.ration4j.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds, for a nutrient that is needed and absent, the name that most likely stands for it. */
public final class Kinship {
    private Kinship() {}

    /** One that has its name among other words; else another kind of energy; else one that is spelt nearly alike and is no other usual nutrient. */
    public static Optional<String> nearest(String needed, Collection<String> names) {
        Optional<UsualNutrient> usual = UsualNutrient.resembling(needed);
        String identity = usual.map(UsualNutrient::name).orElse(UsualNutrient.identity(needed));
        boolean energy = usual.filter(UsualNutrient::isEnergy).isPresent();
        return first(
                        names,
                        name -> words(name)
                                .anyMatch(word -> UsualNutrient.identity(word).equals(identity)))
                .or(() -> first(
                        names,
                        name -> UsualNutrient.resembling(name)
                                .filter(other -> other.name().equals(identity))
                                .isPresent()))
                .or(() -> first(
                        names,
                        name -> energy
                                && words(name)
                                        .anyMatch(word -> UsualNutrient.named(word)
                                                .filter(UsualNutrient::isEnergy)
                                                .isPresent())))
                .or(() -> first(
                        names,
                        name -> (usual.isEmpty() || UsualNutrient.named(name).isEmpty()) && isSpeltLike(name, needed)));
    }

    private static Optional<String> first(Collection<String> names, Predicate<String> test) {
        return names.stream().filter(test).findFirst();
    }

    private static Stream<String> words(String name) {
        return Arrays.stream(name.split("[^\\p{L}\\d]+", -1));
    }

    /** Whether a name may be a misspelling of any of a nutrient's spellings. */
    public static boolean isSpeltLike(String name, String nutrient) {
        return Stream.concat(Stream.of(nutrient), UsualNutrient.spellings(nutrient))
                .anyMatch(spelling -> Words.distance(name, spelling) <= (spelling.length() < 4 ? 1 : 2));
    }
}
