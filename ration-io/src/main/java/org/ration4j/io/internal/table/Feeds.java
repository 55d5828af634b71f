package org.ration4j.io.internal.table;

import static org.ration4j.feed.Nutrient.CP;
import static org.ration4j.feed.Nutrient.RUP;
import static org.ration4j.feed.Nutrient.TDN;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ration4j.feed.Basis;
import org.ration4j.feed.Content;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Nutrient;
import org.ration4j.internal.Require;
import org.ration4j.io.internal.grid.Cell;
import org.ration4j.io.internal.source.Fault;
import org.ration4j.io.internal.table.Header.Meaning;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/** Makes feeds of the usable columns of a region. A cell that cannot be used leaves that one fact unknown, with a note. */
final class Feeds {
    /** Two columns for the same fact agree if they differ by no more than rounding would make them. */
    private static final double AGREEMENT = 0.05;

    /** Urea has about 290 % of crude protein. Nothing else passes 100 % by more than an analysis errs. */
    private static final double MOST_PROTEIN = 3;

    private static final double MOST_OF_A_NUTRIENT = 1.1;

    private final Lines lines;
    private final Columns columns;
    private final Vocabulary vocabulary;
    private final Consumer<Gap> gaps;
    private final List<Column> water = new ArrayList<>();
    private final List<Column> prices = new ArrayList<>();
    private final Map<String, List<Column>> contents = new LinkedHashMap<>();
    private final Map<String, Column> deviations = new HashMap<>();
    private final Map<String, String> groups;
    private final Map<String, Nutrient> nutrients = new HashMap<>();

    /** The spellings of groups are shared by the tables of one file. */
    Feeds(Lines lines, Columns columns, Vocabulary vocabulary, Map<String, String> groups, Consumer<Gap> gaps) {
        this.groups = groups;
        this.lines = lines;
        this.columns = columns;
        this.vocabulary = vocabulary;
        this.gaps = gaps;
        // A share of another nutrient is worked out after that nutrient.
        columns.usable().stream()
                .sorted(Comparator.comparing(
                        column -> !column.header().shareOf().isEmpty()))
                .forEach(this::file);
        contents.forEach((name, same) -> same.sort(Comparator.comparing(column -> !isInOwnUnit(column))));
    }

    private void file(Column column) {
        Header header = column.header();
        if (!header.shareOf().isEmpty() && (header.meaning() != Meaning.CONTENT || !isMass(header.shareOf()))) {
            gaps.accept(new Gap(
                    Column.subject(header),
                    "",
                    lines.region().view().sheet().place() + ": " + Fault.quote(column.title())
                            + " is left out, as it is a share of " + Fault.quote(header.shareOf())
                            + ", of which there is no usable column."));
            return;
        }
        switch (header.meaning()) {
            case DRY_MATTER, MOISTURE -> water.add(column);
            case PRICE -> prices.add(column);
            case STANDARD_DEVIATION -> deviations.put(header.name(), column);
            default -> {
                contents.computeIfAbsent(header.name(), unused -> new ArrayList<>())
                        .add(column);
                nutrients.computeIfAbsent(
                        header.name(),
                        name -> vocabulary
                                .nutrient(name)
                                .orElseGet(() -> Vocabulary.nutrientFor(
                                        name, header.unit().orElseThrow())));
            }
        }
    }

    private boolean isMass(String name) {
        Nutrient nutrient = nutrients.get(name);
        return nutrient != null && nutrient.unit().convertsTo(Unit.GRAM);
    }

    private boolean isInOwnUnit(Column column) {
        return column.header()
                .unit()
                .orElseThrow()
                .symbol()
                .startsWith(Objects.requireNonNull(nutrients.get(column.header().name()))
                                .unit()
                                .symbol() + "/");
    }

    /** The unit of the prices, if there are any. */
    Optional<PriceUnit> priceUnit() {
        return prices.stream()
                .findFirst()
                .flatMap(column -> PriceUnit.parse(column.header().name()));
    }

    /** One feed for each line, under the names given. */
    List<Feed> named(List<String> names) {
        for (Column column : columns.usable()) {
            column.values()
                    .unreadable()
                    .forEach(feed -> gaps.accept(new Gap(
                            Column.subject(column.header()),
                            names.get(feed),
                            column.about(feed)
                                    + (Numeral.isDate(column.values().cell(feed))
                                            ? " is a date or time, which a spreadsheet may have made of a number; format the cell as a number and type it again."
                                            : " is no number; write one, or leave the cell blank if it is unknown."))));
        }
        return IntStream.range(0, names.size())
                .mapToObj(feed -> feed(feed, names.get(feed)))
                .toList();
    }

