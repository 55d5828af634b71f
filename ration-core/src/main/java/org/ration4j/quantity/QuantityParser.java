package org.ration4j.quantity;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ration4j.internal.Require;

/** Reads a number and a unit as people write them. */
final class QuantityParser {
    private static final Pattern QUANTITY =
            Pattern.compile("(?s)\\s*([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)(?![.,\\d]| \\d)\\s*(.*?)\\s*");
    private static final Pattern PER_MULTIPLE = Pattern.compile("(?i)(.*)/ ?(100 ?g|1000 ?g)");

    private QuantityParser() {}

    static Quantity parse(String text) {
        Matcher parts = QUANTITY.matcher(text.replace('\u00A0', ' ').replace('\u202F', ' '));
        if (text.length() > 200 || !parts.matches()) {
            throw Require.bad(
                    "'%s' is not a quantity; write a number and a unit, such as '1250.5 kg', with a decimal point and no thousands separator",
                    text);
        }
        return of(Double.parseDouble(parts.group(1)), parts.group(2));
    }

    private static Quantity of(double value, String unit) {
        Matcher multiple = PER_MULTIPLE.matcher(unit);
        if (multiple.matches()) {
            String amount = multiple.group(1).strip();
            boolean hundred = !multiple.group(2).startsWith("1000");
            return hundred && amount.equalsIgnoreCase("g")
                    ? Quantity.percent(value)
                    : of(hundred ? 10 * value : value, amount + "/kg");
        }
        return switch (unit.toLowerCase(Locale.ROOT)) {
            case "ppb" -> Quantity.of(value / 1000, Unit.MILLIGRAM.per(Unit.KILOGRAM));
            case "‰" -> Quantity.of(value, Unit.GRAM.per(Unit.KILOGRAM));
            // So many ppb in each kg are so many µg.
            default ->
                Quantity.of(
                        value,
                        Unit.parse(unit.replaceFirst("(?i)^ppb(?= ?/)", "µg").replace("/1,000", "/1000")));
        };
    }
}
