package org.ration4j.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ration4j.quantity.Quantity.grams;
import static org.ration4j.quantity.Quantity.megajoules;
import static org.ration4j.quantity.Quantity.percent;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.ration4j.explanation.Conflict;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Nutrient;
import org.ration4j.feed.Ration;
import org.ration4j.io.Report;
import org.ration4j.lp.LeastCost;
import org.ration4j.problem.RationProblem;
import org.ration4j.result.Formulation;
import org.ration4j.warning.Warning;

/** A model of one's own gets what the built-in ones get. The goat eats at most 0.2 kg per MJ/kg of her diet, and 0.1 kg per kg of milk. */
class OwnModelTest {
    private static RationProblem goat(double milk, Feed... feeds) {
        return RationProblem.builder()
                .feeds(feeds)
                .animal(new Goat(milk).animal())
                .build();
    }

    private static Feed feed(String group, double price, double energy) {
        return Feed.builder(group)
                .group(group)
                .dryMatter(percent(100))
                .pricePerKg(price)
                .inDryMatter(Nutrient.ME, megajoules(energy))
                .inDryMatter(Nutrient.MP, grams(200))
                .inDryMatter(Nutrient.CA, grams(9))
                .build();
    }

    /** Hay is the cheaper energy, so she gets the thinnest diet e that holds her 25 MJ: e (0.2 e + 0.3) = 25. */
    @Test
    void theSearchFindsTheDietThatHerIntakeJustAllows() {
        Formulation cheapest = LeastCost.create()
                .formulate(goat(3, feed("forage", 1, 9), feed("grain", 3, 13)))
                .orElseThrow();
        assertThat(cheapest.dietEnergy().orElseThrow().value()).isCloseTo((Math.sqrt(20.09) - 0.3) / 0.4, within(1e-7));
    }

    @Test
    void herTableOfPracticeKeepsForageInThoughGrainIsCheaper() {
        Ration cheapest = LeastCost.create()
                .formulate(goat(3, feed("forage", 3, 9), feed("grain", 1, 13)))
                .orElseThrow()
                .ration();
        assertThat(cheapest.kilogramsOf("forage") / cheapest.kilogramsOf("grain"))
                .isCloseTo(45 / 55.0, within(1e-6));
    }

    /** On 10 MJ/kg she gets 20 + m MJ and needs 10 + 5 m. */
    @Test
    void askedForTooMuchSheHasHerHighestYieldAsTheRemedy() {
        Conflict conflict = LeastCost.create()
                .conflicts(goat(6, feed("forage", 1, 10)))
                .orElseThrow()
                .get(0);
        assertThat(conflict.sentences())
                .contains("To get one, ask for 2.5 kg of milk, the most that these feeds allow.");
    }

    @Test
    void theReportHasHerNeedsHerFiguresAndHerWarning() {
        Report report = OwnModel.goat(3);
        assertThat(report.warnings()).extracting(Warning::code).containsExactly("goat.wet-ration");
        assertThat(report.in(Locale.GERMAN).toText())
                .contains("The ration is over 45 % water.", "Was das Tier braucht");
        assertThat(report.toText())
                .containsPattern("MP +185.0 g +185.0 g +100")
                .containsPattern("Milk that energy allows +3.00 kg")
                .contains("least forage");
    }
}
