package org.ration4j.internal;

import java.util.regex.Pattern;

/** The mend for a unit that does not fit. It never repeats the number, which in another unit would be another amount. */
public final class UnitHint {
    private static final Pattern TON = Pattern.compile("(?i)(^|/)tons?($|/)");
    private static final Pattern LITRE = Pattern.compile("(?i)(^|/)(m?l|lit(re|er)s?)($|/)");

    private UnitHint() {}

    /** For the symbols of the unit that was given and of one that would do. */
    public static String mend(String given, String fitting) {
        if (TON.matcher(given).find()) {
            return "a ton may be metric (1,000 kg) or short (2,000 lb), so write '"
                    + TON.matcher(given).replaceAll("$1t$2") + "' or '"
                    + TON.matcher(given).replaceAll("$1short ton$2") + "'";
        }
        return "convert it to a unit such as " + fitting
                + (LITRE.matcher(given).find()
                        ? ", as only a file's water, with a dry matter of 0 %, may be in litres"
                        : "");
    }
}
