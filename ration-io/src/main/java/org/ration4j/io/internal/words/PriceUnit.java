package org.ration4j.io.internal.words;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ration4j.feed.Basis;
import org.ration4j.feed.Feed;
import org.ration4j.internal.KnownUnit;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/**
 * The unit of a price.
 *
 * @param currency as it was written; empty if it was not
 * @param kilograms the mass that the price is for
 * @param basis whether that mass is dry matter
 */
public record PriceUnit(String currency, double kilograms, Basis basis) {

    private static final String MASSES = "(?-i:Mg)|" + String.join("|", KnownUnit.spellings(KnownUnit.Use.PRICE));
    private static final Pattern PER_MASS =
            Pattern.compile("(?i)(.*?)/(\\d{1,4}(?:\\.\\d+)?)? ?(" + MASSES + ")(?!\\p{L})(.*)");
    private static final Pattern TON = Pattern.compile("(?i)(/|\\bper )\\s*tons?(?!\\p{L})");
    private static final Pattern RATE =
            Pattern.compile("(?i)([\\p{L}\\p{Sc}.]+)/\\d* ?(?:" + MASSES + "|tons?)(?!\\p{L})");

    private static final Set<String> HAVE_CENTS = Set.of("eur", "usd", "cad", "aud", "nzd");

    /** From "€/t", "$/cwt DM" or "EUR"; empty if it names a mass that is not clear, such as "ton" or "bag". */
    public static Optional<PriceUnit> parse(String text) {
        String plain = Spelling.plain(" " + text.replaceAll("[()\\[\\],:]", " "));
        Matcher unit = PER_MASS.matcher(plain);
        if (!unit.matches()) {
            String currency = plain.replaceFirst("(?i)^in ", "");
            return Lexicon.currency(currency).isPresent()
                            || currency.matches("(?i)(?!ton|bag|kg|cwt|lb|t$|DM)[\\p{L}\\p{Sc}]{0,6}")
                    ? Optional.of(new PriceUnit(currency, 1, Basis.AS_FED))
                    : Optional.empty();
        }
        double count = unit.group(2) == null ? 1 : Double.parseDouble(unit.group(2));
        double kilograms = Quantity.of(1, Unit.parse(unit.group(3))).base();
        Spelling.Based rest = Spelling.anyBasis(unit.group(4));
        return rest.rest().isBlank() && count > 0
                ? Optional.of(new PriceUnit(
                        unit.group(1).strip().replaceFirst("(?i)^in ", ""),
                        count * kilograms,
                        rest.basis().orElse(Basis.AS_FED)))
                : Optional.empty();
    }

    /** Tells a feed that its price is quoted so, unless that is for dry matter. */
    public void quote(Feed.Builder feed) {
        if (basis == Basis.AS_FED) {
            feed.quotedPer(Quantity.kilograms(kilograms));
        }
    }

    /** The unit of a price that stands anywhere in a text, such as "Rp/kg", if its currency is a known one. */
    public static Optional<String> within(String text) {
        return RATE.matcher(text)
                .results()
                .filter(match -> Lexicon.currency(match.group(1)).isPresent() || isCurrencyCode(match.group(1)))
                .map(MatchResult::group)
                .findFirst();
    }

    /** A sign, or three capitals that are no unit. */
    private static boolean isCurrencyCode(String word) {
        return word.matches(".*\\p{Sc}")
                || (word.matches("[A-Z]{3}")
                        && KnownUnit.all().stream()
                                .flatMap(unit -> unit.spellings().stream())
                                .noneMatch(word::equalsIgnoreCase));
    }

    /** "EUR/kg" for the "EUR kg" of a header such as "price_eur_kg". */
    static String withSlash(String text) {
        return text.contains("/")
                ? text
                : text.replaceFirst(
                        "(?i)^(?:(?!short|metric)([\\p{L}\\p{Sc}]+) )?(" + MASSES + "|tons?)(?= |$)", "$1/$2");
    }

    /** Whether a text names a mass that is known. */
    public static boolean isClear(String text) {
        return text.contains("/") && parse(text).isPresent();
    }

    /** Whether a unit is per "ton", which is 2,000 lb in the United States and 1,000 kg elsewhere. */
    public static boolean isPerTon(String text) {
        return TON.matcher(text).find();
    }

    /** The same unit with any "ton" as a short one. */
    public static String perShortTon(String text) {
        return TON.matcher(text).replaceFirst("/short ton");
    }

    /** Whether a unit is in US dollars: by name, or by a dollar sign or none in a file whose currency they are. */
    public static boolean isInUsDollars(String text, String currencyOfFile) {
        String named = parse(perShortTon(text)).map(PriceUnit::currency).orElse("?");
        String currency = named.isEmpty() || named.equals("$") ? currencyOfFile : named;
        return currency.equalsIgnoreCase("USD") || currency.equalsIgnoreCase("US$");
    }

    /** What one of a currency is in another: 1 if they are the same or one is not named; empty if there is no telling. */
    public static OptionalDouble rate(String from, String to) {
        String source = canonical(from);
        String target = canonical(to);
        boolean dollars = (from.equals("$") && HAVE_CENTS.contains(target) && !target.equals("eur"))
                || (to.equals("$") && HAVE_CENTS.contains(source) && !source.equals("eur"));
        if (source.isEmpty() || target.isEmpty() || source.equals(target) || dollars) {
            return OptionalDouble.of(1);
        }
        if (HAVE_CENTS.contains(source) && target.equals("cent")) {
            return OptionalDouble.of(100);
        }
        return source.equals("cent") && HAVE_CENTS.contains(target) ? OptionalDouble.of(0.01) : OptionalDouble.empty();
    }

    private static String canonical(String currency) {
        String lower = currency.toLowerCase(Locale.ROOT).replace(Unit.MONEY.symbol(), "");
        return Lexicon.currency(lower).orElse(lower);
    }

    /** A price in this unit, per kg as fed; empty if that takes a dry matter that is unknown. */
    public OptionalDouble perKg(double price, Optional<Quantity> dryMatter) {
        if (basis == Basis.AS_FED) {
            return OptionalDouble.of(price / kilograms);
        }
        return dryMatter.isPresent()
                ? OptionalDouble.of(price / kilograms * dryMatter.get().base())
                : OptionalDouble.empty();
    }
}
