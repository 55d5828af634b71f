package org.ration4j.io.internal.table.values;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ration4j.feed.Basis;
import org.ration4j.feed.Nutrient;
import org.ration4j.internal.Words;
import org.ration4j.io.internal.source.Fault;
import org.ration4j.io.internal.source.Note;
import org.ration4j.io.internal.source.NoteCode;
import org.ration4j.io.internal.table.locate.Field;
import org.ration4j.io.internal.words.Header;
import org.ration4j.io.internal.words.Header.Meaning;
import org.ration4j.io.internal.words.Lexicon;
import org.ration4j.io.internal.words.Vocabulary;
import org.ration4j.quantity.Unit;

/** Why a column cannot be used, with the mend. */
final class Usability {
    private final List<Column> columns;
    private final Vocabulary vocabulary;
    private final Hints hints;

    Usability(List<Column> columns, Vocabulary vocabulary, Hints hints) {
        this.columns = columns;
        this.vocabulary = vocabulary;
        this.hints = hints;
    }

    /** What stands against a column of any kind. */
    static Optional<Note> whyNoFigures(Column column) {
        Header header = column.header();
        if (column.field().title().isEmpty()) {
            return Optional.of(column.note(NoteCode.NO_HEADER));
        }
        if (header.meaning() == Meaning.VALUE
                || !header.isNumeric()
                || (column.numbers().isEmpty() && (!header.isRecognised() || isRemarkOnPrices(header)))) {
            return Optional.of(column.note(NoteCode.NO_FIGURES));
        }
        return column.field().total().map(total -> column.note(NoteCode.CONTRIBUTIONS, Fault.quote(total)));
    }

    /** "price_source" begins as a price does, but names no currency or mass. */
    private static boolean isRemarkOnPrices(Header header) {
        return header.isBarePrice()
                && !header.name().isEmpty()
                && Lexicon.currency(header.name()).isEmpty();
    }

    static Optional<Note> whyAmbiguous(Column column) {
        Field field = column.field();
        return column.numbers().ambiguous().stream()
                .mapToObj(feed -> column.note(
                        NoteCode.THOUSANDS, Fault.quote(field.cell(feed).text()), field.place(feed)))
                .findFirst();
    }

    /** What stands against a column of dry matter or of a nutrient. */
    Optional<Note> whyUnclear(Column column) {
        return unclearUnit(column).or(() -> saidBetter(column));
    }

    private Optional<Note> unclearUnit(Column column) {
        Header header = column.header();
        if (!header.hasWholeUnit() || header.name().isEmpty()) {
            return Optional.of(hinted(
                    column,
                    column.note(
                            NoteCode.NO_UNIT,
                            hints.of(column).map(Usability::quoted).stream().toArray())));
        }
        Unit unit = column.unit().unit();
        Set<String> affixes = column.numbers().affixes();
        if (!affixes.stream().allMatch(affix -> affix.equalsIgnoreCase(unit.symbol()))) {
            return Optional.of(column.note(NoteCode.UNITS_DIFFER, Words.list(List.copyOf(affixes)), unit));
        }
        if (header.isWater()) {
            return unit.convertsTo(Unit.PERCENT) && header.shareOf().isEmpty()
                    ? Optional.empty()
                    : Optional.of(column.note(NoteCode.DRY_MATTER_UNIT));
        }
        Optional<Nutrient> known = vocabulary.nutrient(header.name());
        if (known.isPresent() && !unit.convertsTo(known.get().unit().per(Unit.KILOGRAM))) {
            return Optional.of(column.note(
                    NoteCode.WRONG_DIMENSION, known.get(), known.get().unit().dimension(), unit));
        }
        return !header.lacksBasis()
                ? Optional.empty()
                : Optional.of(hinted(
                        column,
                        column.note(
                                NoteCode.NO_BASIS,
                                quoted(header.withBasis(Optional.of(Basis.DRY_MATTER))),
                                quoted(header.withBasis(Optional.of(Basis.AS_FED))))));
    }

    /** The note with the best guess, if there is one. */
    Note hinted(Column column, Note note) {
        return hints.of(column).map(note::suggesting).orElse(note);
    }

    private static String quoted(Header header) {
        return Fault.quote(header.toString());
    }

    /** Whether a column that had to be guessed at only repeats one that is clear. */
    boolean isRepetition(Column column) {
        return column.isAssumed() && columns.stream().anyMatch(other -> !other.isAssumed() && repeats(column, other));
    }

    private static boolean repeats(Column one, Column other) {
        return one.header().toString().equals(other.header().toString())
                && Arrays.equals(one.numbers().values(), other.numbers().values());
    }

    /** What had to be assumed must not spoil a column that is clear. */
    private Optional<Note> saidBetter(Column column) {
        return columns.stream()
                .filter(other -> column.isAssumed()
                        && !other.isAssumed()
                        && other.header().subject().equals(column.header().subject())
                        && unclearUnit(other).isEmpty())
                .findFirst()
                .map(other -> column.note(
                        NoteCode.SAID_BETTER, Fault.quote(other.field().title())));
    }
}
