package org.ration4j.io.internal.table.locate;

import org.ration4j.internal.Threshold;
import org.ration4j.io.internal.words.Header.Meaning;
import org.ration4j.io.internal.words.Headers;
import org.ration4j.io.internal.words.Lexicon;
import org.ration4j.io.internal.words.Lexicon.Role;
import org.ration4j.io.internal.words.Phrase;

/** What a table is about, as far as its names and headers tell. */
enum Topic {
    /** Feeds, by their names, or for want of a sign of anything else. */
    FEEDS,
    /** A mix that is worked out, or what one sign says are requirements. */
    DOUBTFUL,
    /** What animals need. */
    REQUIREMENTS;

    static Topic of(Block table, Headers headers) {
        Lexicon words = headers.lexicon();
        Roles roles = table.roles();
        boolean confirmed = roles.nameFields().stream()
                .anyMatch(field -> headers.isMapped(table.head().title(field)));
        if (Recipe.of(table, words).isPresent()) {
            return DOUBTFUL;
        }
        if (confirmed || roles.has(Meaning.PRICE) || share(table, Phrase.FEEDSTUFF) >= Threshold.FEEDSTUFFS.value()) {
            return FEEDS;
        }
        boolean byHeader = roles.nameFields().stream()
                .anyMatch(field -> words.has(table.head().title(field), Role.STAGE));
        boolean bySheet = words.has(table.sheet().title(), Role.NEED);
        boolean byNames = share(table, Phrase.ANIMAL) > 0.5;
        return byHeader || (bySheet && byNames) ? REQUIREMENTS : bySheet || byNames ? DOUBTFUL : FEEDS;
    }

    /** Of the first names, those that have such a word. */
    private static double share(Block table, Phrase word) {
        return table.lines().stream()
                .limit(200)
                .mapToInt(line -> word.in(line.feed()) ? 1 : 0)
                .average()
                .orElse(0);
    }
}