    private Feed feed(int index, String name) {
        Feed.Builder feed = Feed.builder(name);
        for (int field : columns.groups()) {
            Cell cell = lines.region().view().cell(lines.feeds().get(index), field);
            Arrays.stream(Numeral.isUnknown(cell) ? new String[0] : cell.text().split("[,;|]", -1))
                    .map(String::strip)
                    .filter(group -> !group.isBlank())
                    .map(this::group)
                    .forEach(feed::group);
        }
        Optional<Quantity> dryMatter = agreed(
                        water,
                        index,
                        name,
                        column -> column.quantity(index)
                                .map(share -> column.header().meaning() == Meaning.MOISTURE
                                        ? Quantity.of(
                                                Quantity.ofBase(1, share.unit()).value() - share.value(), share.unit())
                                        : share),
                        (a, b) -> agree(a.base(), b.base()))
                .filter(share -> accepted(water.get(0), index, name, () -> feed.dryMatter(share)));
        agreed(prices, index, name, column -> price(column, index, name, dryMatter), (a, b) -> agree(a, b))
                .ifPresent(feed::pricePerKg);

        Map<String, Content> known = new HashMap<>();
        contents.forEach((nutrientName, same) -> {
            Nutrient nutrient = Objects.requireNonNull(nutrients.get(nutrientName));
            agreed(same, index, name, column -> content(column, index, name, known), (a, b) -> agree(a, b, dryMatter))
                    .filter(content -> accepted(
                            same.get(0),
                            index,
                            name,
                            () -> feed.content(nutrient, varying(nutrientName, plausible(nutrient, content), index))))
                    .ifPresent(content -> known.put(nutrientName, content));
        });
        return feed.build();
    }

    /** "Forage" and "forage." are the group that was first spelt "forage", or a limit on it would miss those feeds. */
    private String group(String spelling) {
        String key = Normalizer.normalize(spelling, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\s.]+", "");
        return groups.computeIfAbsent(key, unused -> spelling);
    }

    private Optional<Double> price(Column column, int index, String name, Optional<Quantity> dryMatter) {
        double price = column.values().numbers()[index];
        if (Double.isNaN(price)) {
            return Optional.empty();
        }
        PriceUnit unit = PriceUnit.parse(column.header().name()).orElseThrow();
        OptionalDouble perKg = unit.perKg(
                price
                        * PriceUnit.rate(
                                        unit.currency(),
                                        priceUnit().orElseThrow().currency())
                                .orElse(Double.NaN),
                dryMatter);
        if (perKg.isEmpty() || !Double.isFinite(perKg.getAsDouble())) {
            gaps.accept(new Gap(
                    Gap.PRICE,
                    name,
                    column.about(index)
                            + " cannot be turned into a price per kg as fed; give the dry matter, and one currency."));
            return Optional.empty();
        }
        return Optional.of(perKg.getAsDouble());
    }

    private Optional<Content> content(Column column, int index, String name, Map<String, Content> known) {
        Header header = column.header();
        Optional<Quantity> value = column.quantity(index);
        if (value.isEmpty() || header.shareOf().isEmpty()) {
            return value.map(content -> Content.of(content, header.basis().orElseThrow()));
        }
        Content whole = known.get(header.shareOf());
        if (whole == null) {
            gaps.accept(new Gap(
                    header.name(),
                    name,
                    lines.region().view().sheet().place() + ": " + Fault.quote(column.title()) + " is a share of "
                            + header.shareOf() + ", and so is unknown wherever that is; give that too."));
            return Optional.empty();
        }
        return Optional.of(Content.of(value.get().times(whole.mean().base()), whole.basis()));
    }

    private static Content plausible(Nutrient nutrient, Content content) {
        boolean canPassAll = nutrient.equals(CP)
                || nutrient.equals(TDN)
                || nutrient.equals(RUP)
                || Vocabulary.USUAL.nameOf(nutrient.name()).isEmpty();
        if (content.mean().unit().convertsTo(Unit.PERCENT)
                && content.mean().base() > (canPassAll ? MOST_PROTEIN : MOST_OF_A_NUTRIENT)) {
            throw Require.bad("That is more than the whole feed; check the unit, and whether it was once a date");
        }
        return content;
    }

    private Content varying(String nutrient, Content content, int index) {
        Column column = deviations.get(nutrient);
        if (column != null && column.header().basis().orElseThrow() != content.basis()) {
            throw Require.bad("Its standard deviation is on another basis; give both on the same");
        }
        return column == null
                ? content
                : column.quantity(index).map(content::withStandardDeviation).orElse(content);
    }

    /** The value of the first column that has one, if all that have one agree. */
    private <T> Optional<T> agreed(
            List<Column> same, int index, String name, Function<Column, Optional<T>> value, BiPredicate<T, T> agree) {
        Optional<T> first = Optional.empty();
        for (Column column : same) {
            Optional<T> next = value.apply(column);
            if (first.isPresent() && next.isPresent() && !agree.test(first.get(), next.get())) {
                gaps.accept(new Gap(
                        Column.subject(column.header()),
                        name,
                        column.about(index) + " disagrees with "
                                + Fault.quote(same.get(0).title())
                                + "; correct one, or map the other column to 'ignore'."));
                return Optional.empty();
            }
            first = first.isPresent() ? first : next;
        }
        return first;
    }

    private static boolean agree(double a, double b) {
        return Math.abs(a - b) <= AGREEMENT * Math.max(Math.abs(a), Math.abs(b));
    }

    private static boolean agree(Content a, Content b, Optional<Quantity> dryMatter) {
        double share =
                a.basis() == b.basis() ? 1 : dryMatter.map(Quantity::base).orElse(Double.NaN);
        return a.mean().unit().convertsTo(b.mean().unit())
                && agree(
                        a.mean().base() * (a.basis() == Basis.DRY_MATTER ? share : 1),
                        b.mean().base() * (b.basis() == Basis.DRY_MATTER ? share : 1));
    }

    private boolean accepted(Column column, int index, String name, Runnable give) {
        try {
            give.run();
            return true;
        } catch (IllegalArgumentException e) {
            gaps.accept(new Gap(
                    Column.subject(column.header()),
                    name,
                    column.about(index) + " is not used. " + e.getMessage() + "."));
            return false;
        }
    }
}
