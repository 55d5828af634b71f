package org.ration4j.internal.plausibility;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ration4j.feed.Nutrient;
import org.ration4j.internal.Threshold;
import org.ration4j.internal.UsualNutrient;
import org.ration4j.internal.UsualNutrient.Family;
import org.ration4j.internal.UsualNutrient.Span;
import org.ration4j.internal.warning.WarningCode;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;
import org.ration4j.warning.Warning;

/** Judges each nutrient on its own: across all feeds for a wrong unit, then feed by feed for what is impossible. */
final class ContentPlausibility {

    private static final List<Unit> UNITS = Stream.of(
                    "%", "g/kg", "mg/kg", "µg/kg", "kcal/kg", "MJ/kg", "Mcal/kg", "kJ/kg")
            .map(Unit::parse)
            .toList();

    private final Analyses analyses;
    private final List<Warning> warnings = new ArrayList<>();
    private final Map<Nutrient, BitSet> doubted = new HashMap<>();

    ContentPlausibility(Analyses analyses) {
        this.analyses = analyses;
        dryMatter();
        analyses.nutrients().forEach(this::judge);
    }

    List<Warning> warnings() {
        return warnings;
    }

    /** The contents that drew no warning, so that one slip gives one warning. */
    double[] believed(Nutrient nutrient) {
        double[] contents = analyses.of(nutrient);
        doubted.getOrDefault(nutrient, new BitSet()).stream().forEach(j -> contents[j] = Double.NaN);
        return contents;
    }

    /** Water is the one feed with 1 % of dry matter or less, and it has no protein or energy. */
    private void dryMatter() {
        IntFunction<Optional<Quantity>> share = j -> analyses.feeds().get(j).dryMatter();
        int[] given = analyses.each(j -> share.apply(j).isPresent()).toArray();
        int[] low = Arrays.stream(given)
                .filter(j -> share.apply(j).orElseThrow().base()
                        <= (share.apply(j).orElseThrow().unit().equals(Unit.PERCENT) ? 0.01 : 0.1))
                .toArray();
        int[] wrong = low.length == given.length
                ? low
                : Arrays.stream(low)
                        .filter(j -> !analyses.holdsOnlyTraces(j)
                                && share.apply(j).orElseThrow().base() <= 0.01)
                        .toArray();
        if (wrong.length > 0) {
            Quantity first = share.apply(wrong[0]).orElseThrow();
            boolean fractions = first.unit().equals(Unit.PERCENT);
            warnings.add(
                    first.value() == 0
                            ? WarningCode.TAKEN_FOR_WATER.of(List.of("DM"), analyses.names(wrong), List.of())
                            : (fractions ? WarningCode.FRACTIONS_AS_PERCENT : WarningCode.CONTENTS_TOO_LOW)
                                    .of(
                                            List.of("DM"),
                                            analyses.names(wrong),
                                            List.of(
                                                    first,
                                                    Quantity.percent(
                                                            first.value() <= 1
                                                                    ? 100 * first.value()
                                                                    : first.value()))));
        }
    }

    private void judge(Nutrient nutrient) {
        Optional<UsualNutrient> usual = Analyses.usual(nutrient);
        boolean mass = nutrient.unit().convertsTo(Unit.GRAM);
        if (usual.isEmpty() && !mass) {
            return;
        }
        double[] contents = analyses.of(nutrient);
        double most = usual.map(UsualNutrient::most).orElse(Threshold.MOST_OF_ANYTHING.value());
        if (mass) {
            double whole = most > 1 ? most : Threshold.ANALYSIS_ERROR.value();
            warn(
                    WarningCode.MORE_THAN_WHOLE,
                    nutrient,
                    analyses.each(j ->
                            contents[j] > whole && analyses.written(nutrient, j).base() > whole));
            warn(
                    WarningCode.MORE_THAN_POSSIBLE,
                    nutrient,
                    analyses.each(j -> contents[j] > most * Threshold.ANALYSIS_ERROR.value()));
        } else {
            warn(WarningCode.MORE_ENERGY_THAN_FAT, nutrient, analyses.each(j -> contents[j] > most));
        }
        usual.ifPresent(known -> scale(nutrient, known, contents));
    }

