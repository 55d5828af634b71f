package org.ration4j.internal;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/**
 * A unit as people write it, which may be a multiple of a {@link Unit}: mg/100 g, ppb.
 *
 * @param unit the library's unit
 * @param times what a number is multiplied by to be in that unit
 * @param parts what it is then divided by, which is exact where multiplying is not
 */
public record WrittenUnit(Unit unit, double times, double parts) {
    private static final Pattern PER_HUNDRED = Pattern.compile("(?i)(.*)/ ?(100|1000) ?g");

    /** A unit that needs no factor. */
    public static WrittenUnit of(Unit unit) {
        return new WrittenUnit(unit, 1, 1);
    }

    /** As {@link Unit#parse}, and also per 100 g, ppb and ‰. */
    public static WrittenUnit parse(String text) {
        String symbol = text.strip();
        Matcher hundred = PER_HUNDRED.matcher(symbol);
        if (hundred.matches()) {
            Unit perKg = parse(hundred.group(1) + "/kg").unit;
            boolean inPercent =
                    hundred.group(2).equals("100") && hundred.group(1).strip().equalsIgnoreCase("g");
            return inPercent
                    ? of(Unit.PERCENT)
                    : new WrittenUnit(perKg, 1000.0 / Integer.parseInt(hundred.group(2)), 1);
        }
        return switch (symbol.toLowerCase(Locale.ROOT)) {
            case "ppb" -> new WrittenUnit(Unit.MILLIGRAM.per(Unit.KILOGRAM), 1, 1000);
            case "‰" -> of(Unit.GRAM.per(Unit.KILOGRAM));
            // So many ppb in each kg are so many µg.
            default -> of(Unit.parse(symbol.replaceFirst("(?i)^ppb(?= ?/)", "µg")));
        };
    }

    /** Mg is the megagram, but no feed holds tonnes of anything: in a content it is a capitalised mg. */
    public static String ofAContent(String symbol) {
        return symbol.equals("Mg") ? "mg" : symbol;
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
        return isPerHundredGrams() ? unit.symbol().replace("/kg", "/100 g") : parts == 1000 ? "ppb" : unit.symbol();
    }
}
