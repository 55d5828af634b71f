package org.ration4j.io.internal.table.values;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.ration4j.internal.Words;
import org.ration4j.io.internal.source.Fault;
import org.ration4j.io.internal.source.Note;
import org.ration4j.io.internal.source.NoteCode;
import org.ration4j.io.internal.source.Notes;
import org.ration4j.io.internal.table.locate.Located;
import org.ration4j.io.internal.words.Header;
import org.ration4j.io.internal.words.Header.Meaning;
import org.ration4j.io.internal.words.PriceUnit;

/** Reads one column of prices, and holds it against what its rows say. Where the header names no mass or currency, the rows do. */
final class PriceReader {
    private final Located table;
    private final Column column;
    private final PriceTerms terms;
    private final String ofFile;
    private final String ofHeader;
    private final boolean byRow;
    private final String currency;

    /** The header's unit, with any currency of the rows. */
    private final String unit;

    /** The file's currency may be empty. */
    PriceReader(Located table, Column column, PriceTerms terms, String ofFile) {
        String written = column.header().name();
        this.table = table;
        this.column = column;
        this.terms = terms;
        this.ofFile = ofFile;
        this.ofHeader = PriceUnit.parse(PriceUnit.perShortTon(written))
                .map(PriceUnit::currency)
                .orElse("");
        this.byRow = column.header().isBarePrice() && terms.nameMasses();
        Optional<String> ofRows = column.feeds()
                .mapToObj(feed -> terms.currency(column.field(), feed))
                .distinct()
                .filter(named -> ofHeader.isEmpty()
                        && !named.isEmpty()
                        && PriceUnit.parse(named).isPresent()
                        && PriceUnit.rate(named, ofFile).isPresent())
                .findFirst();
        this.currency = ofHeader.isEmpty() ? ofRows.orElse(ofFile) : ofHeader;
        this.unit = written.isEmpty() || written.startsWith("/") ? ofRows.orElse("") + written : written;
    }

    /** Why the whole column cannot be used. */
    Optional<Note> whyUnclear() {
        if (!byRow && parse(unit).isEmpty()) {
            return Optional.of(column.note(PriceUnit.isPerTon(unit) ? NoteCode.PRICE_TON : NoteCode.PRICE_UNIT));
        }
        Set<String> affixes = column.numbers().affixes();
        return affixes.stream()
                        .allMatch(affix -> affix.matches(".*\\p{Sc}|Rp")
                                && PriceUnit.rate(affix, ofHeader).equals(OptionalDouble.of(1)))
                ? Optional.empty()
                : Optional.of(column.note(
                        NoteCode.UNITS_DIFFER,
                        Words.list(List.copyOf(affixes)),
                        column.header().name().isEmpty()
                                ? "/kg"
                                : column.header().name()));
    }

    /** A ton is a short one in US dollars, and else not clear. Nor is a bare price under a title that speaks of another mass. */
    private Optional<PriceUnit> parse(String text) {
        boolean unclear = PriceUnit.isPerTon(text)
                ? !PriceUnit.isInUsDollars(text, ofFile)
                : !text.contains("/") && table.remarks().doubtsBarePrices();
        return unclear ? Optional.empty() : PriceUnit.parse(PriceUnit.perShortTon(text));
    }

    /** Whether the mass is one that nothing names. */
    boolean assumesKilograms() {
        return !byRow && column.header().isBarePrice();
    }

    /** For a column that is clear. */
    PriceColumn read(List<Doubt> doubts, Notes notes) {
        Optional<PriceUnit> stated = parse(unit);
        Map<String, Optional<PriceUnit>> parsed = new HashMap<>();
        Map<Integer, PriceColumn.Quote> quotes = new HashMap<>();
        Map<String, BitSet> unclear = new LinkedHashMap<>();
        Map<String, BitSet> overruled = new LinkedHashMap<>();
        for (int feed : column.feeds().toArray()) {
            String per = byRow ? terms.per(feed) : "";
            Optional<PriceUnit> own =
                    parsed.computeIfAbsent(unit + (per.startsWith("/") ? "" : " ") + per, this::parse);
            String ofRow = terms.currency(column.field(), feed);
            OptionalDouble rate = rate(ofRow);
            own.or(() -> stated)
                    .ifPresent(mass ->
                            quotes.put(feed, new PriceColumn.Quote(column.number(feed) * rate.orElse(1), mass)));
            if (own.isEmpty() || rate.isEmpty()) {
                unclear.computeIfAbsent(
                                own.isEmpty() ? per.replaceAll("[/?]", " ").strip() : ofRow, unused -> new BitSet())
                        .set(feed);
            } else if (!byRow) {
                terms.otherMass(feed, own.get())
                        .ifPresent(other -> overruled
                                .computeIfAbsent(other, unused -> new BitSet())
                                .set(feed));
            }
        }
        Header header = column.header()
                .as(Meaning.PRICE, PriceUnit.perShortTon(unit), column.header().match());
        boolean perTon = parsed.entrySet().stream()
                .anyMatch(each ->
                        PriceUnit.isPerTon(each.getKey()) && each.getValue().isPresent());
        Column named = perTon ? column.assuming(NoteCode.SHORT_TON, header) : column.with(header);
        overruled.forEach((other, feeds) -> notes.add(ignored(other, feeds)));
        unclear.forEach((term, feeds) -> doubts.add(doubt(named, term, feeds, stated.isPresent())));
        return new PriceColumn(
                named,
                parsed.values().stream()
                        .flatMap(Optional::stream)
                        .findFirst()
                        .or(() -> stated)
                        .map(PriceUnit::currency)
                        .orElse(""),
                quotes);
    }

    /** Cent convert to euro, unless the header has already said which the figures are. */
    private OptionalDouble rate(String ofRow) {
        OptionalDouble rate = PriceUnit.rate(ofRow, currency);
        return ofHeader.isEmpty() || rate.equals(OptionalDouble.of(1)) ? rate : OptionalDouble.empty();
    }

    /** Such a price can stand as the header has it, if that is clear. */
    private Doubt doubt(Column named, String term, BitSet feeds, boolean canStand) {
        Note leftOut = Note.of(
                NoteCode.PRICE_ROW_UNIT,
                column.field().place(feeds.nextSetBit(0)),
                column.field().title(),
                term.isEmpty() ? "a blank unit" : Fault.quote(term),
                listed(feeds));
        return new Doubt(named, feeds, canStand ? new BitSet() : feeds, leftOut, Optional.of(ignored(term, feeds)));
    }

    private Note ignored(String term, BitSet feeds) {
        return column.field()
                .note(NoteCode.PRICE_UNIT_IGNORED, Fault.quote(term), listed(feeds))
                .on(Header.PRICE, feeds.stream().mapToObj(table.names()::get).toList());
    }

    private String listed(BitSet feeds) {
        return Words.shortList(
                feeds.stream().mapToObj(table.names()::get).map(Fault::quote).toList());
    }
}
