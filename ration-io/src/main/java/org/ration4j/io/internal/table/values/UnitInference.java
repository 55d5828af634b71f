package org.ration4j.io.internal.table.values;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ration4j.feed.Basis;
import org.ration4j.feed.Nutrient;
import org.ration4j.internal.Threshold;
import org.ration4j.internal.UsualNutrient;
import org.ration4j.internal.UsualNutrient.Family;
import org.ration4j.internal.UsualNutrient.Span;
import org.ration4j.internal.plausibility.Analyses;
import org.ration4j.io.internal.source.NoteCode;
import org.ration4j.io.internal.table.locate.Field;
import org.ration4j.io.internal.words.Header;
import org.ration4j.io.internal.words.Header.Meaning;
import org.ration4j.io.internal.words.Lexicon;
import org.ration4j.io.internal.words.WrittenUnit;
import org.ration4j.quantity.Unit;

/**
 * Finds the unit of a column that names none, by ruling out the others. A unit is out if the column's ordinary feeds would be unlike
 * any ({@link Evidence}), or if limestone, salt and the like would not hold what they do ({@link Witnesses}). The units of other columns prove nothing.
 */
final class UnitInference {

    /** What one reading makes of a column: its middle figure, whether that is a usual one, and how many figures are like no ordinary feed's. */
    private record Trial(WrittenUnit unit, boolean ofWhole, double middle, boolean usual, long misfits) {}

    /**
     * What a column's figures allow.
     *
     * @param trials the readings that are not ruled out
     * @param enough whether there are figures enough to trust that
     * @param proven the unit, if just one is left and nothing speaks against it
     */
    private record Verdict(List<Trial> trials, boolean enough, Optional<WrittenUnit> proven) {

        Stream<Trial> ofTheFeed() {
            return trials.stream().filter(trial -> !trial.ofWhole);
        }
    }

    private final List<Column> columns;
    private final Lexicon words;
    private final Optional<Column> protein;
    private final Witnesses witnesses;
    private final IdentityHashMap<Field, Verdict> verdicts = new IdentityHashMap<>();

    UnitInference(List<String> names, List<Column> columns, Lexicon words) {
        Optional<Column> ofProtein = first(columns, Meaning.CONTENT, Nutrient.CP.name());
        this.columns = columns;
        this.words = words;
        this.protein = ofProtein;
        this.witnesses = new Witnesses(
                names,
                words,
                feed -> ofProtein.filter(column -> column.number(feed) > 0).isPresent());
    }

    private static Optional<Column> first(List<Column> columns, Meaning meaning, String name) {
        return columns.stream()
                .filter(column -> column.header().meaning() == meaning
                        && column.header().name().equals(name)
                        && !column.numbers().isEmpty())
                .findFirst();
    }

    /** The column with the unit that its figures prove; or with the customary one, marked as merely likely. */
    Column completed(Column column) {
        Header header = column.header();
        if (header.hasWholeUnit() || header.lacksBasis() || !isLegible(column)) {
            return column;
        }
        return verdict(column)
                .proven()
                .map(unit -> column.assuming(NoteCode.UNIT_ASSUMED, header.withUnit(Optional.of(unit))))
                .or(() -> customary(column)
                        .map(unit -> column.assuming(NoteCode.UNIT_LIKELY, header.withUnit(Optional.of(unit)))))
                .orElse(column);
    }

    private boolean isLegible(Column column) {
        return column.numbers().ambiguous().isEmpty()
                && column.numbers().affixes().isEmpty()
                && !column.numbers().isEmpty()
                && Evidence.of(column.header(), words).isPresent();
    }

    /** The likeliest unit that the figures allow, for a hint. */
    Optional<WrittenUnit> likely(Column column) {
        return !isLegible(column)
                ? Optional.empty()
                : verdict(column)
                        .proven()
                        .or(() -> customary(column))
                        .or(() -> typical(column).stream().findFirst())
                        .or(() -> verdict(column).ofTheFeed().map(Trial::unit).findFirst());
    }

