package org.ration4j.io.internal.table.values;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.ration4j.internal.Threshold;
import org.ration4j.io.internal.words.WrittenUnit;

/**
 * What the figures of a column without a unit allow.
 *
 * @param trials the readings that are not ruled out
 * @param enough whether there are figures enough to trust that
 * @param proven the unit, if just one is left and nothing speaks against it
 */
record UnitVerdict(List<Trial> trials, boolean enough, Optional<WrittenUnit> proven) {

    /**
     * What one reading makes of a column's ordinary feeds.
     *
     * @param ofProtein whether the unit is of the protein, and not of the feed
     * @param middle their middle figure, in base units
     * @param usual whether a list may have that middle
     * @param misfits how many of them are like no ordinary feed
     */
    record Trial(WrittenUnit unit, boolean ofProtein, double middle, boolean usual, long misfits) {}

    /** This unit is proven; or, if there is none, all are refuted. */
    static UnitVerdict of(Optional<WrittenUnit> unit) {
        return new UnitVerdict(
                unit.map(it -> new Trial(it, false, Double.NaN, true, 0)).stream()
                        .toList(),
                true,
                unit);
    }

    /** From all readings of so many feeds. One is out if it has too many misfits, or far more than another. */
    static UnitVerdict among(List<Trial> all, int feeds, Predicate<WrittenUnit> provable) {
        List<Trial> fitting = all.stream().filter(trial -> fits(trial, feeds)).toList();
        long fewest = fitting.stream().mapToLong(Trial::misfits).min().orElse(0);
        List<Trial> left = fitting.stream()
                .filter(trial -> trial.misfits < Threshold.MISFITS_OF_A_RIVAL.value() * fewest + 2)
                .toList();
        boolean enough = feeds >= Threshold.FEWEST_FIGURES.value();
        Optional<WrittenUnit> proven = left.stream()
                .filter(trial -> enough
                        && left.size() == 1
                        && trial.usual
                        && (trial.misfits == 0 || feeds > Threshold.FEWEST_FIGURES.value() + 1)
                        && !trial.ofProtein)
                .map(Trial::unit)
                .filter(provable)
                .findFirst();
        return new UnitVerdict(
                left.isEmpty() ? all.stream().filter(Trial::usual).toList() : left, enough, proven);
    }

    static boolean fits(Trial trial, int feeds) {
        return trial.misfits < feeds && trial.misfits <= Math.max(1, Threshold.MOST_MISFITS.value() * feeds);
    }

    /** The readings in a unit of the feed that no other such betters by more than one outlier, the commonest first. */
    List<Trial> best() {
        long fewest = trials.stream()
                .filter(trial -> !trial.ofProtein)
                .mapToLong(Trial::misfits)
                .min()
                .orElse(0);
        return trials.stream()
                .filter(trial -> !trial.ofProtein && trial.misfits <= fewest + 1)
                .toList();
    }
}
