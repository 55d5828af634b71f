package org.ration4j.cattle;

import static org.ration4j.feed.Nutrient.CP;
import static org.ration4j.feed.Nutrient.NEG;
import static org.ration4j.feed.Nutrient.NEM;
import static org.ration4j.feed.Nutrient.P;
import static org.ration4j.feed.Nutrient.PE_NDF;
import static org.ration4j.feed.Nutrient.RUP;
import static org.ration4j.feed.Nutrient.TDN;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Ration;
import org.ration4j.internal.message.Message;
import org.ration4j.internal.message.Messages;
import org.ration4j.problem.Prediction;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/** The performance of cattle as reports show it. The figures' names are keys of the JSON report. */
final class Predictions {
    /** By so much allowable milk lies above what cows give, on average. */
    private static final Quantity EXCESS_BY_ENERGY = Quantity.kilograms(3.7);

    private static final Quantity EXCESS_BY_PROTEIN = Quantity.kilograms(1.7);

    private Predictions() {}

    static Prediction of(GrowingCattle cattle, Quantity weight, Ration ration) {
        Performance it = cattle.predict(weight, withZeros(ration));
        return Prediction.NONE
                .withFigure("predicted-intake", Optional.of(it.predictedIntake()))
                .withFigure("gain-by-energy", Optional.of(it.gainByEnergy()))
                .withFigure("gain-by-protein", Optional.of(it.gainByProtein()))
                .withFigure("methane", it.methane())
                .withFigure("excreted-nitrogen", Optional.of(it.excretedNitrogen()))
                .withFigure("excreted-phosphorus", Optional.of(it.excretedPhosphorus()))
                .withLimit(name(it.limitedBy()));
    }

    /** {@link Performance} takes no blank for zero, so those that the problem let pass are written in. */
    private static Ration withZeros(Ration ration) {
        return Ration.of(
                ration.feeds().stream()
                        .map(feed -> {
                            Feed.Builder copy = feed.toBuilder(feed.name());
                            Stream.of(NEM, NEG, TDN, CP, RUP, PE_NDF, P)
                                    .filter(nutrient -> feed.content(nutrient).isEmpty())
                                    .forEach(nutrient -> copy.asFed(nutrient, Quantity.of(0, nutrient.unit())));
                            return copy.build();
                        })
                        .toList(),
                ration.kilograms());
    }

    static Prediction of(DairyCow cow, DairyPerformance it) {
        Prediction figures = Prediction.NONE
                .withFigure("dry-matter", Optional.of(it.dryMatter()))
                .withFigure("predicted-intake", Optional.of(it.predictedIntake()))
                .withFigure("intake-by-fibre", it.intakeByFibre())
                .withFigure("milk-by-energy", it.milkByEnergy())
                .withFigure("milk-by-protein", it.milkByProtein())
                .withFigure("dcad", Optional.of(it.dcad()))
                .withFigure("methane", Optional.of(it.methane()))
                .withFigure("excreted-nitrogen", Optional.of(it.excretedNitrogen()))
                .withFigure("excreted-phosphorus", Optional.of(it.excretedPhosphorus()))
                .withFigure(
                        "income-over-feed-cost",
                        it.incomeOverFeedCost().stream()
                                .mapToObj(money -> Quantity.of(money, Unit.MONEY))
                                .findFirst());
        Message whom = cow.isDry()
                ? Message.of("feed.for-dry-cow", Message.rounded(cow.weight(), 4), cow.daysPregnant())
                : Message.of("feed.for-cow", Message.rounded(cow.weight(), 4), Message.rounded(cow.milk(), 4));
        Prediction any = figures.withPreface(Messages.of(List.of(whom)))
                .withNeeds(it.needs().stream()
                        .map(need ->
                                new Prediction.Balance(need.name(), need.required(), need.supplied(), need.absorbed()))
                        .toList());
        Message allowable = Message.of(
                "animal.allowable", Message.rounded(EXCESS_BY_ENERGY, 3), Message.rounded(EXCESS_BY_PROTEIN, 3));
        return cow.isDry()
                ? any
                : any.withLimit(name(Need.thatLimits(
                                it.milkByEnergy().orElseThrow(),
                                it.milkByProtein().orElseThrow())))
                        .withNotes(Messages.of(List.of(allowable)));
    }

    private static String name(Need need) {
        return need.name().toLowerCase(Locale.ROOT);
    }
}