    private void scale(Nutrient nutrient, UsualNutrient usual, double[] contents) {
        int[] positive = analyses.each(j -> contents[j] > 0).toArray();
        boolean definesOrdinary = nutrient.equals(Nutrient.CP) || usual.family() == Family.ENERGY;
        int[] telling = Arrays.stream(positive)
                .filter(j -> definesOrdinary || analyses.isOrdinary(j))
                .toArray();
        double middle = Analyses.median(Arrays.stream(telling).mapToDouble(j -> contents[j]));
        // A form such as digestible P lies well below the nutrient itself.
        double floor = usual.floor() / (UsualNutrient.named(nutrient.name()).isPresent() ? 1 : 3);
        IntStream middleFirst = Arrays.stream(positive)
                .boxed()
                .sorted(Comparator.comparing(j -> contents[j] != middle))
                .mapToInt(j -> j);
        if (middle < floor
                && (telling.length >= 2 || usual.family() == Family.ENERGY)
                && !looksLikeSupplements(nutrient, contents)) {
            warn(
                    analyses.written(nutrient, telling[0]).unit().equals(Unit.PERCENT)
                            ? WarningCode.FRACTIONS_AS_PERCENT
                            : WarningCode.CONTENTS_TOO_LOW,
                    nutrient,
                    middleFirst);
        } else if (telling.length >= 3
                && middle > usual.diet().to()
                && usual.family() != Family.VITAMIN
                && !looksLikeSupplements(nutrient, contents)) {
            warn(WarningCode.CONTENTS_TOO_HIGH, nutrient, middleFirst);
        } else if (!nutrient.isSigned()) {
            IntPredicate tooLittle = tooLittle(nutrient, usual, contents);
            warn(
                    WarningCode.CONTENT_OFF_SCALE,
                    nutrient,
                    analyses.each(j -> contents[j] > 0 && contents[j] < middle / 50 && tooLittle.test(j)));
        }
    }

    /** Whether the rest of a feed shows that its trace of a nutrient cannot be right. */
    private IntPredicate tooLittle(Nutrient nutrient, UsualNutrient usual, double[] contents) {
        if (nutrient.equals(Nutrient.CP)) {
            double[] fibre = analyses.of(Nutrient.NDF);
            double[] crudeFibre = analyses.of(Nutrient.CF);
            return j -> (fibre[j] > 0.08 && fibre[j] < 0.85) || (crudeFibre[j] > 0.02 && crudeFibre[j] < 0.5);
        }
        return j -> usual.family() == Family.ENERGY
                || (analyses.isOrdinary(j) && contents[j] < usual.floor() / (usual.family() == Family.AMINO ? 4 : 10));
    }

    /** Among oils, salts and urea, protein may well be a trace in one and 280 % in another. */
    private boolean looksLikeSupplements(Nutrient nutrient, double[] contents) {
        return nutrient.equals(Nutrient.CP)
                && analyses.each(j -> contents[j] > 0).count()
                        < analyses.each(j -> contents[j] == 0).count();
    }

    private void warn(WarningCode code, Nutrient nutrient, IntStream found) {
        BitSet earlier = doubted.computeIfAbsent(nutrient, unused -> new BitSet());
        int[] feeds = found.filter(j -> !earlier.get(j)).toArray();
        if (feeds.length == 0) {
            return;
        }
        Arrays.stream(feeds).forEach(earlier::set);
        Quantity written = analyses.written(nutrient, feeds[0]);
        Optional<Quantity> meant =
                code == WarningCode.FRACTIONS_AS_PERCENT ? Optional.of(written.times(100)) : meant(nutrient, written);
        warnings.add(code.of(
                List.of(nutrient.name()),
                analyses.names(feeds),
                Stream.concat(Stream.of(written), meant.stream()).toList()));
    }

    /** The same number in the first usual unit that makes it possible. */
    private static Optional<Quantity> meant(Nutrient nutrient, Quantity written) {
        Span possible = Analyses.usual(nutrient)
                .map(usual -> new Span(
                        usual.diet().from(),
                        usual.family() == Family.TRACE ? usual.diet().to() : usual.most()))
                .orElse(new Span(0, 1));
        return possible.contains(written.base())
                ? Optional.empty()
                : UNITS.stream()
                        .filter(written.unit()::convertsTo)
                        .map(unit -> Quantity.of(written.value(), unit))
                        .filter(reading -> possible.contains(reading.base()))
                        .findFirst();
    }
}
