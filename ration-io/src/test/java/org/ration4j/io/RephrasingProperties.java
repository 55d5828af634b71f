package org.ration4j.io;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.ration4j.feed.Feed;

/** The same problem, written in another way, has the same result. */
@AddLifecycleHook(Tries.class)
class RephrasingProperties {
    @Property(seed = "71", tries = 40)
    void theFeedsAreTheRealOnesWhateverElseIsCalledLikeASummaryRow(@ForAll long seed) {
        FarmFiles files = new FarmFiles(seed, new Phrasing(Phrasing.Change.NAMES, seed));
        assertThat(files.read().plan().periods().get(0).problem().feeds())
                .as("%s", files)
                .extracting(Feed::name)
                .containsExactlyInAnyOrderElementsOf(files.feeds());
    }

    @Property(seed = "72", tries = 50)
    void namesDecideNothing(@ForAll long seed) {
        assertSameResult(seed, Phrasing.Change.NAMES);
    }

    @Property(seed = "73", tries = 20)
    void theOrderOfFeedsAndRulesDecidesNothing(@ForAll long seed) {
        assertSameResult(seed, Phrasing.Change.ORDER);
    }

    @Property(seed = "74", tries = 40)
    void unitsDecideNothing(@ForAll long seed) {
        assertSameResult(seed, Phrasing.Change.UNITS);
    }

    @Property(seed = "75", tries = 20)
    void theMineralsOfWaterCountHoweverTheyAreStated(@ForAll long seed) {
        assertSameResult(seed, Phrasing.Change.WATER);
    }

    @Property(seed = "76", tries = 20)
    void aBoundThatIsFarFromBindingChangesNothing(@ForAll long seed) {
        assertSameResult(seed, Phrasing.Change.FAR_BOUND);
    }

    @Property(seed = "77", tries = 20)
    void aFeedThatIsFarTooDearChangesNothing(@ForAll long seed) {
        assertSameResult(seed, Phrasing.Change.DEAR_FEED);
    }

    private static void assertSameResult(long seed, Phrasing.Change change) {
        FileGist plain = FileGist.of(new FarmFiles(seed, new Phrasing(Phrasing.Change.NONE, seed)).read())
                .mostlySolved();
        FarmFiles files = new FarmFiles(seed, new Phrasing(change, seed));
        FileGist rephrased = FileGist.of(files.read());
        rephrased.assertSameOptimum(plain, files);
        // A far bound or a dear feed may rightly draw a warning.
        if (change != Phrasing.Change.FAR_BOUND && change != Phrasing.Change.DEAR_FEED) {
            assertThat(rephrased.warnings()).as("warnings of %s", files).isEqualTo(plain.warnings());
        }
    }
}
