package org.ration4j.io.internal.table.values;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.ration4j.feed.Basis;
import org.ration4j.feed.Content;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Nutrient;
import org.ration4j.internal.BadInput;
import org.ration4j.internal.Require;
import org.ration4j.internal.Threshold;
import org.ration4j.io.internal.source.Fault;
import org.ration4j.io.internal.source.NoteCode;
import org.ration4j.io.internal.source.Notes;
import org.ration4j.io.internal.words.Header;
import org.ration4j.io.internal.words.Header.Meaning;
import org.ration4j.io.internal.words.Phrase;
import org.ration4j.io.internal.words.PriceUnit;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/** Makes feeds of a table's figures. A cell that cannot be used leaves that one fact unknown, with a note. */
public final class FeedAssembler {
    private final Figures figures;
    private final IdentityHashMap<Column, BitSet> leftOut;
    private final Notes notes;
    private final String currency;
    private final IdentityHashMap<Column, PriceColumn> prices = new IdentityHashMap<>();
    private final List<Column> priceColumns;

    /** A fact is unknown in a feed that is left out of any column that gives it.  */
    public FeedAssembler(Figures figures, IdentityHashMap<Column, BitSet> leftOut, Notes notes) {
        this.figures = figures;
        this.leftOut = leftOut;
        this.notes = notes;
        this.currency = figures.currency().orElse("");
        this.priceColumns = figures.prices().stream().map(PriceColumn::column).toList();
        figures.prices().forEach(column -> prices.put(column.column(), column));
    }

    /** The feed at this position. */
    public Feed feed(int index) {
        Feed.Builder feed = Feed.builder(figures.names().get(index));
        figures.groups().get(index).forEach(feed::group);
        if (figures.matrix().get(index)) {
            feed.matrixValues();
        }
        Optional<Quantity> dryMatter = addDryMatter(feed, index);
        addPrice(feed, index, dryMatter);
        addContents(feed, index, dryMatter.map(Quantity::base).orElse(1.0));
        return feed.build();
    }

    private Optional<Quantity> addDryMatter(Feed.Builder feed, int index) {
        List<Column> columns = figures.facts().dryMatter();
        Quantity share = agreed(
                columns,
                index,
                column -> {
                    Quantity given = column.quantity(index);
                    return column.header().meaning() == Meaning.MOISTURE
                            ? Quantity.of(Quantity.ofBase(1, given.unit()).value() - given.value(), given.unit())
                            : given;
                },
                Quantity::base);
        try {
            if (share != null
                    && share.value() == 0
                    && !Phrase.WATER.in(figures.names().get(index))) {
                throw Require.bad(
                        "A dry matter of 0 is taken only for a feed that is named water; leave the cell blank if it is unknown");
            }
            Optional.ofNullable(share).ifPresent(feed::dryMatter);
            return Optional.ofNullable(share);
        } catch (BadInput e) {
            refuse(columns.get(0), index, e);
            return Optional.empty();
        }
    }

    private void addPrice(Feed.Builder feed, int index, Optional<Quantity> dryMatter) {
        Double price = agreed(
                priceColumns,
                index,
                column -> perKg(requireNonNull(prices.get(column)), index, dryMatter),
                Double::doubleValue);
        if (price != null) {
            feed.pricePerKg(price);
            figures.prices().stream()
                    .map(column -> column.quotes().get(index))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .ifPresent(quote -> quote.per().quote(feed));
        }
    }

    private @Nullable Double perKg(PriceColumn column, int index, Optional<Quantity> dryMatter) {
        PriceColumn.Quote quote = column.quotes().get(index);
        if (quote == null) {
            return null;
        }
        double perKg = quote.per()
                .perKg(
                        quote.amount()
                                * PriceUnit.rate(column.currency(), currency).orElse(Double.NaN),
                        dryMatter)
                .orElse(Double.NaN);
        if (!Double.isFinite(perKg)) {
            note(column.column(), index, NoteCode.PRICE_NOT_PER_KG);
            return null;
        }
        return perKg;
    }

