package org.ration4j.io.internal.table;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ration4j.feed.Basis;
import org.ration4j.feed.Content;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Nutrient;
import org.ration4j.internal.BadInput;
import org.ration4j.internal.DataFile;
import org.ration4j.internal.Require;
import org.ration4j.io.internal.grid.Cell;
import org.ration4j.io.internal.table.Facts.Source;
import org.ration4j.io.internal.table.Header.Meaning;
import org.ration4j.io.internal.words.Lexicon;
import org.ration4j.io.internal.words.Lexicon.Role;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/** Makes feeds of the usable columns of a table. A cell that cannot be used leaves that one fact unknown, with a note. */
final class FeedMaker {

    private static final Pattern WATER = Pattern.compile(
            "(?iu)water|wasser|\\beau\\b|[aá]gua|acqua|[vw]oda|vand|vann|vatten|вода|水|\\bair\\b|\\bsu\\b");

    private final List<String> names;
    private final Columns columns;
    private final Lexicon words;
    private final TableOptions options;
    private final Consumer<Unusable> gaps;
    private final Map<String, String> groups;
    private final CellNotes notes;
    private final Facts facts;
    private final Agreement agreement;
    private final Prices prices;

    /** The spellings of groups are shared by the tables of one file. */
    FeedMaker(
            List<String> names,
            Columns columns,
            Lexicon words,
            TableOptions options,
            Map<String, String> groups,
            Consumer<Unusable> gaps) {
        this.names = names;
        this.columns = columns;
        this.words = words;
        this.options = options;
        this.groups = groups;
        this.gaps = gaps;
        this.notes = new CellNotes(names, gaps);
        this.facts = new Facts(columns.usable(), options.vocabulary(), gaps);
        this.agreement = new Agreement(facts.dryMatter().columns(), notes);
        this.prices = new Prices(facts.prices(), agreement, notes);
        columns.usable().forEach(this::noteUnreadable);
    }

    Facts facts() {
        return facts;
    }

    Prices prices() {
        return prices;
    }

    private void noteUnreadable(Column column) {
        column.values().unreadable().forEach(feed -> {
            Cell cell = column.field().cell(feed);
            notes.add(
                    column,
                    feed,
                    cell.kind() == Cell.Kind.UNCALCULATED
                            ? "not-calculated"
                            : Numeral.isDate(cell) ? "date" : "no-number");
        });
    }

    /** The feed at this position, without what is left out by now. */
    Feed feed(int index) {
        Feed.Builder feed = Feed.builder(names.get(index));
        for (Field field : columns.texts(Meaning.GROUP)) {
            Cell cell = field.cell(index);
            DataFile.items(Numeral.isUnknown(cell) ? "" : cell.text(), "[,;|]")
                    .forEach(group -> feed.group(group(group)));
        }
        if (options.matrix().contains(names.get(index))
                || columns.texts(Meaning.MATRIX).stream().anyMatch(field -> isYes(field, index))) {
            feed.matrixValues();
        }
        Optional<Quantity> dryMatter = dryMatter(index, feed);
        prices.addTo(feed, index, dryMatter);
        addContents(feed, index, dryMatter);
        return feed.build();
    }

    private void addContents(Feed.Builder feed, int index, Optional<Quantity> dryMatter) {
        Map<Nutrient, Content> known = new HashMap<>();
        double dryShare = dryMatter.map(Quantity::base).orElse(Double.NaN);
        ToDoubleFunction<Content> asFed = content ->
                content.mean().base() * (content.basis() == Basis.DRY_MATTER && !Double.isNaN(dryShare) ? dryShare : 1);
        Function<Column, @Nullable Content> reader = column -> content(column, index, known);
        for (Source source : facts.nutrients()) {
            Content content = source.leftOut().get(index) ? null : agreement.of(source.columns(), index, reader, asFed);
            try {
                if (content != null) {
                    feed.content(source.nutrient(), varying(source, content, index));
                    known.put(source.nutrient(), content);
                }
            } catch (BadInput e) {
                notes.add(source.columns().get(0), index, "refused", String.valueOf(e.getMessage()));
            }
        }
    }

    private boolean isYes(Field field, int index) {
        Cell cell = field.cell(index);
        boolean yes = words.is(cell.text(), Role.YES) || words.is(cell.text(), Role.MATRIX);
        if (!yes && !Numeral.isUnknown(cell) && !words.is(cell.text(), Role.NO)) {
            gaps.accept(Unusable.of(Unusable.READING, field.note(index, "not-yes-or-no")));
        }
        return yes;
    }

    /** "Forage" and "forage." are the group that was first spelt "forage", or a limit on it would miss those feeds. */
    private String group(String spelling) {
        String key = Normalizer.normalize(spelling, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\s.]+", "");
        return groups.computeIfAbsent(key, unused -> spelling);
    }

    private Optional<Quantity> dryMatter(int index, Feed.Builder feed) {
        Source water = facts.dryMatter();
        Quantity share = water.leftOut().get(index)
                ? null
                : agreement.of(
                        water.columns(),
                        index,
                        column -> {
                            Quantity given = column.quantity(index);
                            return column.header().meaning() == Meaning.MOISTURE
                                    ? Quantity.of(
                                            Quantity.ofBase(1, given.unit()).value() - given.value(), given.unit())
                                    : given;
                        },
                        Quantity::base);
        try {
            if (share != null
                    && share.value() == 0
                    && !WATER.matcher(names.get(index)).find()) {
                throw Require.bad(
                        "A dry matter of 0 is taken only for a feed that is named water; leave the cell blank if it is unknown");
            }
            Optional.ofNullable(share).ifPresent(feed::dryMatter);
            return Optional.ofNullable(share);
        } catch (BadInput e) {
            notes.add(water.columns().get(0), index, "refused", String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    private @Nullable Content content(Column column, int index, Map<Nutrient, Content> known) {
        Header header = column.header();
        Quantity value = column.quantity(index);
        if (header.shareOf().isEmpty()) {
            return Content.of(
                    header.unit().orElseThrow().times() == 10 ? inOwnUnit(value, header) : value,
                    header.basis().orElseThrow());
        }
        Content whole = known.get(facts.source(header.shareOf()).orElseThrow().nutrient());
        if (whole == null) {
            gaps.accept(new Unusable(
                    header.name(), Set.of(names.get(index)), column.field().note("whole-unknown", header.shareOf())));
            return null;
        }
        return Content.of(
                value.unit().equals(Unit.PERCENT)
                        ? value.times(whole.mean().base())
                        : whole.mean().times(value.base()),
                whole.basis());
    }

    /** 1,650 mg of Ca in 100 g are 16.5 g/kg. */
    private Quantity inOwnUnit(Quantity value, Header header) {
        Unit own = facts.source(header.name()).orElseThrow().nutrient().unit().per(Unit.KILOGRAM);
        return own.convertsTo(Unit.PERCENT) && value.unit().convertsTo(own) ? Quantity.of(value.in(own), own) : value;
    }

    private static Content varying(Source source, Content content, int index) {
        if (source.deviations().isEmpty()) {
            return content;
        }
        List<Column> given =
                source.deviations().stream().filter(column -> column.has(index)).toList();
        return given.isEmpty()
                ? content
                : given.stream()
                        .filter(column -> column.header().basis().orElseThrow() == content.basis())
                        .findFirst()
                        .map(column -> content.withStandardDeviation(column.quantity(index)))
                        .orElseThrow(
                                () -> Require.bad("Its standard deviation is on another basis; give both on the same"));
    }
}
