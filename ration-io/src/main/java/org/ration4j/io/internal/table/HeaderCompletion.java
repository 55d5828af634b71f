package org.ration4j.io.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ration4j.feed.Basis;
import org.ration4j.internal.UsualNutrient;
import org.ration4j.internal.warning.WarningCode;
import org.ration4j.io.internal.table.Header.Match;
import org.ration4j.io.internal.table.Header.Meaning;
import org.ration4j.io.internal.words.PriceUnit;
import org.ration4j.io.internal.words.Vocabulary;
import org.ration4j.io.internal.words.WrittenUnit;
import org.ration4j.quantity.Unit;

/** Completes the headers of a table: from declarations, its cells and its title, and last from what its figures allow. */
final class HeaderCompletion {
    /** So many columns on one basis, and none on the other, settle it for the rest. */
    private static final int AGREEING_COLUMNS = 3;

    private static final Pattern ENERGY = Pattern.compile("\\b[AT]?[MDGN]E[a-z]?\\b|(?i:energ|cal\\b|MJ)");

    private final Headers headers;
    private final TableOptions options;
    private final Remarks remarks;
    private final List<Column> columns = new ArrayList<>();
    private final UnitGuess guess;

    /** The basis is that of contents whose header names none. */
    HeaderCompletion(
            List<Field> numeric,
            Headers headers,
            TableOptions options,
            Remarks remarks,
            Optional<Basis> basis,
            char delimiter) {
        this.headers = headers;
        this.options = options;
        this.remarks = remarks;
        numeric.forEach(field -> columns.add(stated(field, new Values(field))));
        // Codes such as "60.15" in a field without a unit say nothing of how the figures are written.
        Set<Character> marks = columns.stream()
                .filter(column -> column.header().isRecognised())
                .flatMap(column -> column.values().marks().stream())
                .collect(Collectors.toSet());
        columns.stream()
                .filter(column -> !mayBeThousands(column, marks))
                .forEach(column -> column.values().settle(marks, delimiter));
        keepApart();
        Optional<Basis> shared = sharedBasis();
        columns.replaceAll(column -> !column.header().lacksBasis()
                ? column
                : basis.isPresent() || shared.isEmpty()
                        ? column.with(column.header().withBasis(basis))
                        : column.assuming(
                                WarningCode.BASIS_ASSUMED, column.header().withBasis(shared)));
        this.guess = new UnitGuess(List.copyOf(columns));
        columns.replaceAll(this::withGuessedUnit);
        columns.replaceAll(this::withUnitOfMean);
    }

    List<Column> columns() {
        return columns;
    }

    /** Prices in rupiah are written with points for thousands, even beside contents with decimal points. */
    private static boolean mayBeThousands(Column column, Set<Character> marks) {
        Values values = column.values();
        return column.header().meaning() == Meaning.PRICE
                && !marks.contains(',')
                && values.ambiguous().stream()
                        .anyMatch(feed -> column.field().cell(feed).text().contains("."))
                && (values.mixesMagnitudes()
                        || (values.marks().isEmpty()
                                && column.header().name().matches("(?i).*\\b(Rp|IDR|rupiah|COP|CLP|VND)\\b.*")));
    }

    private Column stated(Field field, Values values) {
        Header header = field.header(headers);
        if (header.unit().isEmpty()
                && !values.commonAffix().isEmpty()
                && (header.meaning() != Meaning.PRICE || header.name().isEmpty())) {
            header = new Field(
                            field.view(),
                            field.title(),
                            header.meaning() == Meaning.PRICE
                                    ? values.commonAffix() + " " + field.units()
                                    : field.units() + " " + values.commonAffix(),
                            field.defaults(),
                            field.place(),
                            field.source(),
                            field.lines())
                    .header(headers);
        }
        Optional<Vocabulary.Declared> declared =
                header.isContent() ? options.vocabulary().declared(header.name()) : Optional.empty();
        if (declared.isPresent()) {
            header = header.withUnit(header.unit()
                            .or(() -> Optional.of(WrittenUnit.of(declared.get().content()))))
                    .withBasis(header.basis().or(declared.get()::basis));
        }
        if (header.unit().isPresent() && !header.hasWholeUnit() && remarks.per().isPresent()) {
            header = header.withUnit(Optional.of(
                    WrittenUnit.parse(header.unit().get() + remarks.per().get())));
        }
        return new Column(
                field, header.lacksBasis() ? header.withBasis(remarks.basisOfUnits()) : header, values, Set.of());
    }

