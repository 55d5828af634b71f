package org.ration4j.internal.message;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormatSymbols;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.ration4j.internal.Template;
import org.ration4j.internal.Words;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/**
 * Puts facts into one language, with its numbers and units.
 *
 * @param locale the language; the root locale is English without separators in thousands
 * @param words its bundle; a key that it lacks is taken from the English one
 * @param us whether masses are in lb and energy in Mcal
 * @param currency what money is called
 */
public record Wording(Locale locale, ResourceBundle words, boolean us, String currency) {
    /** What the API's own sentences are in. */
    public static final Wording PLAIN = new Wording(Locale.ROOT, Catalogue.ENGLISH, false, Unit.MONEY.symbol());

    private static final int DIGITS = 6;

    private static final Map<Locale, DecimalFormatSymbols> SYMBOLS = new ConcurrentHashMap<>();

    /** With money called this. */
    public Wording withCurrency(String label) {
        return new Wording(locale, words, us, label);
    }

    /** A message of this key. */
    public String say(String key, Object first, Object... more) {
        return say(Message.of(
                key, Stream.concat(Stream.of(first), Arrays.stream(more)).toArray()));
    }

    /** A message without values. */
    public String word(String key) {
        String own = words.containsKey(key) ? key : Catalogue.RELEASED_KEYS.getOrDefault(key, key);
        return words.containsKey(own) ? words.getString(own) : Catalogue.ENGLISH.getString(key);
    }

    /** Any value of a message; a text stays as it is. */
    public String say(Object value) {
        if (value instanceof Message message) {
            Map<String, String> places = new HashMap<>();
            message.values().forEach((place, each) -> places.put(place, say(each)));
            return Template.fill(word(message.key()), places);
        } else if (value instanceof List<?> items) {
            int last = items.size() - 1;
            return last < 1
                    ? say(new Message.Joined("", items))
                    : say("list.and", new Message.Joined(", ", items.subList(0, last)), items.get(last));
        } else if (value instanceof Message.Joined joined) {
            return joined.items().stream().map(this::say).collect(joining(joined.separator()));
        } else if (value instanceof Label label) {
            return say(label.words());
        } else if (value instanceof Message.Rounded rounded) {
            return rounded(rounded);
        } else if (value instanceof Quantity quantity) {
            return rounded(new Message.Rounded(
                    quantity, unit(quantity.unit()).equals(quantity.unit()) ? DIGITS : 4, RoundingMode.HALF_UP));
        }
        return value instanceof Number number
                ? localised(Words.number(number.doubleValue(), number instanceof Double ? DIGITS : 0))
                : value.toString();
    }

    /** To three more digits first, so that 6.40000006 is the 6.4 that it stands for. */
    private String rounded(Message.Rounded rounded) {
        Unit unit = unit(rounded.quantity().unit());
        double value = rounded.quantity().in(unit);
        double near = Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .round(new MathContext(rounded.digits() + 3))
                        .round(new MathContext(rounded.digits(), rounded.mode()))
                        .doubleValue()
                : value;
        return (localised(Words.number(near, rounded.digits())) + " " + symbol(unit)).strip();
    }

    /** The name of a measure, limit or goal, in this language if Ration4j gave it. */
    public String name(Object named) {
        return say(Label.of(named));
    }

    /** With so many decimals. */
    public String number(double value, int decimals) {
        return localised(
                Math.abs(value) < 1e12
                        ? BigDecimal.valueOf(value)
                                .setScale(decimals, RoundingMode.HALF_UP)
                                .toPlainString()
                        : Words.number(value, 4));
    }

    /** The sign between a number's whole part and its decimals. */
    private char decimalSign() {
        return SYMBOLS.computeIfAbsent(locale, DecimalFormatSymbols::getInstance)
                .getDecimalSeparator();
    }

    private String localised(String plain) {
        if (locale.equals(Locale.ROOT)) {
            return plain;
        }
        StringBuilder number = new StringBuilder(plain.replace('.', decimalSign()));
        int start = plain.startsWith("-") ? 1 : 0;
        int end = start;
        while (end < plain.length() && Character.isDigit(plain.charAt(end))) {
            end++;
        }
        for (int at = end - 3; at > start; at -= 3) {
            number.insert(
                    at,
                    SYMBOLS.computeIfAbsent(locale, DecimalFormatSymbols::getInstance)
                            .getGroupingSeparator());
        }
        return number.toString();
    }

    /** The unit in which to show what is in this one. Grams and parts of a kg stay, as American nutritionists use them too. */
    public Unit unit(Unit given) {
        return !us
                ? given
                : switch (given.symbol()) {
                    case "kg" -> Unit.POUND;
                    case "t" -> Unit.SHORT_TON;
                    case "MJ" -> Unit.MEGACALORIE;
                    case "MJ/kg", "Mcal/kg" -> Unit.MEGACALORIE.per(Unit.POUND);
                    case "kcal/kg" -> Unit.KILOCALORIE.per(Unit.POUND);
                    case "IU/kg" -> Unit.INTERNATIONAL_UNIT.per(Unit.POUND);
                    case "¤/kg" -> Unit.MONEY.per(Unit.POUND);
                    case "¤/MJ" -> Unit.MONEY.per(Unit.MEGACALORIE);
                    default -> given;
                };
    }

    /** A unit's symbol, with money in the currency. */
    public String symbol(Unit unit) {
        return unit.symbol()
                .replace(Unit.SHORT_TON.symbol(), word("unit.short-ton"))
                .replace(Unit.MONEY.symbol(), currency);
    }
}
