package org.ration4j.io.internal.words;

import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/**
 * A unit as {@link Quantity#parse} knows it, which may be a multiple of a {@link Unit}: mg/100 g, ppb.
 *
 * @param unit the library's unit
 * @param times how many of that it is
 */
public record WrittenUnit(Unit unit, double times) {

    /** A unit that needs no factor. */
    public static WrittenUnit of(Unit unit) {
        return new WrittenUnit(unit, 1);
    }

    /** From its symbol. */
    public static WrittenUnit parse(String text) {
        // A symbol that begins like a number would be read as part of that.
        Quantity one =
                text.matches("(?s)\\s*[\\d.,].*") ? Quantity.of(1, Unit.parse(text)) : Quantity.parse("1 " + text);
        return new WrittenUnit(one.unit(), one.value());
    }

    /** Mg is the megagram, but no feed holds tonnes of anything: in a content it is a capitalised mg. */
    public static String ofAContent(String symbol) {
        return symbol.equals("Mg") ? "mg" : symbol;
    }

    /** Whether it is an amount in 100 g. */
    public boolean isPerHundredGrams() {
        return times == 10;
    }

    /** So many of it. Dividing by 1,000 is exact where multiplying by 0.001 is not. */
    public Quantity quantity(double number) {
        return Quantity.of(times < 1 ? number / Math.rint(1 / times) : number * times, unit);
    }

    /** A spelling that {@link #parse} reads back. */
    @Override
    public String toString() {
        return isPerHundredGrams() ? unit.symbol().replace("/kg", "/100 g") : times < 1 ? "ppb" : unit.symbol();
    }
}