    private void addContents(Feed.Builder feed, int index, double dryShare) {
        Map<Nutrient, Content> known = new HashMap<>();
        ToDoubleFunction<Content> asFed =
                content -> content.mean().base() * (content.basis() == Basis.DRY_MATTER ? dryShare : 1);
        Function<Column, @Nullable Content> reader = column -> content(column, index, known);
        for (Facts.Source source : figures.facts().nutrients().values()) {
            Content content = agreed(source.columns(), index, reader, asFed);
            try {
                if (content != null) {
                    feed.content(source.nutrient(), varying(source, content, index));
                    known.put(source.nutrient(), content);
                }
            } catch (BadInput e) {
                refuse(source.columns().get(0), index, e);
            }
        }
    }

    private @Nullable Content content(Column column, int index, Map<Nutrient, Content> known) {
        Header header = column.header();
        Quantity value = column.quantity(index);
        if (header.shareOf().isEmpty()) {
            return Content.of(
                    column.unit().isPerHundredGrams() ? inOwnUnit(value, header) : value,
                    header.basis().orElseThrow());
        }
        Content whole = known.get(nutrient(header.shareOf()));
        if (whole == null) {
            notes.add(column.note(NoteCode.WHOLE_UNKNOWN, header.shareOf())
                    .on(header.name(), Set.of(figures.names().get(index))));
            return null;
        }
        return Content.of(
                value.unit().equals(Unit.PERCENT)
                        ? value.times(whole.mean().base())
                        : whole.mean().times(value.base()),
                whole.basis());
    }

    private Nutrient nutrient(String name) {
        return figures.facts().source(name).orElseThrow().nutrient();
    }

    /** 1,650 mg of Ca in 100 g are 16.5 g/kg. */
    private Quantity inOwnUnit(Quantity value, Header header) {
        Unit own = nutrient(header.name()).unit().per(Unit.KILOGRAM);
        return own.convertsTo(Unit.PERCENT) && value.unit().convertsTo(own) ? Quantity.of(value.in(own), own) : value;
    }

    private static Content varying(Facts.Source source, Content content, int index) {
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

    /** The value of the first column that has one, if all that have one agree and none is left out. */
    private <T> @Nullable T agreed(
            List<Column> same, int feed, Function<Column, @Nullable T> value, ToDoubleFunction<T> size) {
        if (!leftOut.isEmpty() && same.stream().map(leftOut::get).anyMatch(feeds -> feeds != null && feeds.get(feed))) {
            return null;
        }
        T first = null;
        Column from = null;
        for (int c = 0; c < same.size(); c++) {
            Column column = same.get(c);
            T next = column.has(feed) ? value.apply(column) : null;
            if (first == null || from == null) {
                first = next;
                from = column;
            } else if (next != null
                    && !agree(column, from, feed, size.applyAsDouble(next), size.applyAsDouble(first))) {
                note(column, feed, NoteCode.DISAGREES, Fault.quote(from.field().title()));
                return null;
            }
        }
        return first;
    }

    /** Without the feed's dry matter, two bases say nothing against each other. */
    private boolean agree(Column one, Column other, int feed, double a, double b) {
        boolean unrelated = one.header().isContent()
                && !one.header().basis().equals(other.header().basis())
                && figures.facts().dryMatter().stream().noneMatch(column -> column.has(feed));
        boolean comparable = one.header().meaning() == Meaning.PRICE
                || one.unit().unit().convertsTo(other.unit().unit());
        double allowed = Math.max(Threshold.AGREEMENT.value(), one.rounding(feed) + other.rounding(feed))
                * Math.max(Math.abs(a), Math.abs(b));
        return unrelated || (comparable && !(Math.abs(a - b) > allowed));
    }

    private void note(Column column, int feed, NoteCode code, Object... values) {
        notes.add(column.note(figures.names(), feed, code, values));
    }

    private void refuse(Column column, int feed, BadInput why) {
        note(column, feed, NoteCode.REFUSED, String.valueOf(why.getMessage()).replaceFirst("(?<!\\?)$", "."));
    }
}
