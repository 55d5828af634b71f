package org.ration4j.cattle;

import static org.ration4j.feed.Nutrient.CP;
import static org.ration4j.feed.Nutrient.NEG;
import static org.ration4j.feed.Nutrient.NEM;
import static org.ration4j.feed.Nutrient.P;
import static org.ration4j.feed.Nutrient.PE_NDF;
import static org.ration4j.feed.Nutrient.RUP;
import static org.ration4j.feed.Nutrient.TDN;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
        Map<String, Optional<Quantity>> figures = new LinkedHashMap<>();
        figures.put("predicted-intake", Optional.of(it.predictedIntake()));
        figures.put("gain-by-energy", Optional.of(it.gainByEnergy()));
        figures.put("gain-by-protein", Optional.of(it.gainByProtein()));
        figures.put("methane", it.methane());
        figures.put("excreted-nitrogen", Optional.of(it.excretedNitrogen()));
        figures.put("excreted-phosphorus", Optional.of(it.excretedPhosphorus()));
        return new Prediction(List.of(), List.of(), figures, Optional.of(name(it.limitedBy())), List.of());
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
        Map<String, Optional<Quantity>> figures = new LinkedHashMap<>();
        figures.put("dry-matter", Optional.of(it.dryMatter()));
        figures.put("predicted-intake", Optional.of(it.predictedIntake()));
        figures.put("intake-by-fibre", it.intakeByFibre());
        figures.put("milk-by-energy", it.milkByEnergy());
        figures.put("milk-by-protein", it.milkByProtein());
        figures.put("dcad", Optional.of(it.dcad()));
        figures.put("methane", Optional.of(it.methane()));
        figures.put("excreted-nitrogen", Optional.of(it.excretedNitrogen()));
        figures.put("excreted-phosphorus", Optional.of(it.excretedPhosphorus()));
        figures.put(
                "income-over-feed-cost",
                it.incomeOverFeedCost().stream()
                        .mapToObj(money -> Quantity.of(money, Unit.MONEY))
                        .findFirst());
        Message whom = cow.isDry()
                ? Message.of("feed.for-dry-cow", Message.rounded(cow.weight(), 4), cow.daysPregnant())
                : Message.of("feed.for-cow", Message.rounded(cow.weight(), 4), Message.rounded(cow.milk(), 4));
        Message allowable = Message.of(
                "animal.allowable", Message.rounded(EXCESS_BY_ENERGY, 3), Message.rounded(EXCESS_BY_PROTEIN, 3));
        return new Prediction(
                Messages.of(List.of(whom)),
                it.needs().stream()
                        .map(need ->
                                new Prediction.Balance(need.name(), need.required(), need.supplied(), need.absorbed()))
                        .toList(),
                figures,
                it.milkByEnergy()
                        .map(energy ->
                                name(Need.thatLimits(energy, it.milkByProtein().orElseThrow()))),
                Messages.of(cow.isDry() ? List.of() : List.of(allowable)));
    }

    private static String name(Need need) {
        return need.name().toLowerCase(Locale.ROOT);
    }
}
