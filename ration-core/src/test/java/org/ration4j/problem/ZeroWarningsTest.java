package org.ration4j.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ration4j.feed.Measure.total;
import static org.ration4j.feed.Nutrient.CA;
import static org.ration4j.feed.Nutrient.CP;
import static org.ration4j.feed.Nutrient.FAT;
import static org.ration4j.quantity.Quantity.grams;
import static org.ration4j.quantity.Quantity.percent;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Nutrient;
import org.ration4j.quantity.Unit;
import org.ration4j.warning.Warning;

/** Where missing contents count as zero, each zero that matters is told. */
class ZeroWarningsTest {
    private static final Warning NONE_IN_OATS = new Warning("zeros-assumed", List.of("Ca"), List.of("Oats"), List.of());

    private static Feed.Builder feed(String name, double protein) {
        return Feed.builder(name).dryMatter(percent(88)).inDryMatter(CP, percent(protein));
    }

    private static List<Warning> besideHay(Feed.Builder feed) {
        return RationProblem.builder()
                .feeds(feed("Hay", 11).inDryMatter(CA, percent(0.5)).build(), feed.build())
                .limit(Limit.on(total(CA)).atLeast(grams(40)))
                .missingContentsAreZero()
                .build()
                .warnings();
    }

    @Test
    void oatsWithoutCalciumAreNamedUntilTheZeroIsWritten() {
        assertThat(besideHay(feed("Oats", 11))).containsExactly(NONE_IN_OATS);
        assertThat(besideHay(feed("Oats", 11).inDryMatter(CA, percent(0)))).isEmpty();
    }

    @Test
    void anOilWithoutCalciumIsToldAsASupplement() {
        assertThat(besideHay(feed("Oil", 0).inDryMatter(FAT, percent(100))))
                .containsExactly(new Warning("zeros-in-supplements", List.of("Ca"), List.of("Oil"), List.of()));
    }

    @Test
    void aMisspeltContentIsNamedBeforeTheZeroThatItLeaves() {
        assertThat(besideHay(feed("Oats", 11).inDryMatter(Nutrient.of("Calcum", Unit.GRAM), percent(0.1))))
                .containsExactly(
                        new Warning("misspelt-content", List.of("Calcum", "Ca"), List.of("Oats"), List.of()),
                        NONE_IN_OATS);
    }
}
