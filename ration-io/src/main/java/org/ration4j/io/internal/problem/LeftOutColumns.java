package org.ration4j.io.internal.problem;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ration4j.internal.Kinship;
import org.ration4j.internal.UsualNutrient;
import org.ration4j.internal.message.Messages;
import org.ration4j.io.internal.source.Fault;
import org.ration4j.io.internal.source.Note;
import org.ration4j.io.internal.source.NoteCode;
import org.ration4j.io.internal.source.Notes;
import org.ration4j.io.internal.table.Draft;
import org.ration4j.io.internal.table.Table;
import org.ration4j.io.internal.words.Header;

/** Says of a column that a problem needs, and that was left out of its table, why that was, and what line to write. */
final class LeftOutColumns {
    private final Table table;

    LeftOutColumns(Table table) {
        this.table = table;
    }

    /** The sentences of some omissions. One whose unit is open stands alone, with its line. */
    static List<String> sentences(List<Note> notes) {
        Predicate<Note> hasLine = note -> note.reading().isPresent() && note.code() != NoteCode.NO_BASIS;
        List<Note> ofBasis =
                notes.stream().filter(note -> note.code() == NoteCode.NO_BASIS).toList();
        return Stream.of(
                        Messages.of(Notes.summed(ofBasis)).stream()
                                .map(sentence -> sentence
                                        + " For the whole file, write 'basis: dry-matter' or 'basis: as-fed'."),
                        notes.stream()
                                .filter(hasLine)
                                .map(note -> note + " If that is right, "
                                        + line(note.about(), note.reading().orElseThrow())),
                        Messages.of(Notes.summed(notes.stream()
                                        .filter(note -> note.code() != NoteCode.NO_BASIS && !hasLine.test(note))
                                        .toList()))
                                .stream())
                .flatMap(sentences -> sentences)
                .distinct()
                .toList();
    }

    private static String line(String header, Header meaning) {
        return "write beside the 'table' under 'feeds': columns: {" + Draft.quoted(header) + ": "
                + Draft.quoted(meaning.toString()) + "}";
    }

    /** For nutrients that feeds lack: their own columns, or else the nearest that were left out. */
    Optional<Fault> explain(List<String> nutrients) {
        List<String> sentences = nutrients.stream()
                .flatMap(nutrient -> explain(nutrient).stream())
                .distinct()
                .toList();
        return sentences.isEmpty() ? Optional.empty() : Optional.of(new Fault(sentences));
    }

    List<String> explain(String nutrient) {
        List<Note> leftOut = table.notes().stream()
                .filter(note ->
                        note.is(NoteCode.Severity.OMISSION) && !note.subject().isEmpty())
                .toList();
        List<Note> own = leftOut.stream()
                .filter(note ->
                        UsualNutrient.identity(note.subject()).equalsIgnoreCase(UsualNutrient.identity(nutrient)))
                .toList();
        if (!own.isEmpty()
                || table.nutrients().stream().anyMatch(known -> known.name().equals(nutrient))) {
            return sentences(own);
        }
        Map<String, Note> columns = new LinkedHashMap<>();
        leftOut.stream()
                .filter(note -> note.code() == NoteCode.NO_UNIT || note.code() == NoteCode.NO_BASIS)
                .forEach(note -> columns.putIfAbsent(note.subject(), note));
        return Kinship.nearest(nutrient, columns.keySet())
                .map(columns::get)
                .map(note -> note + " No feed has " + nutrient + "; if this column is that, "
                        + note.reading()
                                .map(hint -> line(note.about(), hint.as(hint.meaning(), nutrient, hint.match())))
                                .orElse("map it to that name, with its unit."))
                .stream()
                .toList();
    }
}
