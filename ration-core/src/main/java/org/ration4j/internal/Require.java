package org.ration4j.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** Checks of plain input. Each throws {@link BadInput} with the culprit and the mend. */
public final class Require {
    private Require() {}

    /** The exception for bad input; numbers among the arguments are shown as {@link Words#number} does. */
    public static IllegalArgumentException bad(String message, Object... arguments) {
        Object[] shown = Arrays.stream(arguments)
                .map(argument -> argument instanceof Double number ? Words.number(number) : argument)
                .toArray();
        return new BadInput(String.format(Locale.ROOT, message, shown));
    }

    /** A name that is not blank. */
    public static String name(String name, String ofWhat) {
        if (name.isBlank()) {
            throw bad("The name of %s is blank; give it a name", ofWhat);
        }
        return name;
    }

    /** A finite number above zero. */
    public static void positive(double value, String what, String owner) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw bad("The %s of '%s' is %s; give a finite number above 0", what, owner, value);
        }
    }

    /** A finite number of zero or more. */
    public static void notNegative(double value, String what, String owner) {
        if (!(value >= 0 && Double.isFinite(value))) {
            throw bad("The %s of '%s' is %s; give a finite number of 0 or more", what, owner, value);
        }
    }

    /** Items with a name each of their own. */
    public static <T> void distinct(List<T> items, Function<T, String> name, String plural) {
        // Open addressing: every ration that is returned passes through here, and a HashSet would be a fifth of a
        // re-pricing.
        String[] seen = new String[4 * Integer.highestOneBit(items.size() + 1)];
        for (T item : items) {
            String own = name.apply(item);
            int slot = ((own.hashCode() * 0x9E3779B9) >>> 8) & (seen.length - 1);
            for (; seen[slot] != null; slot = (slot + 1) & (seen.length - 1)) {
                if (seen[slot].equals(own)) {
                    throw bad("Two %s are named '%s'; rename or remove one", plural, own);
                }
            }
            seen[slot] = own;
        }
    }

    /** The item with this name, or else with this id. */
    public static <T> T known(
            String wanted, List<T> items, Function<T, String> name, Function<T, Optional<String>> id, String singular) {
        return items.stream()
                .filter(item -> name.apply(item).equals(wanted))
                .findFirst()
                .or(() -> items.stream()
                        .filter(item -> id.apply(item).filter(wanted::equals).isPresent())
                        .findFirst())
                .orElseGet(() -> known(wanted, items, name, singular));
    }

    /** The item with this name. */
    public static <T> T known(String wanted, List<T> items, Function<T, String> name, String singular) {
        for (T item : items) {
            if (name.apply(item).equals(wanted)) {
                return item;
            }
        }
        throw bad(
                "There is no %s '%s'; %s",
                singular, wanted, Words.suggest(wanted, items.stream().map(name).toList()));
    }
}
