package org.ration4j.io.internal.table.values;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ration4j.feed.Basis;
import org.ration4j.feed.Nutrient;
import org.ration4j.internal.UsualNutrient;
import org.ration4j.io.internal.source.Fault;
import org.ration4j.io.internal.source.NoteCode;
import org.ration4j.io.internal.source.Notes;
import org.ration4j.io.internal.words.Header;
import org.ration4j.io.internal.words.Header.Match;
import org.ration4j.io.internal.words.Header.Meaning;
import org.ration4j.io.internal.words.Phrase;
import org.ration4j.io.internal.words.Vocabulary;
import org.ration4j.quantity.Unit;

/**
 * The usable columns of a table, filed under the fact that each gives.
 *
 * @param dryMatter the columns of dry matter and of moisture
 * @param nutrients by what all spellings of each have in common; a share of another nutrient comes after that one
 */
public record Facts(List<Column> dryMatter, Map<String, Source> nutrients) {

    /** A nutrient, the columns that give it with the best first, and those of its standard deviation. */
    public record Source(Nutrient nutrient, List<Column> columns, List<Column> deviations) {}

    static Facts of(List<Column> usable, Vocabulary vocabulary, Notes notes) {
        Facts facts = new Facts(new ArrayList<>(), new LinkedHashMap<>());
        List<Column> waiting = usable;
        for (int before = -1; before != waiting.size(); ) {
            before = waiting.size();
            Map<Boolean, List<Column>> ready = waiting.stream().collect(Collectors.partitioningBy(facts::canFile));
            requireNonNull(ready.get(true)).stream()
                    .sorted(Comparator.comparing(column -> column.header().meaning() == Meaning.STANDARD_DEVIATION))
                    .forEachOrdered(column -> facts.file(column, vocabulary));
            waiting = requireNonNull(ready.get(false));
        }
        waiting.forEach(column -> notes.add(
                column.note(NoteCode.NO_WHOLE, Fault.quote(column.header().shareOf()))));
        facts.nutrients.values().forEach(source -> source.columns().sort(bestFirst(source.nutrient())));
        return facts;
    }

    /** One in the nutrient's own unit, and then one that is not as fed by a mere default. */
    private static Comparator<Column> bestFirst(Nutrient nutrient) {
        return Comparator.comparing(
                        (Column column) -> !column.unit().unit().symbol().startsWith(nutrient.unit() + "/"))
                .thenComparing(column -> column.header().basis().equals(Optional.of(Basis.AS_FED))
                        && !column.field().heading().defaults().isEmpty());
    }

    private boolean canFile(Column column) {
        Header header = column.header();
        return header.shareOf().isEmpty()
                || (header.meaning() == Meaning.CONTENT
                        && column.unit().unit().convertsTo(Unit.PERCENT)
                        && source(header.shareOf())
                                .filter(whole -> whole.nutrient().unit().convertsTo(Unit.GRAM))
                                .isPresent());
    }

    private void file(Column column, Vocabulary vocabulary) {
        Header header = column.header();
        switch (header.meaning()) {
            case DRY_MATTER, MOISTURE -> dryMatter.add(column);
            case STANDARD_DEVIATION ->
                source(header.name()).ifPresent(source -> source.deviations().add(column));
            default ->
                nutrients
                        .computeIfAbsent(
                                UsualNutrient.identity(header.name()),
                                unused ->
                                        new Source(nutrient(column, vocabulary), new ArrayList<>(), new ArrayList<>()))
                        .columns()
                        .add(column);
        }
    }

    private static Nutrient nutrient(Column column, Vocabulary vocabulary) {
        Header header = column.header();
        Nutrient nutrient = vocabulary
                .nutrient(header.name())
                .filter(known -> header.match() != Match.NONE)
                .orElseGet(() ->
                        Vocabulary.nutrientFor(header.name(), column.unit().unit()));
        nutrient = Phrase.BALANCE.is(header.name()) ? nutrient.signed() : nutrient;
        return header.match() == Match.EXACT || header.word().equals(nutrient.name())
                ? nutrient
                : nutrient.alias(header.word());
    }

    Optional<Source> source(String nutrient) {
        return Optional.ofNullable(nutrients.get(UsualNutrient.identity(nutrient)));
    }

    /** The columns of a nutrient, or of "DM". */
    public List<Column> columns(String name) {
        return name.equals(Header.DRY_MATTER)
                ? dryMatter
                : source(name).map(Source::columns).orElse(List.of());
    }
}
