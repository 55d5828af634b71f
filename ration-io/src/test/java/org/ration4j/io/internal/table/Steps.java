package org.ration4j.io.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ration4j.feed.Basis;
import org.ration4j.io.internal.grid.Book;
import org.ration4j.io.internal.source.Note;
import org.ration4j.io.internal.source.NoteCode;
import org.ration4j.io.internal.source.Notes;
import org.ration4j.io.internal.table.headers.Labelled;
import org.ration4j.io.internal.table.headers.Labeller;
import org.ration4j.io.internal.table.locate.Located;
import org.ration4j.io.internal.table.locate.Locator;
import org.ration4j.io.internal.table.locate.TableOptions;
import org.ration4j.io.internal.table.plausibility.Screened;
import org.ration4j.io.internal.table.plausibility.Screener;
import org.ration4j.io.internal.table.values.Figures;
import org.ration4j.io.internal.table.values.ValueReader;

/** The steps of reading a table, each run on what the ones before it make of a text. */
public final class Steps {
    public final Notes notes = new Notes();
    private final Locator locator;
    private final TableOptions options;

    /** A tilde ends a line. */
    public Steps(String lines, Basis... basis) {
        options = new TableOptions(
                List.of(),
                Stream.of(basis).findFirst(),
                Map.of(),
                Optional.empty(),
                Optional.empty(),
                TableOptions.Names.NONE);
        locator = Locator.of(
                Book.read(lines.replace('~', '\n').getBytes(UTF_8), "t", Optional.empty(), text -> true), options);
    }

    public List<Located> located() {
        return locator.feeds(notes).tables();
    }

    public Labelled labelled() {
        return Labeller.label(located().get(0), locator.headers(), options, notes);
    }

    public Figures figures() {
        return ValueReader.read(List.of(labelled()), locator.headers(), options.names(), notes)
                .get(0);
    }

    public Screened screened() {
        return Screener.screen(figures(), notes);
    }

    public List<NoteCode> codes() {
        return notes.toList().stream().map(Note::code).toList();
    }
}
