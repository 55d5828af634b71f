package org.ration4j.io.internal.table.plausibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ration4j.feed.Nutrient;
import org.ration4j.io.internal.source.Notes;
import org.ration4j.io.internal.table.Steps;

class ScreenerTest {
    private static List<Boolean> known(String lines, Policy policy, Nutrient nutrient) {
        return new Steps(lines)
                .screened().feeds(policy, new Notes()).stream()
                        .map(feed -> feed.content(nutrient).isPresent())
                        .toList();
    }

    @Test
    void aSuspectColumnIsLeftOutOrKeptByThePolicy() {
        String fractions = "Feed,CP (% DM)~Hay,0.11~Oats,0.12~Peas,0.24";
        assertThat(known(fractions, Policy.STRICT, Nutrient.CP)).containsOnly(false);
        assertThat(known(fractions, Policy.LENIENT, Nutrient.CP)).containsOnly(true);
    }

    @Test
    void whatNobodyCanWantIsLeftOutByBoth() {
        for (Policy policy : Policy.values()) {
            assertThat(known("Feed,CP (% DM)~Hay,11~Oats,12~Peas,24~Rye,45424", policy, Nutrient.CP))
                    .containsExactly(true, true, true, false);
        }
    }

    @Test
    void aShareGoesWithItsWhole() {
        assertThat(known(
                        "Feed,CP (% DM),RUP (% CP)~Hay,11,25~Oats,12,20~Peas,24,20~Rye,45424,20",
                        Policy.STRICT, Nutrient.RUP))
                .containsExactly(true, true, true, false);
    }
}