    /**
     * Of several that fit, the one that keeps a problem file open: an amount such as "(g)" per kg; the one in which the figures are typical,
     * if like columns agree; or the one that all other contents are in.
     */
    private Optional<WrittenUnit> customary(Column column) {
        Verdict verdict = verdict(column);
        Family family = family(column);
        List<WrittenUnit> allowed = verdict.ofTheFeed().map(Trial::unit).toList();
        List<WrittenUnit> typical = typical(column);
        Set<WrittenUnit> agreed = typical.size() == 1
                ? customs(other -> other == family && isCoarse(other), column)
                : customs(UnitInference::isCoarse, column);
        boolean alone = typical.size() == 1
                && agreed.isEmpty()
                && (family != Family.PROXIMATE || typical.get(0).equals(allowed.get(0)));
        Stream<WrittenUnit> units = column.header().unit().isPresent()
                ? allowed.stream().filter(unit -> unit.unit().symbol().endsWith("/kg") && !unit.isPerHundredGrams())
                : (typical.size() == 1 ? typical : allowed)
                        .stream().filter(unit -> alone || agreed.equals(Set.of(unit)));
        // Amino acids are as often in % of the protein, which looks just like g/kg.
        return units.findFirst()
                .filter(unit -> verdict.enough()
                        && (column.header().unit().isPresent() || !Evidence.isRare(unit))
                        && (family != Family.AMINO || unit.unit().equals(Unit.PERCENT)));
    }

    /** The units of the other contents of some families: stated, proven or typical. */
    private Set<WrittenUnit> customs(Predicate<Family> families, Column except) {
        return columns.stream()
                .filter(other -> !other.field().place().equals(except.field().place())
                        && other.header().isContent()
                        && families.test(family(other)))
                .flatMap(other -> unit(other)
                        .or(() -> Optional.of(other)
                                .filter(this::isLegible)
                                .map(this::typical)
                                .filter(units -> units.size() == 1)
                                .map(units -> units.get(0)))
                        .stream())
                .collect(Collectors.toSet());
    }

    private static boolean isCoarse(Family family) {
        return family == Family.PROXIMATE || family == Family.MINERAL || family == Family.AMINO;
    }

    private Family family(Column column) {
        return Evidence.of(column.header(), words).map(Evidence::family).orElse(Family.OTHER);
    }

    private List<WrittenUnit> typical(Column column) {
        Optional<Span> usual =
                Evidence.of(column.header(), words).flatMap(Evidence::nutrient).map(UsualNutrient::usual);
        return verdict(column)
                .ofTheFeed()
                .filter(trial ->
                        usual.filter(span -> span.contains(trial.middle)).isPresent())
                .map(Trial::unit)
                .toList();
    }

    /** As stated, or as proven by more than zeros. */
    private Optional<WrittenUnit> unit(Column column) {
        return column.header().hasWholeUnit()
                ? column.header().unit()
                : isLegible(column) && column.numbers().positive().length > 0
                        ? verdict(column).proven()
                        : Optional.empty();
    }

    private Verdict verdict(Column column) {
        Verdict known = verdicts.get(column.field());
        if (known == null) {
            known = judge(column, Evidence.of(column.header(), words).orElseThrow());
            verdicts.put(column.field(), known);
        }
        return known;
    }

    private Verdict judge(Column column, Evidence evidence) {
        List<WrittenUnit> units = evidence.units(column.header().unit());
        if (column.feeds().allMatch(feed -> column.number(feed) == 0)) {
            // Nothing is nothing in any unit.
            return only(
                    units.stream().filter(unused -> column.header().isContent()).findFirst());
        }
        Map<Integer, Span> known = witnesses.of(column, evidence);
        boolean hasProtein = protein.filter(it -> it.numbers().positive().length >= Threshold.FEWEST_FIGURES.value())
                .isPresent();
        int[] ordinary = column.feeds()
                .filter(feed -> column.number(feed) > 0
                        && !witnesses.isAdditive(feed)
                        && !(known.containsKey(feed) && Witnesses.isPure(evidence, requireNonNull(known.get(feed))))
                        && protein.filter(it -> it.number(feed) == 0 || (hasProtein && !it.has(feed)))
                                .isEmpty())
                .toArray();
        boolean enough = ordinary.length >= Threshold.FEWEST_FIGURES.value();
        List<Trial> possible = trials(column, evidence, units, ordinary);
        List<Trial> fitting = possible.stream()
                .filter(trial -> trial.misfits < ordinary.length
                        && trial.misfits <= Math.max(1, Threshold.MOST_MISFITS.value() * ordinary.length))
                .toList();
        IntToDoubleFunction dry = inDryMatter(column);
        List<WrittenUnit> sworn = units.stream()
                .filter(unit -> 2
                                * known.entrySet().stream()
                                        .filter(witness -> DoubleStream.of(
                                                        column.number(witness.getKey()),
                                                        dry.applyAsDouble(witness.getKey()))
                                                .anyMatch(figure -> witness.getValue()
                                                        .contains(unit.quantity(figure)
                                                                .base())))
                                        .count()
                        > known.size())
                .toList();
        if (sworn.size() == 1) {
            boolean refuted =
                    enough && fitting.stream().noneMatch(trial -> !trial.ofWhole && trial.unit.equals(sworn.get(0)));
            return only(Optional.of(sworn.get(0)).filter(unused -> !refuted));
        }
        long fewest = fitting.stream().mapToLong(Trial::misfits).min().orElse(0);
        List<Trial> left = fitting.stream()
                .filter(trial -> trial.misfits < Threshold.MISFITS_OF_A_RIVAL.value() * fewest + 2)
                .toList();
        Optional<WrittenUnit> proven = left.stream()
                .filter(trial -> enough && left.size() == 1 && trial.usual && !trial.ofWhole)
                .map(Trial::unit)
                .filter(unit -> column.header().unit().isPresent() || !Evidence.isRare(unit))
                .findFirst();
        return new Verdict(
                left.isEmpty()
                        ? possible.stream()
                                .filter(trial -> trial.usual && !trial.ofWhole)
                                .toList()
                        : left,
                enough,
                proven);
    }

