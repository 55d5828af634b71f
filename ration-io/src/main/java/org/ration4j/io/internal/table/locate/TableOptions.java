package org.ration4j.io.internal.table.locate;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ration4j.feed.Basis;
import org.ration4j.io.internal.words.Vocabulary;

/**
 * What the user says about a table, in Java, on the command line or in a problem file.
 *
 * @param sheets the sheets to read as one table; none to have one chosen
 * @param basis the basis of contents whose header names none
 * @param columns what headers mean
 * @param across whether the feeds are columns
 * @param encoding the encoding of a text file
 * @param names the names that the user has for what is in the table
 */
public record TableOptions(
        List<String> sheets,
        Optional<Basis> basis,
        Map<String, String> columns,
        Optional<Boolean> across,
        Optional<Charset> encoding,
        Names names) {

    /** Nothing is said. */
    public static final TableOptions NONE =
            new TableOptions(List.of(), Optional.empty(), Map.of(), Optional.empty(), Optional.empty(), Names.NONE);

    /**
     * The names that a problem file uses.
     *
     * @param vocabulary the nutrients that it declares
     * @param currency its currency; may be empty
     * @param feeds rows that are feeds, whatever they look like
     * @param groups groups whose rows are feeds if they have a price
     * @param matrix the feeds that have matrix values
     */
    public record Names(
            Vocabulary vocabulary, String currency, Set<String> feeds, Set<String> groups, Set<String> matrix) {
        /** For a table that is read by itself. */
        public static final Names NONE = new Names(Vocabulary.USUAL, "", Set.of(), Set.of(), Set.of());
    }

    /** The declared nutrients and the usual ones. */
    public Vocabulary vocabulary() {
        return names.vocabulary();
    }
}
