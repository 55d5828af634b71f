package org.ration4j.wgp;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.statistics.Statistics;

/** An animal's needs and guards do not depend on what the user calls things. */
@AddLifecycleHook(Tries.class)
class AnimalNameProperties {
    @Property(seed = "59", tries = 10)
    void namesDecideNothingForASteer(@ForAll long seed) {
        assertSameResult(seed, Herd.Kind.STEER);
    }

    @Property(seed = "60", tries = 6)
    void namesDecideNothingForACowInMilk(@ForAll long seed) {
        assertSameResult(seed, Herd.Kind.MILKING);
    }

    @Property(seed = "61", tries = 12)
    void namesDecideNothingForADryCow(@ForAll long seed) {
        assertSameResult(seed, Herd.Kind.DRY);
    }

    private static void assertSameResult(long seed, Herd.Kind kind) {
        Gist plain = Gist.of(new Herd(seed, kind, new Telling(Telling.Change.NONE, seed)).plan());
        Statistics.label("solved")
                .collect(plain.isSolved())
                .coverage(seen -> seen.check(true).percentage(share -> share > 70));

        Telling telling = new Telling(Telling.Change.NAMES, seed);
        Gist renamed = Gist.of(new Herd(seed, kind, telling).plan());
        renamed.assertSameWarningsAndRules(plain, telling);
        renamed.assertSameOptimum(plain, telling);
        renamed.assertSameRemedies(plain, telling);
    }
}
