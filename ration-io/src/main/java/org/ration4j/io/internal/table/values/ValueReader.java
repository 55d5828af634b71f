package org.ration4j.io.internal.table.values;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ration4j.io.internal.grid.Cell;
import org.ration4j.io.internal.grid.Numeral;
import org.ration4j.io.internal.source.Fault;
import org.ration4j.io.internal.source.Note;
import org.ration4j.io.internal.source.NoteCode;
import org.ration4j.io.internal.source.Notes;
import org.ration4j.io.internal.table.headers.Labelled;
import org.ration4j.io.internal.table.locate.Field;
import org.ration4j.io.internal.table.locate.Located;
import org.ration4j.io.internal.table.locate.TableOptions;
import org.ration4j.io.internal.words.Header;
import org.ration4j.io.internal.words.Header.Meaning;
import org.ration4j.io.internal.words.Headers;
import org.ration4j.io.internal.words.Phrase;

/**
 * Step 3: from a {@link Labelled} table to its {@link Figures}. It reads the {@link Numbers}, gives a column without a unit the one that
 * {@link UnitInference} proves, and leaves out what {@link Usability} or {@link PriceReader} finds unclear.
 */
public final class ValueReader {
    private final Located table;
    private final PriceTerms terms;
    private final Usability usability;
    private final String currency;
    private final Notes notes;
    private final List<Column> usable = new ArrayList<>();
    private final List<PriceColumn> prices = new ArrayList<>();
    private final List<Doubt> doubts = new ArrayList<>();

    private ValueReader(Located table, PriceTerms terms, Usability usability, String currency, Notes notes) {
        this.table = table;
        this.terms = terms;
        this.usability = usability;
        this.currency = currency;
        this.notes = notes;
    }

    /** The step, for the tables of one file. */
    public static List<Figures> read(List<Labelled> tables, Headers headers, TableOptions.Names names, Notes notes) {
        Tags tags = new Tags(headers.lexicon(), notes);
        return tables.stream()
                .map(table -> read(table, tags, headers, names, notes))
                .toList();
    }

    private static Figures read(Labelled labelled, Tags tags, Headers headers, TableOptions.Names names, Notes notes) {
        Located table = labelled.table();
        List<List<String>> groups = tags.groups(table);
        List<Column> written = withNumbers(labelled);
        UnitInference inference = new UnitInference(table.names(), written, headers.lexicon());
        List<Column> columns =
                withUnitsOfMeans(written.stream().map(inference::completed).toList());
        Usability usability =
                new Usability(columns, names.vocabulary(), new Hints(columns, inference, headers, names.vocabulary()));
        ValueReader reader = new ValueReader(table, new PriceTerms(table, headers), usability, names.currency(), notes);
        InclusionReader limits = new InclusionReader(table, columns, headers::isMapped, notes);
        Iterator<Column> next = columns.iterator();
        List<Reading> readings = new ArrayList<>();
        for (Field field : table.fields()) {
            if (field.meaning().isNumeric()) {
                Column column = next.next();
                limits.noteIfMeant(column, headers.lexicon());
                (column.header().isLimit() ? Optional.of(limits.read(column)) : reader.read(column))
                        .ifPresent(readings::add);
            } else {
                String pack = field.meaning() == Meaning.PACK
                        ? headers.read(field.title()).name()
                        : "";
                readings.add(Reading.of(field, Optional.of(Header.of(field.meaning(), pack)), Optional.empty()));
            }
        }
        Facts facts = Facts.of(reader.usable, names.vocabulary(), notes);
        Stream.concat(reader.usable.stream(), reader.prices.stream().map(PriceColumn::column))
                .forEach(reader::noteUnreadable);
        return new Figures(
                table.names(),
                groups,
                tags.matrix(table, names.matrix()),
                facts,
                reader.prices,
                limits.inclusions(),
                readings,
                reader.doubts);
    }

    private static List<Column> withNumbers(Labelled labelled) {
        List<Column> columns = labelled.labels().stream()
                .map(label -> new Column(label, Numbers.of(label.field())))
                .toList();
        // Codes such as "60.15" in a field without a unit say nothing of how the figures are written.
        Set<Character> marks = columns.stream()
                .filter(column -> column.header().isRecognised())
                .flatMap(column -> column.numbers().marks().stream())
                .collect(Collectors.toSet());
        return columns.stream()
                .map(column -> mayBeThousands(column, marks)
                        ? column
                        : new Column(
                                column.label(),
                                column.numbers()
                                        .settled(
                                                column.field(),
                                                marks,
                                                labelled.table().delimiter())))
                .toList();
    }

