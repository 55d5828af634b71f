package org.ration4j.io.internal.words;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/**
 * A unit as people write it, which may be a multiple of one that the library has: mg/100 g, ppb, oz.
 *
 * @param unit the library's unit
 * @param times what a number is multiplied by to be in that unit
 * @param parts what it is then divided by, which is exact where multiplying is not
 */
public record WrittenUnit(Unit unit, double times, double parts) {
    /** The units of feeding systems. Each is a count of its own. */
    public static final List<String> FEED_UNITS =
            List.of("UFL", "UFV", "UFC", "UEL", "UEB", "UEM", "VEM", "VEVI", "JPM", "JPZ", "EKE", "FU", "SFU");

    private static final Pattern PER_HUNDRED = Pattern.compile("(?i)(.*)/ ?(100|1000) ?g");

    /** A unit that needs no factor. */
    public static WrittenUnit of(Unit unit) {
        return new WrittenUnit(unit, 1, 1);
    }

    /** As {@link Unit#parse}, and also per 100 g, ppb, ‰, UI, lbs, oz and tonnes. */
    public static WrittenUnit parse(String text) {
        String symbol = text.strip();
        Matcher hundred = PER_HUNDRED.matcher(symbol);
        if (hundred.matches()) {
            WrittenUnit perKg = parse(hundred.group(1) + "/kg");
            boolean inPercent =
                    hundred.group(2).equals("100") && hundred.group(1).strip().equalsIgnoreCase("g");
            return inPercent
                    ? of(Unit.PERCENT)
                    : new WrittenUnit(perKg.unit, perKg.times * 1000 / Integer.parseInt(hundred.group(2)), perKg.parts);
        }
        int slash = symbol.indexOf('/');
        if (slash > 0 && slash == symbol.lastIndexOf('/') && slash < symbol.length() - 1) {
            WrittenUnit top = amount(ofAContent(symbol.substring(0, slash).strip()));
            WrittenUnit bottom = amount(symbol.substring(slash + 1).strip());
            return new WrittenUnit(top.unit.per(bottom.unit), bottom.parts, top.parts);
        }
        return switch (symbol.toLowerCase(Locale.ROOT)) {
            case "ppb" -> new WrittenUnit(Unit.parse("mg/kg"), 1, 1000);
            case "‰" -> of(Unit.parse("g/kg"));
            default -> amount(symbol);
        };
    }

    /** Mg is the megagram, but no feed holds tonnes of anything: in a content it is a capitalised mg. */
    public static String ofAContent(String symbol) {
        return symbol.equals("Mg") ? "mg" : symbol;
    }

    private static WrittenUnit amount(String word) {
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "ui", "ie" -> of(Unit.INTERNATIONAL_UNIT);
            case "lbs" -> of(Unit.POUND);
            case "tonne", "tonnes", "metric ton", "metric tons" -> of(Unit.TONNE);
            case "short tons" -> of(Unit.SHORT_TON);
            case "oz" -> new WrittenUnit(Unit.POUND, 1, 16);
            case "ppb" -> of(Unit.MICROGRAM); // So many ppb in each kg.
            case "meq" -> of(Unit.parse("mEq"));
            default ->
                of(Unit.parse(FEED_UNITS.stream()
                        .filter(word::equalsIgnoreCase)
                        .findFirst()
                        .orElse(word)));
        };
    }

    /** Whether it is an amount in 100 g. */
    public boolean isPerHundredGrams() {
        return times == 10;
    }

    /** So many of it. */
    public Quantity quantity(double number) {
        return Quantity.of(number * times / parts, unit);
    }

    /** A spelling that {@link #parse} reads back. */
    @Override
    public String toString() {
        String symbol = unit.symbol();
        if (isPerHundredGrams()) {
            return symbol.replace("/kg", "/100 g");
        }
        return parts == 1000
                ? "ppb"
                : times == 16 ? symbol.replace("/lb", "/oz") : parts == 16 ? symbol.replaceFirst("lb", "oz") : symbol;
    }
}
