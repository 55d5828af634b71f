package org.ration4j.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.ration4j.feed.Measure.amountOf;
import static org.ration4j.feed.Measure.amountOfGroup;
import static org.ration4j.feed.Measure.dryMatter;
import static org.ration4j.feed.Measure.total;
import static org.ration4j.feed.Nutrient.CA;
import static org.ration4j.feed.Nutrient.ME;
import static org.ration4j.quantity.Quantity.grams;
import static org.ration4j.quantity.Quantity.kilograms;
import static org.ration4j.quantity.Quantity.megajoules;
import static org.ration4j.quantity.Quantity.percent;
import static org.ration4j.quantity.Quantity.tonnes;

import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Nutrient;
import org.ration4j.feed.Ration;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

class BadInputTest {
    private static final Feed HAY = Feed.builder("Hay")
            .dryMatter(percent(86))
            .pricePerKg(15)
            .group("forage")
            .inDryMatter(CA, grams(5))
            .build();
    private static final Feed BARE = Feed.builder("Straw").build();
    private static final Limit CALCIUM = Limit.on(total(CA)).atLeast(grams(30));

    private static Arguments bad(String message, ThrowingCallable input) {
        return arguments(message, input);
    }

    private static RationProblem.Builder hay() {
        return RationProblem.builder().feeds(HAY);
    }

    static Stream<Arguments> mistakes() {
        Goal goal = Goal.on(total(CA), grams(30));
        return Stream.of(
                bad("Ca content of Hay is NaN g", () -> Feed.builder("Hay").asFed(CA, grams(Double.NaN))),
                bad("Ca content of Hay is -1 g", () -> Feed.builder("Hay").asFed(CA, grams(-1))),
                bad(
                        "Ca content of Hay is 5 MJ, but Ca is mass",
                        () -> Feed.builder("Hay").asFed(CA, megajoules(5))),
                bad(
                        "ME content of Hay is 5 %, but ME is energy",
                        () -> Feed.builder("Hay").asFed(ME, percent(5))),
                bad("price of Hay is NaN", () -> HAY.withPrice(Double.NaN)),
                bad("dry matter of Hay is -1 %", () -> Feed.builder("Hay").dryMatter(percent(-1))),
                bad(
                        "dry matter of Hay is 860 %; did you mean 860 g/kg?",
                        () -> Feed.builder("Hay").dryMatter(percent(860))),
                bad(
                        "dry matter of Hay is 86; did you mean 86 %?",
                        () -> Feed.builder("Hay").dryMatter(Quantity.of(86, Unit.ONE))),
                bad("amount of 'Hay' is -2", () -> Ration.of(HAY, kilograms(-2))),
                bad("Two feeds are named 'Hay'", () -> hay().feeds(HAY).build()),
                bad(
                        "Two limits are named 'lime'",
                        () -> hay().limit(CALCIUM.named("lime"))
                                .limit(CALCIUM.named("lime"))
                                .build()),
                bad("minimum of 'Ca', 30 g, is above its maximum, 0.02 kg", () -> CALCIUM.atMost(kilograms(0.02))),
                bad(
                        "minimum of 'Ca' is 30 MJ, which is energy and not mass; convert it to a unit such as g",
                        () -> CALCIUM.atLeast(megajoules(30))),
                bad("maximum of 'Hay' is -2 kg", () -> Limit.on(amountOf(HAY)).atMost(kilograms(-2))),
                bad("target of 'Ca' is NaN g", () -> goal.target(grams(Double.NaN))),
                bad("weight of 'Ca' is -1", () -> goal.weight(-1)),
                bad("Goal 'Ca': Penalty edges fall from 5 % to 1 %", () -> goal.under(percent(5), percent(1))),
                bad("slopes fall from 5 to 1", () -> Penalty.upTo(percent(1), 5).thenBeyond(1)),
                bad(
                        "interval 1 is open but is not the last",
                        () -> Penalty.linear(1).thenBeyond(2)),
                bad(
                        "no feed 'Hey'; did you mean 'Hay'?",
                        () -> hay().limit(Limit.on(amountOf("Hey")).atMost(kilograms(1)))
                                .build()),
                bad(
                        "no group 'forages'; did you mean 'forage'?",
                        () -> hay().limit(Limit.on(amountOfGroup("forages")).atMost(kilograms(1)))
                                .build()),
                bad(
                        "'Ca' needs the Ca content of Straw",
                        () -> hay().feeds(BARE).limit(CALCIUM).build()),
                bad("needs the price of Straw", () -> hay().feeds(BARE).build()),
                bad(
                        "dry matter of Straw is needed",
                        () -> hay().feeds(BARE)
                                .goal(Goal.on(dryMatter(), kilograms(5)))
                                .build()),
                bad(
                        "takes Ca as energy, but Hay gives it as mass",
                        () -> hay().missingContentsAreZero()
                                .limit(Limit.on(total(Nutrient.of("Ca", Unit.MEGAJOULE)))
                                        .atLeast(megajoules(1)))
                                .build()),
                bad(
                        "'Ca' limits nothing",
                        () -> hay().limit(Limit.on(total(CA))).build()),
                bad("only like can be added", () -> total(CA).plus(total(ME))),
                bad("has no feeds", () -> RationProblem.builder().build()),
                bad("'Ca' has a step but is not on the amount of one feed", () -> CALCIUM.step(grams(5))),
                bad("confidence of 'Ca' is 100 %", () -> CALCIUM.confidence(percent(100))),
                bad(
                        "no content in it varies",
                        () -> hay().limit(CALCIUM.confidence(percent(95))).build()),
                bad("number of days of 'winter' is 0", () -> Period.of("winter", 0, hay().build())),
                bad("no feed 'Oats'", () -> Plan.of(hay().build()).withStock(Stock.of("Oats", tonnes(1)))),
                bad(
                        "Hay is bought at 9 but its stock costs 15",
                        () -> Plan.of(hay().build())
                                .withStock(Stock.of("Hay", tonnes(1)).thenBuyAt(9))),
                bad(
                        "'Ca' and 'ME' are not compared",
                        () -> PairwiseWeights.builder()
                                .prefer("Ca", "P", 2)
                                .prefer("P", "ME", 2)
                                .build()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("mistakes")
    void failsAtConstructionAndNamesTheCulprit(String message, ThrowingCallable input) {
        assertThatIllegalArgumentException().isThrownBy(input).withMessageContaining(message);
    }

    @Test
    void limitsThatOnlyShareAMetricAreToldApart() {
        RationProblem problem = hay().limit(CALCIUM)
                .limit(Limit.on(total(CA)).atMost(grams(90)))
                .build();
        assertThat(problem.limits()).extracting(Limit::name).containsExactly("Ca", "Ca (2)");
    }
}