    /** "NEL-4x" after "NEL-3x" keeps its own name, and so do "CO" beside "Co" and "Fibre" beside "Crude fibre". "Cena" yields to "Price". */
    private void keepApart() {
        if (columns.stream()
                .anyMatch(column -> column.header().meaning() == Meaning.PRICE
                        && column.header().match() == Match.EXACT)) {
            columns.replaceAll(column -> column.header().meaning() == Meaning.PRICE
                            && column.header().match() == Match.LOOSE
                    ? column.with(Header.of(Meaning.IGNORED, ""))
                    : column);
        }
        Map<String, String> owners = new HashMap<>();
        Comparator<Header> ownFirst = Comparator.comparing((Header header) -> header.match() == Match.LOOSE)
                .thenComparing(header -> !header.word().equals(header.name()));
        columns.stream()
                .map(Column::header)
                .filter(Header::isContent)
                .sorted(ownFirst)
                .forEach(header -> owners.putIfAbsent(header.name(), header.word()));
        columns.replaceAll(column -> {
            Header header = column.header();
            boolean symbol = header.word().equalsIgnoreCase(header.name())
                    && UsualNutrient.named(header.word()).isEmpty();
            return header.isContent()
                            && (header.match() == Match.LOOSE || symbol)
                            && !header.word().equals(owners.get(header.name()))
                    ? column.with(header.as(header.meaning(), header.word(), Match.NONE))
                    : column;
        });
    }

    private Optional<Basis> sharedBasis() {
        List<Basis> stated = columns.stream()
                .map(Column::header)
                .filter(Header::isContent)
                .flatMap(header -> header.basis().stream())
                .toList();
        return stated.size() >= AGREEING_COLUMNS && Set.copyOf(stated).size() == 1
                ? Optional.of(stated.get(0))
                : Optional.empty();
    }

    private Column withGuessedUnit(Column column) {
        Header header = column.header();
        return header.hasWholeUnit()
                        || header.meaning() == Meaning.PRICE
                        || header.lacksBasis()
                        || column.values().ambiguous().isPresent()
                        || !column.values().affixes().isEmpty()
                ? column
                : guess.sure(column)
                        .map(unit -> column.assuming(WarningCode.UNIT_ASSUMED, header.withUnit(Optional.of(unit))))
                        .orElse(column);
    }

    private Column withUnitOfMean(Column column) {
        Header header = column.header();
        return header.meaning() != Meaning.STANDARD_DEVIATION || header.unit().isPresent()
                ? column
                : columns.stream()
                        .filter(mean -> mean.header().meaning() == Meaning.CONTENT
                                && mean.header().name().equals(header.name())
                                && mean.header().hasWholeUnit())
                        .findFirst()
                        .map(mean -> column.with(header.orElse(mean.header())))
                        .orElse(column);
    }

    /** The best guess at a column, with whatever it lacks filled in. It keeps any unit that the header names. */
    Header hint(Column column) {
        Header header = column.header();
        Optional<String> rate = PriceUnit.within(headers.grammar()
                .plain(column.field().title() + " " + column.field().units()));
        if (header.meaning() == Meaning.PRICE || (header.match() == Match.NONE && rate.isPresent())) {
            return Header.of(
                    Meaning.PRICE,
                    rate.filter(unit -> PriceUnit.parse(unit).isPresent())
                            .orElse(
                                    PriceUnit.isPerTon(header.name())
                                            ? header.name()
                                                    .replaceFirst(
                                                            "(?i)tons?",
                                                            header.name().contains("$") ? "short ton" : "t")
                                            : ""));
        }
        boolean energy = ENERGY.matcher(column.field().title()).find();
        String usual = options.vocabulary()
                .nutrient(header.name())
                .filter(known -> !known.unit().convertsTo(Unit.GRAM))
                .map(known -> known.unit() + "/kg")
                .orElse(energy ? "MJ/kg" : "%");
        WrittenUnit unit = header.hasWholeUnit()
                ? header.unit().orElseThrow()
                : guess.likely(column)
                        .orElseGet(() -> WrittenUnit.parse(
                                header.unit().map(amount -> amount + "/kg").orElse(usual)));
        return header.withUnit(Optional.of(unit)).withBasis(header.basis().or(() -> Optional.of(likelyBasis())));
    }

    /** As other columns are; else of dry matter if the table gives that, as a table of dry feeds for mixing seldom does. */
    private Basis likelyBasis() {
        return columns.stream()
                .map(Column::header)
                .filter(Header::isContent)
                .flatMap(header -> header.basis().stream())
                .findFirst()
                .orElse(
                        columns.stream().anyMatch(column -> column.header().isWater())
                                ? Basis.DRY_MATTER
                                : Basis.AS_FED);
    }
}
