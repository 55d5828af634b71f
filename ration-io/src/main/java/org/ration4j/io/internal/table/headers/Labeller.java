package org.ration4j.io.internal.table.headers;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.ration4j.feed.Basis;
import org.ration4j.internal.Threshold;
import org.ration4j.internal.UsualNutrient;
import org.ration4j.io.internal.grid.Numeral;
import org.ration4j.io.internal.source.Fault;
import org.ration4j.io.internal.source.Note;
import org.ration4j.io.internal.source.NoteCode;
import org.ration4j.io.internal.source.Notes;
import org.ration4j.io.internal.table.headers.Labelled.Label;
import org.ration4j.io.internal.table.locate.Field;
import org.ration4j.io.internal.table.locate.Heading;
import org.ration4j.io.internal.table.locate.Located;
import org.ration4j.io.internal.table.locate.Remarks;
import org.ration4j.io.internal.table.locate.TableOptions;
import org.ration4j.io.internal.words.Header;
import org.ration4j.io.internal.words.Header.Match;
import org.ration4j.io.internal.words.Header.Meaning;
import org.ration4j.io.internal.words.Headers;
import org.ration4j.io.internal.words.Vocabulary;
import org.ration4j.io.internal.words.WrittenUnit;

/**
 * Step 2: from a {@link Located} table to a {@link Labelled} one. What a header leaves open is taken from its cells' units, a
 * declaration, the title, the user's basis and the other columns' basis, in this order. Its figures play no part.
 */
public final class Labeller {
    private final Located table;
    private final Headers headers;
    private final TableOptions options;

    private Labeller(Located table, Headers headers, TableOptions options) {
        this.table = table;
        this.headers = headers;
        this.options = options;
    }

    /** The step. */
    public static Labelled label(Located table, Headers headers, TableOptions options, Notes notes) {
        Labeller labeller = new Labeller(table, headers, options);
        Optional<Basis> basis = labeller.basis(notes);
        List<Label> stated = table.fields().stream()
                .filter(field -> field.meaning().isNumeric())
                .map(labeller::stated)
                .toList();
        return new Labelled(table, withBasis(keptApart(withBestPrices(labeller.withMinerals(stated))), basis));
    }

    /** The basis of contents that name none: the user's or the table's, which must not contradict each other. */
    private Optional<Basis> basis(Notes notes) {
        Optional<Basis> stated = table.remarks().basis();
        Optional<Basis> any = stated.or(table.remarks()::basisOfUnits);
        if (any.isPresent()
                && table.fields(Meaning.CONTENT).stream()
                        .anyMatch(field -> field.heading().read(headers).lacksBasis())) {
            boolean asFed = any.get() == Basis.AS_FED;
            if (stated.isPresent() && options.basis().isPresent() && !stated.equals(options.basis())) {
                throw Fault.at(
                        table.sheet().toString(),
                        "the table states that its contents are " + (asFed ? "as fed" : "of dry matter")
                                + ", but the other basis is given; correct one, or name the basis in each header");
            }
            notes.add(Note.of(asFed ? NoteCode.STATES_AS_FED : NoteCode.STATES_DRY_MATTER, table.sheet(), ""));
        }
        return options.basis().or(() -> stated);
    }

    private Label stated(Field field) {
        Header header = withUnitOfCells(field);
        Optional<Vocabulary.Declared> declared =
                header.isContent() ? options.vocabulary().declared(header.name()) : Optional.empty();
        if (declared.isPresent()) {
            header = header.withUnit(header.unit()
                            .or(() -> Optional.of(WrittenUnit.of(declared.get().content()))))
                    .withBasis(header.basis().or(declared.get()::basis));
        }
        Remarks remarks = table.remarks();
        if (!header.isLimit()
                && header.unit().isPresent()
                && !header.hasWholeUnit()
                && remarks.per().isPresent()) {
            header = header.withUnit(Optional.of(
                    WrittenUnit.parse(header.unit().get() + remarks.per().get())));
        }
        return new Label(field, header.lacksBasis() ? header.withBasis(remarks.basisOfUnits()) : header, Set.of());
    }

