package org.ration4j.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.ration4j.wgp.Feeding;
import org.ration4j.wgp.TwoStep;

/** A premix hides nothing from a stock. */
@AddLifecycleHook(Tries.class)
class PremixProperties {
    @Property(seed = "79", tries = 60)
    void aStockIsDrawnOnAsIfThePartsOfAPremixWereFeeds(@ForAll long seed) {
        Mash mash = Mash.draw(seed);
        ProblemFile hidden = mash.withPremix();
        ProblemFile open = mash.withItsParts();
        FileGist.of(hidden).assertSameOptimum(FileGist.of(open).mostlySolved(), mash);
        stockUse(open).ifPresent(expected -> {
            Feeding.StockUse use = stockUse(hidden).orElseThrow();
            assertThat(new double[] {use.used(), use.left(), use.bought()})
                    .as("used, left and bought in %s", mash)
                    .containsExactly(
                            new double[] {expected.used(), expected.left(), expected.bought()},
                            within(1e-6 * mash.stock()));
        });
    }

    private static Optional<Feeding.StockUse> stockUse(ProblemFile file) {
        return TwoStep.create()
                .formulate(file.plan())
                .balanced()
                .toOptional()
                .map(feeding -> feeding.stocks().get(0));
    }
}
