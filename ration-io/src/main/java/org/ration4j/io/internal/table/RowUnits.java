package org.ration4j.io.internal.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.ration4j.io.internal.grid.Cell;
import org.ration4j.io.internal.table.Header.Meaning;
import org.ration4j.io.internal.words.Lexicon.Role;
import org.ration4j.io.internal.words.PriceUnit;

/** What each row says of its own price: the mass that it is for, and its currency. */
final class RowUnits {
    private final Rows rows;
    private final FieldRoles columns;
    private final Headers headers;
    private final OptionalInt unitField;
    private final OptionalInt packField;
    private final OptionalInt currencyField;
    private final String packUnit;
    private final Map<Integer, List<String>> currencies = new HashMap<>();

    /** In a long table, a row's unit is that of its nutrient. A column of currencies may hold whole units, as "EUR/t". */
    RowUnits(Rows rows, Headers headers, boolean isLong) {
        this.rows = rows;
        this.columns = rows.names();
        this.headers = headers;
        this.packField = columns.field(Meaning.PACK);
        this.currencyField = columns.field(Meaning.CURRENCY);
        OptionalInt unit = isLong ? OptionalInt.empty() : columns.field(Meaning.UNIT);
        this.unitField = unit.isEmpty()
                        && rows.lines().stream()
                                .map(line -> known(line.index(), currencyField))
                                .anyMatch(text -> text.contains("/"))
                ? currencyField
                : unit;
        this.packUnit = packField.isEmpty()
                ? ""
                : headers.read(rows.heading().title(packField.getAsInt())).name();
    }

    boolean nameMasses() {
        return unitField.isPresent() || packField.isPresent();
    }

    /** The sign in the price's own cell, or else what the row names; empty if it names none. */
    String currency(int line, int priceField) {
        Numeral price = Numeral.of(cell(line, priceField));
        String unit = known(line, unitField);
        String named = price != null && !price.affix().isEmpty()
                ? price.affix()
                : unit.indexOf('/') > 0 && PriceUnit.within(unit).isPresent() ? unit : known(line, currencyField);
        return named.split("/", -1)[0].strip();
    }

    /** The different currencies of the rows that have a price in this field. */
    List<String> currencies(int priceField) {
        return currencies.computeIfAbsent(
                priceField,
                unused -> rows.lines().stream()
                        .filter(line -> !Numeral.isUnknown(cell(line.index(), priceField)))
                        .map(line -> currency(line.index(), priceField))
                        .filter(currency -> !currency.isEmpty())
                        .distinct()
                        .toList());
    }

    /** The row's unit, if it names another mass than this one; else empty. A pack's size alone says nothing against it. */
    String otherMass(int line, PriceUnit stated) {
        String unit = known(line, unitField);
        boolean ofContents = unit.indexOf('/') > 0 && PriceUnit.within(unit).isEmpty();
        return !unit.isEmpty()
                        && !ofContents
                        && PriceUnit.parse(per(line))
                                .filter(own -> own.kilograms() != stated.kilograms())
                                .isPresent()
                        && !headers.lexicon().is(unit, Role.PACK)
                ? unit
                : "";
    }

    private Cell cell(int line, int field) {
        return rows.heading().region().view().cell(line, field);
    }

    private String known(int line, OptionalInt field) {
        return field.isEmpty() || Numeral.isUnknown(cell(line, field.getAsInt())) ? "" : columns.text(line, field);
    }

    /** "/25 kg" from a unit of "bag" and a pack of 25 kg, and "/t" from "EUR/t". */
    String per(int line) {
        String unit = columns.text(line, unitField);
        String pack = columns.text(line, packField);
        String mass = headers.lexicon()
                .without(headers.grammar().plain(" " + unit), Role.PACK)
                .replaceFirst("(?i)^per ", "/");
        if (mass.matches(".*/.+")) {
            return PriceUnit.within(mass).isPresent() ? mass.substring(mass.indexOf('/')) : mass;
        }
        mass = mass.replace("/", "");
        String size = headers.lexicon()
                .without(headers.grammar().plain(pack), Role.PACK)
                .replace(',', '.');
        if (!packUnit.isEmpty() || !size.matches("[\\d.]*")) {
            // With a unit of its own, a pack counts only where the price is not said to be per some other mass.
            return "/"
                    + (!mass.isEmpty() && PriceUnit.parse("/" + mass).isPresent()
                            ? mass
                            : size.isEmpty() ? "?" : size.matches("[\\d.]+") ? size + " " + packUnit : size);
        }
        return "/" + (mass.isEmpty() ? unit + "?" : (size + " " + mass).strip());
    }
}
