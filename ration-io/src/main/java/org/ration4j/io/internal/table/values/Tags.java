package org.ration4j.io.internal.table.values;

import java.text.Normalizer;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.ration4j.internal.DataFile;
import org.ration4j.io.internal.grid.Cell;
import org.ration4j.io.internal.source.NoteCode;
import org.ration4j.io.internal.source.Notes;
import org.ration4j.io.internal.table.locate.Field;
import org.ration4j.io.internal.table.locate.Located;
import org.ration4j.io.internal.words.Header.Meaning;
import org.ration4j.io.internal.words.Lexicon;
import org.ration4j.io.internal.words.Lexicon.Role;

/** Reads what a table says of its feeds in words: their groups, and whether they have matrix values. */
final class Tags {
    private final Lexicon words;
    private final Notes notes;

    /** Shared by the tables of one file. */
    private final Map<String, String> spellings = new HashMap<>();

    Tags(Lexicon words, Notes notes) {
        this.words = words;
        this.notes = notes;
    }

    List<List<String>> groups(Located table) {
        List<Field> fields = table.fields(Meaning.GROUP);
        fields.stream().filter(Tags::headsItsGroups).forEach(field -> notes.add(field.note(NoteCode.GROUP_ONCE)));
        return table.feeds()
                .mapToObj(feed -> fields.stream()
                        .flatMap(field -> DataFile.items(field.known(feed), "[,;|]").stream())
                        .map(this::group)
                        .toList())
                .toList();
    }

    /** Whether each group is written once, as over the feeds that follow it. */
    private static boolean headsItsGroups(Field field) {
        List<String> groups = field.filled().map(Cell::text).toList();
        return !field.cell(0).isBlank()
                && groups.size() > 1
                && 2 * groups.size() <= field.lines().length
                && Set.copyOf(groups).size() == groups.size();
    }

    /** "Forage" and "forage." are the group that was first spelt "forage", or a limit on it would miss those feeds. */
    private String group(String spelling) {
        String key = Normalizer.normalize(spelling, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\s.]+", "");
        return spellings.computeIfAbsent(key, unused -> spelling);
    }

    /** The feeds that the table marks, and those that are named. */
    BitSet matrix(Located table, Set<String> named) {
        List<Field> fields = table.fields(Meaning.MATRIX);
        BitSet marked = new BitSet();
        table.feeds()
                .filter(feed -> named.contains(table.names().get(feed))
                        || fields.stream().anyMatch(field -> isYes(field, feed)))
                .forEach(marked::set);
        return marked;
    }

    private boolean isYes(Field field, int feed) {
        String text = field.known(feed);
        boolean yes = words.is(text, Role.YES) || words.is(text, Role.MATRIX);
        if (!yes && !text.isEmpty() && !words.is(text, Role.NO)) {
            notes.add(field.note(feed, NoteCode.NOT_YES_OR_NO));
        }
        return yes;
    }
}
