package org.ration4j.cattle;

import static java.util.Objects.requireNonNull;
import static org.ration4j.quantity.Quantity.percent;

import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import org.ration4j.internal.DataFile;
import org.ration4j.problem.Animal;
import org.ration4j.problem.Goal;
import org.ration4j.problem.Penalty;
import org.ration4j.problem.PracticeTable;

/**
 * The table of practice for cattle, and the goals on an animal's needs under it. A surplus of protein or minerals is free, as
 * bands cap it. So is a little spare energy, which stage 2 would otherwise pay to dilute.
 */
final class CattlePractice {
    static final PracticeTable TABLE =
            PracticeTable.parse(DataFile.text(CattlePractice.class.getResourceAsStream("practice.txt")));

    static final Map<Need, Need.Aim> IN_MILK = aims(Penalty.upTo(percent(8), 0).thenBeyond(1.2));
    /** At a steeper slope, salt would pay as ballast. */
    static final Map<Need, Need.Aim> DRY =
            aims(Penalty.upTo(percent(10), 0).thenUpTo(percent(17), 1).thenBeyond(2));

    static final Map<Need, Need.Aim> GROWING = aims(Penalty.upTo(percent(5), 0).thenBeyond(1));

    private CattlePractice() {}

    /** The outer edges are those of {@link Need#defaults()}, so that practice takes no ration away. */
    private static Map<Need, Need.Aim> aims(Penalty spareEnergy) {
        Penalty shortfall = Penalty.upTo(percent(1), 1).thenUpTo(percent(5), 5);
        Need.Aim mineral = new Need.Aim(100, Penalty.upTo(percent(1), 1).thenUpTo(percent(20), 5), Penalty.free(), 1);
        return Map.of(
                Need.ENERGY,
                new Need.Aim(70, shortfall, spareEnergy, 1),
                Need.PROTEIN,
                new Need.Aim(100, shortfall, Penalty.free(), 1),
                Need.CALCIUM,
                mineral,
                Need.PHOSPHORUS,
                mineral);
    }

    /**
     * The goals on one animal's needs.
     *
     * @param aims by need
     * @param byPractice whether it is fed by practice
     */
    record Aims(Map<Need, Need.Aim> aims, boolean byPractice) {
        /** Those that the user has set go before those of practice. */
        static Aims of(Animal animal, Map<Need, Need.Aim> own, Set<Need> set, Map<Need, Need.Aim> usual) {
            Map<Need, Need.Aim> aims = new EnumMap<>(own);
            boolean byPractice = !animal.practice().isNone();
            if (byPractice) {
                aims.replaceAll((need, aim) -> set.contains(need) ? aim : usual.getOrDefault(need, aim));
            }
            return new Aims(aims, byPractice);
        }

        Goal applyTo(Need need, Goal goal) {
            return requireNonNull(aims.get(need)).applyTo(goal);
        }
    }
}
