package org.ration4j.io.internal.table.values;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.ration4j.io.internal.source.Note;
import org.ration4j.io.internal.source.NoteCode;
import org.ration4j.io.internal.table.headers.Labelled.Label;
import org.ration4j.io.internal.table.locate.Field;
import org.ration4j.io.internal.words.Header;
import org.ration4j.io.internal.words.WrittenUnit;
import org.ration4j.quantity.Quantity;

/**
 * A field of figures.
 *
 * @param label what it is taken for
 * @param numbers its numbers
 */
public record Column(Label label, Numbers numbers) {

    /** Its cells. */
    public Field field() {
        return label.field();
    }

    /** Its meaning. */
    public Header header() {
        return label.header();
    }

    Column with(Header other) {
        return new Column(label.with(other), numbers);
    }

    Column assuming(NoteCode what, Header other) {
        return new Column(label.assuming(what, other), numbers);
    }

    /** Whether its unit or basis is not written anywhere. */
    public boolean isAssumed() {
        return !label.assumed().isEmpty();
    }

    /** Whether the feed at this position has a number. */
    public boolean has(int feed) {
        return !Double.isNaN(number(feed));
    }

    double number(int feed) {
        return numbers.values()[feed];
    }

    /** The feeds that have a number. */
    public IntStream feeds() {
        return IntStream.range(0, numbers.values().length).filter(this::has);
    }

    /** The unit of a column that has one. */
    public WrittenUnit unit() {
        return header().unit().orElseThrow();
    }

    /** The number of a feed that has one, with its unit. */
    public Quantity quantity(int feed) {
        return unit().quantity(number(feed));
    }

    /** A note on the whole column. */
    public Note note(NoteCode code, Object... values) {
        return field().note(code, values).on(header().subject(), Set.of());
    }

    /** A note on the cell of one of these feeds. */
    Note note(List<String> names, int feed, NoteCode code, Object... values) {
        return field().note(feed, code, values).on(header().subject(), Set.of(names.get(feed)));
    }

    /** How far a figure may be off by rounding alone, as a share of it. */
    double rounding(int feed) {
        String text = field().cell(feed).text();
        int mark = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
        long decimals = mark < 0
                ? 0
                : text.substring(mark + 1).chars().filter(Character::isDigit).count();
        return Math.min(0.25, Math.pow(10, -(double) decimals) / 2 / Math.abs(number(feed)));
    }
}
