package org.ration4j.wgp;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.statistics.Statistics;

/** The same problem, stated in another way, has the same result. */
@AddLifecycleHook(Tries.class)
class RestatementProperties {
    @Property(seed = "54", tries = 250)
    void namesDecideNothing(@ForAll long seed) {
        assertSameResult(seed, Telling.Change.NAMES);
    }

    @Property(seed = "55", tries = 60)
    void theOrderOfFeedsAndRulesDecidesNothing(@ForAll long seed) {
        assertSameResult(seed, Telling.Change.ORDER);
    }

    @Property(seed = "56", tries = 60)
    void unitsDecideNothing(@ForAll long seed) {
        assertSameResult(seed, Telling.Change.UNITS);
    }

    @Property(seed = "57", tries = 60)
    void aBoundThatIsFarFromBindingChangesNothing(@ForAll long seed) {
        assertSameResult(seed, Telling.Change.FAR_BOUND);
    }

    @Property(seed = "58", tries = 60)
    void aFeedThatIsFarTooDearChangesNothing(@ForAll long seed) {
        assertSameResult(seed, Telling.Change.DEAR_FEED);
    }

    private static void assertSameResult(long seed, Telling.Change change) {
        Farm farm = new Farm(seed, new Telling(Telling.Change.NONE, seed));
        Gist plain = Gist.of(farm.plan());
        Statistics.label("solved")
                .collect(plain.isSolved())
                .coverage(seen -> seen.check(true).percentage(share -> share > 60));
        Statistics.label("has a remedy")
                .collect(!plain.remedies().isEmpty())
                .coverage(seen -> seen.check(true).count(count -> count > 0));
        Statistics.label("has a warning")
                .collect(!plain.warnings().isEmpty())
                .coverage(seen -> seen.check(true).count(count -> count > 0));

        Telling telling = new Telling(change, seed);
        Gist restated = Gist.of(new Farm(seed, telling).plan());
        restated.assertSameOptimum(plain, telling);
        if (change == Telling.Change.NAMES || farm.hasExactRemedies()) {
            restated.assertSameRemedies(plain, telling);
        }
        // A far bound or a dear feed may rightly draw a warning.
        if (change != Telling.Change.FAR_BOUND && change != Telling.Change.DEAR_FEED) {
            restated.assertSameWarningsAndRules(plain, telling);
        }
    }
}