    /** A unit or currency that every number carries counts as the header's. */
    private Header withUnitOfCells(Field field) {
        Heading heading = field.heading();
        Header header = heading.read(headers);
        boolean isPrice = header.meaning() == Meaning.PRICE;
        if (isPrice ? !header.name().isEmpty() : header.unit().isPresent()) {
            return header;
        }
        List<String> affixes = field.filled()
                .map(Numeral::of)
                .filter(Objects::nonNull)
                .filter(numeral -> !numeral.affix().isEmpty() || numeral.value('.') != 0)
                .map(Numeral::affix)
                .distinct()
                .limit(2)
                .toList();
        if (affixes.size() != 1 || affixes.get(0).isEmpty()) {
            return header;
        }
        return (isPrice
                        ? new Heading(heading.title(), affixes.get(0), heading.defaults()).withUnits(heading.units())
                        : heading.withUnits(affixes.get(0)))
                .read(headers);
    }

    /** A bare "Min" that most feeds have, with no "Max" beside it, stands for minerals. */
    private List<Label> withMinerals(List<Label> labels) {
        boolean hasMax = labels.stream().anyMatch(label -> label.header().meaning() == Meaning.MAX);
        return labels.stream()
                .map(label -> !hasMax
                                && label.header().meaning() == Meaning.MIN
                                && Vocabulary.key(label.header().word()).equals("min")
                                && label.header().hasWholeUnit()
                                && !headers.isMapped(label.field().title())
                                && 2
                                                * label.field()
                                                        .filled()
                                                        .map(Numeral::of)
                                                        .filter(numeral -> numeral != null && numeral.value('.') > 0)
                                                        .count()
                                        > table.names().size()
                        ? label.with(label.header()
                                .as(Meaning.CONTENT, label.header().word(), Match.NONE))
                        : label)
                .toList();
    }

    /** "Cena" yields to "Price". */
    private static List<Label> withBestPrices(List<Label> labels) {
        BiPredicate<Label, Match> isPrice = (label, match) ->
                label.header().meaning() == Meaning.PRICE && label.header().match() == match;
        return labels.stream()
                        .noneMatch(label -> isPrice.test(label, Match.EXACT)
                                && label.field().filled().anyMatch(cell -> Numeral.of(cell) != null))
                ? labels
                : labels.stream()
                        .map(label ->
                                isPrice.test(label, Match.LOOSE) ? label.with(Header.of(Meaning.IGNORED, "")) : label)
                        .toList();
    }

    /** "NEL-4x" after "NEL-3x" keeps its own name, and so do "CO" beside "Co" and "Fibre" beside "Crude fibre". */
    private static List<Label> keptApart(List<Label> labels) {
        Map<String, Label> owners = new HashMap<>();
        Comparator<Header> ownFirst = Comparator.comparing((Header header) -> header.match() == Match.LOOSE)
                .thenComparing(header -> !header.word().equals(header.name()));
        labels.stream()
                .filter(label -> label.header().isContent())
                .sorted(Comparator.comparing(Label::header, ownFirst))
                .forEach(label -> owners.putIfAbsent(label.header().name(), label));
        return labels.stream()
                .map(label -> {
                    Header header = label.header();
                    return header.isContent() && yields(label, requireNonNull(owners.get(header.name())))
                            ? label.with(header.as(header.meaning(), header.word(), Match.NONE))
                            : label;
                })
                .toList();
    }

    private static boolean yields(Label label, Label owner) {
        Header header = label.header();
        boolean symbol = header.word().equalsIgnoreCase(header.name())
                && UsualNutrient.named(header.word()).isEmpty();
        return (header.match() == Match.LOOSE || symbol)
                && !header.word().equals(owner.header().word())
                && !saysTheSame(label, owner);
    }

    private static boolean saysTheSame(Label one, Label other) {
        return one.header().match() == other.header().match()
                && IntStream.range(0, one.field().lines().length)
                        .allMatch(feed ->
                                one.field().cell(feed).equals(other.field().cell(feed)));
    }

    private static List<Label> withBasis(List<Label> labels, Optional<Basis> given) {
        List<Basis> stated = labels.stream()
                .map(Label::header)
                .filter(Header::isContent)
                .flatMap(header -> header.basis().stream())
                .toList();
        boolean shared = given.isEmpty()
                && stated.size() >= Threshold.AGREEING_COLUMNS.value()
                && Set.copyOf(stated).size() == 1;
        return labels.stream()
                .map(label -> !label.header().lacksBasis()
                        ? label
                        : shared
                                ? label.assuming(
                                        NoteCode.BASIS_ASSUMED, label.header().withBasis(Optional.of(stated.get(0))))
                                : label.with(label.header().withBasis(given)))
                .toList();
    }
}
