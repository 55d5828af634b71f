package org.ration4j.io.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.ration4j.feed.Basis;
import org.ration4j.feed.Nutrient;
import org.ration4j.internal.UsualNutrient;
import org.ration4j.io.internal.source.Fault;
import org.ration4j.io.internal.table.Header.Meaning;
import org.ration4j.io.internal.words.Vocabulary;
import org.ration4j.quantity.Unit;

/** The usable columns of a table, filed under the fact that each gives: dry matter, the price, or a nutrient. */
final class Facts {
    /** Balances of nitrogen in the rumen, and of cations and anions, which are often negative. */
    private static final Pattern BALANCE = Pattern.compile("(?i)RNB|OEB|PBV|BalProRu|DCA[DB]|BACA|CAB|KAV");

    /** A nutrient, the columns that give it with the best first, and the feeds in which it is not to be used. */
    record Source(Nutrient nutrient, List<Column> columns, List<Column> deviations, BitSet leftOut) {}

    private final Vocabulary vocabulary;
    private final Source dryMatter =
            new Source(Nutrient.of(Unusable.DRY_MATTER, Unit.GRAM), new ArrayList<>(), List.of(), new BitSet());
    private final List<Column> prices = new ArrayList<>();
    private final Map<String, Source> sources = new LinkedHashMap<>();

    Facts(List<Column> usable, Vocabulary vocabulary, Consumer<Unusable> gaps) {
        this.vocabulary = vocabulary;
        fileAll(usable)
                .forEach(column -> gaps.accept(Unusable.of(
                        column.header().subject(),
                        column.field()
                                .note("no-whole", Fault.quote(column.header().shareOf())))));
        sources.values().forEach(source -> source.columns().sort(bestFirst(source.nutrient())));
    }

    /** A share of another nutrient is filed after that nutrient, which may be a share itself. Returns those without a whole. */
    private List<Column> fileAll(List<Column> usable) {
        List<Column> waiting = new ArrayList<>(usable);
        for (int before = -1; before != waiting.size(); ) {
            before = waiting.size();
            Set<Column> filed = Collections.newSetFromMap(new IdentityHashMap<>());
            waiting.stream()
                    .filter(this::canFile)
                    .sorted(Comparator.comparing(column -> column.header().meaning() == Meaning.STANDARD_DEVIATION))
                    .toList()
                    .forEach(column -> {
                        file(column);
                        filed.add(column);
                    });
            waiting.removeIf(filed::contains);
        }
        return waiting;
    }

    /** One in the nutrient's own unit, and then one that is not as fed by a mere default. */
    private static Comparator<Column> bestFirst(Nutrient nutrient) {
        return Comparator.comparing((Column column) ->
                        !column.header().unit().orElseThrow().unit().symbol().startsWith(nutrient.unit() + "/"))
                .thenComparing(column -> column.header().basis().equals(Optional.of(Basis.AS_FED))
                        && column.field().defaults().size() > 0);
    }

    private boolean canFile(Column column) {
        Header header = column.header();
        return header.shareOf().isEmpty()
                || (header.meaning() == Meaning.CONTENT
                        && header.unit().orElseThrow().unit().convertsTo(Unit.PERCENT)
                        && source(header.shareOf())
                                .filter(whole -> whole.nutrient().unit().convertsTo(Unit.GRAM))
                                .isPresent());
    }

    private void file(Column column) {
        Header header = column.header();
        switch (header.meaning()) {
            case DRY_MATTER, MOISTURE -> dryMatter.columns().add(column);
            case PRICE -> prices.add(column);
            case STANDARD_DEVIATION ->
                source(header.name()).ifPresent(source -> source.deviations().add(column));
            default ->
                sources.computeIfAbsent(
                                UsualNutrient.identity(header.name()),
                                unused -> new Source(
                                        nutrient(header), new ArrayList<>(), new ArrayList<>(), new BitSet()))
                        .columns()
                        .add(column);
        }
    }

    private Nutrient nutrient(Header header) {
        Nutrient nutrient = vocabulary
                .nutrient(header.name())
                .filter(known -> header.match() != Header.Match.NONE)
                .orElseGet(() -> Vocabulary.nutrientFor(
                        header.name(), header.unit().orElseThrow().unit()));
        nutrient = BALANCE.matcher(header.name()).matches() ? nutrient.signed() : nutrient;
        return header.match() == Header.Match.EXACT || header.word().equals(nutrient.name())
                ? nutrient
                : nutrient.alias(header.word());
    }

    /** Where a nutrient, or "DM", comes from. */
    Optional<Source> source(String name) {
        return name.equals(Unusable.DRY_MATTER)
                ? Optional.of(dryMatter)
                : Optional.ofNullable(sources.get(UsualNutrient.identity(name)));
    }

    Source dryMatter() {
        return dryMatter;
    }

    List<Column> prices() {
        return prices;
    }

    Collection<Source> nutrients() {
        return sources.values();
    }
}
