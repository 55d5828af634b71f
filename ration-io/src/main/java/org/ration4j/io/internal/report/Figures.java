package org.ration4j.io.internal.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.Stream;
import org.ration4j.feed.Feed;
import org.ration4j.internal.Tolerances;
import org.ration4j.internal.message.Wording;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/** Figures as people write them, in one language and system of units. */
record Figures(Wording words) {
    private static final int SIGNIFICANT = 4;
    private static final int OUNCES = 16;

    /** From so many kg on, a mass is in tonnes. */
    private static final double MANY = 10_000;

    /** Enough places for so many significant digits, so that a trace never shows as zero. */
    private static int places(double value, int digits) {
        return value == 0 || !Double.isFinite(value)
                ? 0
                : Math.max(
                        0,
                        Math.min(
                                12,
                                digits - 1 - (int) Math.floor(Math.log10(Math.abs(value) * (1 + Tolerances.ZERO)))));
    }

    Figure fixed(double value, int decimals) {
        return new Figure(
                value,
                decimals,
                "",
                Double.isFinite(value) ? words.number(value, decimals) : words.word("binds.no-end"),
                decimals == 0 ? 0 : decimals + 1);
    }

    /** What is left of a sum that cancels counts as zero. */
    Figure of(double value) {
        return Math.abs(value) < Tolerances.ZERO / 10 ? fixed(0, 0) : fixed(value, places(value, SIGNIFICANT));
    }

    /** In the unit that {@link #labelled} names for this one. */
    Figure of(Quantity quantity, Unit unit) {
        return of(quantity.in(words.unit(unit)));
    }

    Figure money(double value) {
        return fixed(value, Math.max(2, of(value).decimals()));
    }

    /** A fraction in per cent, to one place. */
    Figure percent(double fraction) {
        return fixed(100 * fraction, 1);
    }

    /** A supply in whole per cent of a need. */
    Figure ofNeed(Quantity supply, Quantity need) {
        return fixed(100 * supply.base() / need.base(), 0);
    }

    private Figure with(Figure number, double shown, int decimals, String symbol, String spreadsheetUnit) {
        int kept = Math.abs(shown) < 1e12
                ? Math.max(
                        0,
                        BigDecimal.valueOf(shown)
                                .setScale(decimals, RoundingMode.HALF_UP)
                                .stripTrailingZeros()
                                .scale())
                : 0;
        String suffix = symbol.isEmpty() ? "" : " " + symbol;
        return new Figure(
                number.value(),
                number.decimals(),
                spreadsheetUnit,
                words.number(shown, kept) + suffix,
                (kept == 0 ? 0 : kept + 1) + suffix.length());
    }

    /** With its unit beside it. */
    Figure withUnit(Quantity quantity) {
        Unit unit = words.unit(quantity.unit());
        Figure number = of(quantity.in(unit));
        return with(
                number,
                number.decimals() == 0 ? Math.rint(number.value()) : number.value(),
                number.decimals(),
                words.symbol(unit),
                words.symbol(unit));
    }

    Figure withCurrency(double value) {
        Figure number = money(value);
        String suffix = words.currency().isEmpty() ? "" : " " + words.currency();
        return new Figure(
                value, number.decimals(), words.currency(), number.text() + suffix, number.tail() + suffix.length());
    }

    /** A mass of feed: 69 g, 8.64 kg or 216 t; 2.4 oz or 101.1 lb. A spreadsheet has it in kg or lb. */
    Figure mass(double kilograms) {
        Unit main = words.unit(Unit.KILOGRAM);
        Quantity mass = Quantity.kilograms(kilograms);
        Figure number = of(mass, main);
        double size = Math.abs(number.value());
        if (size >= 1 || size == 0) {
            Unit unit = Math.abs(kilograms) >= MANY ? words.unit(Unit.TONNE) : main;
            return with(
                    number,
                    mass.in(unit),
                    Math.max(1, Math.min(2, places(mass.in(unit), SIGNIFICANT))),
                    words.symbol(unit),
                    main.symbol());
        }
        boolean ounces = words.us() && size * OUNCES >= 0.1;
        Unit small = Math.abs(kilograms) < 1e-4 ? Unit.MILLIGRAM : Unit.GRAM;
        double shown = ounces ? number.value() * OUNCES : mass.in(small);
        return with(number, shown, places(shown, ounces ? 3 : 2), ounces ? "oz" : small.symbol(), main.symbol());
    }

    /** A mass in kg or lb to two places, however small, so that a column of them lines up. */
    Figure inKilograms(double kilograms) {
        Unit unit = words.unit(Unit.KILOGRAM);
        Figure number = fixed(Quantity.kilograms(kilograms).in(unit), 2);
        String suffix = " " + unit.symbol();
        return new Figure(number.value(), 2, unit.symbol(), number.text() + suffix, number.tail() + suffix.length());
    }

    /** A label and its unit, as in "Cost, EUR". */
    String labelled(String label, Unit unit) {
        String symbol = words.symbol(words.unit(unit));
        return symbol.isEmpty() ? label : label + ", " + symbol;
    }

    /** The kg for which a feed's price is shown: as it was given, if that is known. */
    double quotedKilograms(Feed feed) {
        return feed.quotedPer()
                .orElse(Quantity.of(1, words.us() ? Unit.SHORT_TON : Unit.KILOGRAM))
                .base();
    }

    /** Such as "EUR/t" or "EUR/25 kg". */
    String priceUnit(Feed feed) {
        double kilograms = quotedKilograms(feed);
        return words.currency() + "/"
                + Stream.of(Unit.KILOGRAM, Unit.TONNE, Unit.POUND, Unit.SHORT_TON, Unit.parse("cwt"))
                        .filter(unit -> Math.abs(Quantity.of(1, unit).base() / kilograms - 1) < Tolerances.EVALUATION)
                        .map(words::symbol)
                        .findFirst()
                        .orElseGet(() -> words.say(Quantity.kilograms(kilograms)));
    }
}
