package org.ration4j.io.internal.table.locate;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ration4j.io.internal.grid.Cell;
import org.ration4j.io.internal.grid.Numeral;
import org.ration4j.io.internal.source.Fault;
import org.ration4j.io.internal.source.Note;
import org.ration4j.io.internal.source.NoteCode;
import org.ration4j.io.internal.source.Place;
import org.ration4j.io.internal.words.Header.Meaning;

/**
 * One fact of each feed, wherever in the sheet its cells stand.
 *
 * @param heading what is written over it
 * @param meaning the kind of fact
 * @param place where its header is
 * @param total the name of the row that its figures add up to, if they are contributions to a mix
 * @param view the sheet
 * @param source the field of the sheet that holds its cells
 * @param lines for each feed the line that holds its cell; negative if it has none
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Field(
        Heading heading, Meaning meaning, Place place, Optional<String> total, View view, int source, int[] lines) {

    /** Its header as written. */
    public String title() {
        return heading.title();
    }

    /** The cell of the feed at this position. */
    public Cell cell(int feed) {
        return lines[feed] < 0 ? Cell.BLANK : view.cell(lines[feed], source);
    }

    /** The text of that cell; empty if it says that it is unknown. */
    public String known(int feed) {
        return Numeral.isUnknown(cell(feed)) ? "" : cell(feed).text();
    }

    /** Its cells that are not blank. */
    public Stream<Cell> filled() {
        return IntStream.range(0, lines.length).mapToObj(this::cell).filter(cell -> !cell.isBlank());
    }

    /** Where a feed's cell is. */
    public Place place(int feed) {
        return lines[feed] < 0 ? place : view.place(lines[feed], source);
    }

    /** Where the feed's row is. */
    public Place rowPlace(int feed) {
        return view.linePlace(lines[feed]);
    }

    /** A note on the whole field. */
    public Note note(NoteCode code, Object... values) {
        return Note.of(code, place, title(), values);
    }

    /** A note on one cell, whose text is its first value. */
    public Note note(int feed, NoteCode code, Object... values) {
        return Note.of(
                code,
                place(feed),
                title(),
                Stream.concat(Stream.of(Fault.quote(cell(feed).text())), Stream.of(values))
                        .toArray());
    }
}