    private static Verdict only(Optional<WrittenUnit> unit) {
        return new Verdict(
                unit.map(it -> new Trial(it, false, Double.NaN, true, 0)).stream()
                        .toList(),
                true,
                unit);
    }

    /** The readings under which the middle figure is that of ordinary feeds. Figures may fit on either basis, or a wrong basis would prove a wrong unit. */
    private List<Trial> trials(Column column, Evidence evidence, List<WrittenUnit> units, int[] feeds) {
        if (feeds.length == 0) {
            return List.of();
        }
        IntToDoubleFunction dry = inDryMatter(column);
        IntToDoubleFunction other = amounts(Meaning.CONTENT, evidence.other());
        double dryMiddle = Analyses.median(Arrays.stream(feeds).mapToDouble(dry));
        double middle = Analyses.median(Arrays.stream(feeds).mapToDouble(column::number));
        List<Trial> trials = new ArrayList<>();
        for (WrittenUnit unit : units) {
            double size = unit.quantity(1).base();
            trials.add(new Trial(
                    unit,
                    false,
                    size * dryMiddle,
                    evidence.middle().contains(size * dryMiddle)
                            || evidence.middle().contains(size * middle),
                    Arrays.stream(feeds)
                            .filter(feed -> !(evidence.single().contains(size * dry.applyAsDouble(feed))
                                            || evidence.single().contains(size * column.number(feed)))
                                    || (other.applyAsDouble(feed) > 0
                                            && !evidence.relative()
                                                    .contains(size * column.number(feed) / other.applyAsDouble(feed))))
                            .count()));
        }
        if (evidence.family() == Family.AMINO && column.header().unit().isEmpty()) {
            trials.add(new Trial(
                    WrittenUnit.of(Unit.PERCENT),
                    true,
                    Double.NaN,
                    true,
                    Arrays.stream(feeds)
                            .filter(feed -> !evidence.relative().contains(column.number(feed) / 100))
                            .count()));
        }
        // A short list may have an odd middle, so that alone does not rule out a reading that fits more of its feeds.
        // One figure that no substance can hold is a slip, and speaks for nothing.
        double most = evidence.nutrient()
                .map(UsualNutrient::most)
                .filter(unused -> evidence.family() == Family.ENERGY)
                .orElse(1.0);
        long ofUsual = trials.stream()
                .filter(Trial::usual)
                .mapToLong(trial -> trial.misfits
                        - (Arrays.stream(feeds)
                                        .anyMatch(feed -> trial.unit
                                                        .quantity(column.number(feed))
                                                        .base()
                                                > most)
                                ? 1
                                : 0))
                .min()
                .orElse(0);
        return trials.stream()
                .filter(trial -> trial.usual || trial.misfits < ofUsual)
                .toList();
    }

    private IntToDoubleFunction inDryMatter(Column column) {
        if (!column.header().isContent() || !column.header().basis().equals(Optional.of(Basis.AS_FED))) {
            return column::number;
        }
        IntToDoubleFunction share = amounts(Meaning.DRY_MATTER, Header.DRY_MATTER);
        return feed -> column.number(feed)
                / (share.applyAsDouble(feed) > 0 && share.applyAsDouble(feed) <= 1 ? share.applyAsDouble(feed) : 1);
    }

    /** Each feed's content of something whose unit is settled; else NaN. */
    private IntToDoubleFunction amounts(Meaning meaning, String name) {
        Optional<Column> column =
                first(columns, meaning, name).filter(it -> it.header().shareOf().isEmpty());
        double size =
                column.flatMap(this::unit).map(unit -> unit.quantity(1).base()).orElse(Double.NaN);
        return feed -> Double.isNaN(size) ? size : size * column.orElseThrow().number(feed);
    }
}
