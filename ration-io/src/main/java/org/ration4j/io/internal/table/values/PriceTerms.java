package org.ration4j.io.internal.table.values;

import java.util.Optional;
import org.ration4j.io.internal.grid.Numeral;
import org.ration4j.io.internal.table.locate.Field;
import org.ration4j.io.internal.table.locate.Located;
import org.ration4j.io.internal.words.Header.Meaning;
import org.ration4j.io.internal.words.Headers;
import org.ration4j.io.internal.words.Lexicon.Role;
import org.ration4j.io.internal.words.PriceUnit;

/** What each row says of its own price: the mass that it is for, and its currency. */
final class PriceTerms {
    private final Headers headers;
    private final Optional<Field> units;
    private final Optional<Field> packs;
    private final Optional<Field> currencies;

    /** In a long table, a row's unit is that of its nutrient. A column of currencies may hold whole units, as "EUR/t". */
    PriceTerms(Located table, Headers headers) {
        this.headers = headers;
        this.packs = table.fields(Meaning.PACK).stream().findFirst();
        this.currencies = table.fields(Meaning.CURRENCY).stream().findFirst();
        this.units = table.fields(Meaning.UNIT).stream()
                .filter(unused -> !table.isLong())
                .findFirst()
                .or(() -> table.fields(Meaning.CURRENCY).stream()
                        .filter(field ->
                                table.feeds().anyMatch(feed -> field.known(feed).contains("/")))
                        .findFirst());
    }

    boolean nameMasses() {
        return units.isPresent() || packs.isPresent();
    }

    private static String known(Optional<Field> field, int feed) {
        return field.map(it -> it.known(feed)).orElse("");
    }

    /** The sign in the price's own cell, or else what the row names; empty if it names none. */
    String currency(Field prices, int feed) {
        Numeral price = Numeral.of(prices.cell(feed));
        String unit = known(units, feed);
        String named = price != null && !price.affix().isEmpty()
                ? price.affix()
                : unit.indexOf('/') > 0 && PriceUnit.within(unit).isPresent() ? unit : known(currencies, feed);
        return named.split("/", -1)[0].strip();
    }

    /** The row's unit, if it names another mass than this one. A pack's size alone says nothing against it. */
    Optional<String> otherMass(int feed, PriceUnit stated) {
        String unit = known(units, feed);
        boolean ofContents = unit.indexOf('/') > 0 && PriceUnit.within(unit).isEmpty();
        return unit.isEmpty() || ofContents || headers.lexicon().is(unit, Role.PACK)
                ? Optional.empty()
                : PriceUnit.parse(per(feed))
                        .filter(own -> own.kilograms() != stated.kilograms())
                        .map(unused -> unit);
    }

    /** "/25 kg" from a unit of "bag" and a pack of 25 kg, and "/t" from "EUR/t". It holds a "?" if the row does not say. */
    String per(int feed) {
        String unit = known(units, feed);
        String mass = withoutPack(" " + unit).replaceFirst("(?i)^per ", "/");
        if (mass.matches(".*/.+")) {
            return PriceUnit.within(mass).isPresent() ? mass.substring(mass.indexOf('/')) : mass;
        }
        mass = mass.replace("/", "");
        String size = withoutPack(known(packs, feed)).replace(',', '.');
        String packUnit = packs.map(field -> headers.read(field.title()).name()).orElse("");
        if (packUnit.isEmpty() && size.matches("[\\d.]*")) {
            return "/" + (mass.isEmpty() ? unit + "?" : (size + " " + mass).strip());
        }
        // With a unit of its own, a pack counts only where the price is not said to be per some other mass.
        if (!mass.isEmpty() && PriceUnit.parse("/" + mass).isPresent()) {
            return "/" + mass;
        }
        return "/" + (size.isEmpty() ? "?" : size.matches("[\\d.]+") ? size + " " + packUnit : size);
    }

    private String withoutPack(String text) {
        return headers.lexicon().without(headers.grammar().plain(text), Role.PACK);
    }
}
