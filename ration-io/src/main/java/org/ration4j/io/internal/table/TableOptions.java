package org.ration4j.io.internal.table;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ration4j.feed.Basis;
import org.ration4j.io.internal.words.Vocabulary;

/**
 * What the user says about a table.
 *
 * @param sheets the sheets to read as one table; none to have one chosen
 * @param basis the basis of contents whose header names none
 * @param columns what headers mean
 * @param across whether the feeds are columns
 * @param encoding the encoding of a text file
 * @param problem what the problem file says that names the table, if one does
 */
public record TableOptions(
        List<String> sheets,
        Optional<Basis> basis,
        Map<String, String> columns,
        Optional<Boolean> across,
        Optional<Charset> encoding,
        Optional<Problem> problem) {
    /**
     * What a problem file adds.
     *
     * @param vocabulary the nutrients that it declares
     * @param currency its currency; may be empty
     * @param feeds the feeds that it refers to
     * @param groups the groups that it refers to
     * @param matrix the feeds that it marks as having matrix values
     */
    public record Problem(
            Vocabulary vocabulary, String currency, Set<String> feeds, Set<String> groups, Set<String> matrix) {}

    Vocabulary vocabulary() {
        return problem.map(Problem::vocabulary).orElse(Vocabulary.USUAL);
    }

    String currency() {
        return problem.map(Problem::currency).orElse("");
    }

    Set<String> matrix() {
        return problem.map(Problem::matrix).orElse(Set.of());
    }

    boolean refersTo(String feed) {
        return problem.isPresent() && problem.get().feeds().contains(feed);
    }

    boolean refersToGroup(String group) {
        return problem.isPresent() && problem.get().groups().contains(group);
    }
}
