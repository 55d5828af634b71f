package org.ration4j.io.internal.table.values;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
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
import org.ration4j.io.internal.table.values.UnitVerdict.Trial;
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

    private final List<Column> columns;
    private final Lexicon words;
    private final Optional<Column> protein;
    private final boolean givesProtein;
    private final Witnesses witnesses;
    private final IdentityHashMap<Field, UnitVerdict> verdicts = new IdentityHashMap<>();

    UnitInference(List<String> names, List<Column> columns, Lexicon words) {
        Optional<Column> ofProtein = first(columns, Meaning.CONTENT, Nutrient.CP.name());
        this.columns = columns;
        this.words = words;
        this.protein = ofProtein;
        this.givesProtein = ofProtein
                .filter(column -> column.numbers().positive().length >= Threshold.FEWEST_FIGURES.value())
                .isPresent();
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
                        .or(() -> typical(column).filter(unused -> family(column) == Family.ENERGY))
                        .or(() -> verdict(column).best().stream()
                                .min(Comparator.comparingLong(Trial::misfits))
                                .map(Trial::unit));
    }

    /** Where the figures leave a choice, the unit that a problem file gets with a warning. It is no proof, and a strict reading does without it. */
    private Optional<WrittenUnit> customary(Column column) {
        UnitVerdict verdict = verdict(column);
        Family family = family(column);
        Stream<WrittenUnit> best =
                verdict.best().stream().map(Trial::unit).filter(unit -> verdict.enough() && !Evidence.isRare(unit));
        if (column.header().unit().isPresent()) {
            return best.findFirst();
        }
        Set<WrittenUnit> ofLike = isCoarse(family) ? unitsOfLikeColumns(column) : Set.of();
        Set<WrittenUnit> customs =
                ofLike.isEmpty() ? typical(column).map(Set::of).orElse(Set.of()) : ofLike;
        // Amino acids are as often in % of the protein, which looks just like g/kg.
        return best.filter(unit -> customs.equals(Set.of(unit)))
                .filter(unit -> family != Family.AMINO || unit.unit().equals(Unit.PERCENT))
                .findFirst();
    }

    /** Of the other contents of its family: stated, proven or typical. */
    private Set<WrittenUnit> unitsOfLikeColumns(Column except) {
        return columns.stream()
                .filter(other -> !other.field().place().equals(except.field().place())
                        && other.header().isContent()
                        && family(other) == family(except))
                .flatMap(other -> unit(other).or(() -> isLegible(other) ? typical(other) : Optional.empty()).stream())
                .collect(Collectors.toSet());
    }

    /** Whether tables give it in % or g/kg. */
    private static boolean isCoarse(Family family) {
        return family == Family.PROXIMATE || family == Family.MINERAL || family == Family.AMINO;
    }

    private Family family(Column column) {
        return Evidence.of(column.header(), words).map(Evidence::family).orElse(Family.OTHER);
    }

    /** The one of the best readings in which the middle figure is a common one. Protein of 60 is as common in meals as in straw. */
    private Optional<WrittenUnit> typical(Column column) {
        Optional<Span> common =
                Evidence.of(column.header(), words).flatMap(Evidence::nutrient).map(UsualNutrient::usual);
        List<Trial> best = verdict(column).best();
        List<Trial> typical = best.stream()
                .filter(trial ->
                        common.filter(span -> span.contains(trial.middle())).isPresent())
                .toList();

        return typical.stream()
                .filter(trial -> typical.size() == 1 && (!isProtein(column) || trial.equals(best.get(0))))
                .map(Trial::unit)
                .findFirst();
    }

    private static boolean isProtein(Column column) {
        return column.header().name().equals(Nutrient.CP.name());
    }

    /** Whether the list is, or may be, one of protein meals, whose other contents are like those of no other list. */
    private boolean isRichInProtein() {
        return protein.filter(column -> column.numbers().positive().length > 0)
                .filter(column -> unit(column)
                        .or(() -> Optional.of(WrittenUnit.of(Unit.PERCENT)))
                        .filter(unit -> unit.quantity(Analyses.median(
                                                Arrays.stream(column.numbers().positive())))
                                        .base()
                                > Threshold.PROTEIN_RICH.value())
                        .isPresent())
                .isPresent();
    }

    /** As stated, or as proven by more than zeros. */
    private Optional<WrittenUnit> unit(Column column) {
        return column.header().hasWholeUnit()
                ? column.header().unit()
                : isLegible(column) && column.numbers().positive().length > 0
                        ? verdict(column).proven()
                        : Optional.empty();
    }

    private UnitVerdict verdict(Column column) {
        UnitVerdict known = verdicts.get(column.field());
        if (known == null) {
            known = judge(column, Evidence.of(column.header(), words).orElseThrow());
            verdicts.put(column.field(), known);
        }
        return known;
    }

    private UnitVerdict judge(Column column, Evidence evidence) {
        List<WrittenUnit> units = evidence.units(column.header().unit());
        if (column.feeds().allMatch(feed -> column.number(feed) == 0)) {
            // Nothing is nothing in any unit.
            return UnitVerdict.of(
                    units.stream().filter(unused -> column.header().isContent()).findFirst());
        }
        Map<Integer, Span> known = witnesses.of(column, evidence);
        int[] ordinary = column.feeds()
                .filter(feed -> column.number(feed) > 0
                        && isOrdinary(feed)
                        && !(known.containsKey(feed) && Witnesses.isPure(evidence, requireNonNull(known.get(feed)))))
                .toArray();
        List<Trial> trials = trials(column, evidence, units, ordinary);
        UnitVerdict ofOrdinary = UnitVerdict.among(
                trials, ordinary.length, unit -> column.header().unit().isPresent() || !Evidence.isRare(unit));
        List<WrittenUnit> witnessed =
                units.stream().filter(unit -> isWitnessed(column, unit, known)).toList();
        if (witnessed.size() != 1) {
            return ofOrdinary;
        }
        boolean refuted = ofOrdinary.enough()
                && trials.stream()
                        .noneMatch(trial -> !trial.ofProtein()
                                && trial.unit().equals(witnessed.get(0))
                                && UnitVerdict.fits(trial, ordinary.length));
        return UnitVerdict.of(refuted ? Optional.empty() : Optional.of(witnessed.get(0)));
    }

    /** Salts and oils have no protein. Where a table gives that for its feeds, they may have a blank for it. */
    private boolean isOrdinary(int feed) {
        return !witnesses.isAdditive(feed)
                && protein.filter(column -> column.number(feed) == 0 || (givesProtein && !column.has(feed)))
                        .isEmpty();
    }

    /** Whether most of the witnesses hold, in this unit, what they should. */
    private boolean isWitnessed(Column column, WrittenUnit unit, Map<Integer, Span> known) {
        IntToDoubleFunction dry = inDryMatter(column);
        return 2
                        * known.entrySet().stream()
                                .filter(witness -> DoubleStream.of(
                                                column.number(witness.getKey()), dry.applyAsDouble(witness.getKey()))
                                        .anyMatch(figure -> witness.getValue()
                                                .contains(unit.quantity(figure).base())))
                                .count()
                > known.size();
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
        boolean anyMiddle = column.header().isContent()
                && !isProtein(column)
                && evidence.family() != Family.ENERGY
                && isRichInProtein();
        List<Trial> trials = new ArrayList<>();
        for (WrittenUnit unit : units) {
            double size = unit.quantity(1).base();
            trials.add(new Trial(
                    unit,
                    false,
                    size * dryMiddle,
                    anyMiddle
                            || evidence.middle().contains(size * dryMiddle)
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
        long fewestOfUsual = trials.stream()
                .filter(Trial::usual)
                .mapToLong(trial -> trial.misfits()
                        - (Arrays.stream(feeds)
                                        .anyMatch(feed -> trial.unit()
                                                        .quantity(column.number(feed))
                                                        .base()
                                                > most)
                                ? 1
                                : 0))
                .min()
                .orElse(0);
        return trials.stream()
                .filter(trial -> trial.usual() || trial.misfits() < fewestOfUsual)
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