    private static boolean mayBeThousands(Column column, Set<Character> marks) {
        Numbers numbers = column.numbers();
        return column.header().meaning() == Meaning.PRICE
                && !marks.contains(',')
                && numbers.ambiguous().stream()
                        .limit(1)
                        .anyMatch(feed -> column.field().cell(feed).text().contains("."))
                && (numbers.mixesMagnitudes()
                        || (numbers.marks().isEmpty()
                                && Phrase.LARGE_CURRENCY.in(column.header().name())));
    }

    private static List<Column> withUnitsOfMeans(List<Column> columns) {
        Map<String, Header> means = new HashMap<>();
        columns.stream()
                .map(Column::header)
                .filter(header -> header.meaning() == Meaning.CONTENT && header.hasWholeUnit())
                .forEach(header -> means.putIfAbsent(header.name(), header));
        return columns.stream()
                .map(column -> {
                    Header header = column.header();
                    Header mean = means.get(header.name());
                    return header.meaning() == Meaning.STANDARD_DEVIATION
                                    && header.unit().isEmpty()
                                    && mean != null
                            ? column.with(header.orElse(mean))
                            : column;
                })
                .toList();
    }

    /** Empty for a column that holds nothing and is not known. */
    private Optional<Reading> read(Column column) {
        Header header = column.header();
        if (column.numbers().isEmpty()
                && column.numbers().unreadable().isEmpty()
                && (column.field().title().isEmpty() || !header.isRecognised())) {
            return Optional.empty();
        }
        if (header.meaning() == Meaning.IGNORED || header.meaning() == Meaning.KEY) {
            return Optional.of(Reading.of(column.field(), Optional.of(header), Optional.empty()));
        }
        return Usability.whyNoFigures(column)
                .map(why -> leaveOut(column, why))
                .or(() -> Optional.of(header.meaning() == Meaning.PRICE ? readPrices(column) : readContents(column)));
    }

    private Reading readContents(Column column) {
        if (usability.isRepetition(column)) {
            return Reading.of(column.field(), Optional.of(column.header()), Optional.empty());
        }
        Optional<Note> why = usability.whyUnclear(column).or(() -> Usability.whyAmbiguous(column));
        if (why.isPresent()) {
            return leaveOut(column, why.get());
        }
        usable.add(column);
        if (column.label().assumed().contains(NoteCode.UNIT_LIKELY)) {
            Note open = column.note(
                            NoteCode.UNIT_OPEN, Fault.quote(column.header().toString()))
                    .suggesting(column.header());
            doubts.add(new Doubt(
                    column,
                    column.feeds().collect(BitSet::new, BitSet::set, BitSet::or),
                    new BitSet(),
                    open,
                    Optional.of(assumption(column, NoteCode.UNIT_LIKELY))));
        }
        return used(column, column.isAssumed());
    }

    private Reading readPrices(Column column) {
        PriceReader reader = new PriceReader(table, column, terms, currency);
        Optional<Note> why = reader.whyUnclear()
                .map(note -> note.code() == NoteCode.UNITS_DIFFER ? note : usability.hinted(column, note))
                .or(() -> Usability.whyAmbiguous(column));
        if (why.isPresent()) {
            return leaveOut(column, why.get());
        }
        PriceColumn read = reader.read(doubts, notes);
        prices.add(read);
        if (reader.assumesKilograms()) {
            notes.add(column.field().note(NoteCode.PRICE_PER_KG));
        }
        return used(read.column(), read.column().isAssumed() || reader.assumesKilograms());
    }

    private Reading used(Column column, boolean guessed) {
        Header header = column.header();
        column.label().assumed().stream()
                .filter(what -> what != NoteCode.UNIT_LIKELY)
                .forEach(what -> notes.add(assumption(column, what)));
        return Reading.of(
                column.field(), Optional.of(header), Optional.of(header).filter(unused -> guessed));
    }

    private static Note assumption(Column column, NoteCode what) {
        return column.note(what, Fault.quote(column.header().toString())).suggesting(column.header());
    }

    private Reading leaveOut(Column column, Note why) {
        notes.add(why);
        return Reading.of(
                column.field(),
                Optional.empty(),
                why.reading()
                        .filter(hint -> column.header().isRecognised()
                                || hint.meaning() == Meaning.PRICE
                                || Evidence.isOfEnergy(hint)));
    }

    private void noteUnreadable(Column column) {
        column.numbers().unreadable().stream().forEach(feed -> {
            Cell cell = column.field().cell(feed);
            notes.add(column.note(
                    table.names(),
                    feed,
                    cell.kind() == Cell.Kind.UNCALCULATED
                            ? NoteCode.NOT_CALCULATED
                            : Numeral.isDate(cell) ? NoteCode.DATE : NoteCode.NO_NUMBER));
        });
    }
}
