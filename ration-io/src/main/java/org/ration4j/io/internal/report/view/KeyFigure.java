package org.ration4j.io.internal.report.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ration4j.feed.Feed;
import org.ration4j.internal.message.Label;
import org.ration4j.internal.message.Message;
import org.ration4j.internal.practice.Bands;
import org.ration4j.internal.practice.Kinds;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/**
 * One of the figures that an adviser reads first of an animal's ration.
 *
 * @param label what it is
 * @param value the ration's
 * @param usual the ends of its usual range in the same unit; none if practice has none
 */
public record KeyFigure(Message label, Quantity value, List<Quantity> usual) {
    private static final Unit PER_KG = Unit.MEGAJOULE.per(Unit.KILOGRAM);

    /** Those that the ration's feeds allow to be worked out, of the dry matter or as fed. */
    public static List<KeyFigure> of(RationView ration, AnimalView animal, boolean ofDryMatter) {
        Bands bands = Bands.of(ration.problem());
        double mass = ofDryMatter ? ration.dryMatter() : ration.mass();
        Map<String, Double> kilograms = new HashMap<>();
        ration.analysis()
                .forEach(line -> line.total()
                        .ifPresent(total -> kilograms.put(
                                line.nutrient().name(),
                                Quantity.of(total, line.nutrient().unit()).base())));
        ToDoubleFunction<String> supply = name -> kilograms.getOrDefault(name, Double.NaN);
        List<KeyFigure> figures = new ArrayList<>();
        if (ofDryMatter) {
            double weight = ration.problem().liveWeight().orElseThrow().base();
            figures.add(of(
                    Message.of("column.dry-matter"),
                    Quantity.kilograms(mass),
                    bands,
                    "intake",
                    Quantity.kilograms(weight / 100)));
            figures.add(share(Label.term("forage"), forage(ration, bands) / mass, bands, "forage"));
        }
        energy(ration, animal, mass)
                .ifPresent(energy ->
                        figures.add(of(Message.of("key.energy"), energy, bands, "energy", Quantity.of(1, PER_KG))));
        for (String name :
                List.of("CP", ofDryMatter ? "NDF" : "CF", "Starch", kilograms.containsKey("Fat") ? "Fat" : "FA")) {
            figures.add(share(
                    Label.nutrient(name), supply.applyAsDouble(name) / mass, bands, name.equals("FA") ? "Fat" : name));
        }
        figures.add(of(
                Message.text("Ca:P"),
                Quantity.of(supply.applyAsDouble("Ca") / supply.applyAsDouble("P"), Unit.ONE),
                bands,
                "Ca:P",
                Quantity.of(1, Unit.ONE)));
        animal.prediction()
                .figures()
                .getOrDefault("dcad", Optional.empty())
                .ifPresent(dcad ->
                        figures.add(of(Message.text("DCAD"), dcad, bands, "DCAD", Quantity.of(1, dcad.unit()))));
        return figures.stream()
                .filter(figure -> Double.isFinite(figure.value.value()))
                .toList();
    }

    private static KeyFigure share(Label label, double share, Bands bands, String key) {
        return of(Message.text(label), Quantity.ofBase(share, Unit.PERCENT), bands, key, Quantity.percent(1));
    }

    /** The table of practice counts the range in this. */
    private static KeyFigure of(Message label, Quantity value, Bands bands, String key, Quantity one) {
        return new KeyFigure(
                label,
                value,
                Stream.ofNullable(bands.usual().get(key))
                        .flatMap(span -> Stream.of(span.from(), span.to()))
                        .map(end -> Quantity.ofBase(end * one.base(), value.unit()))
                        .toList());
    }

    private static double forage(RationView ration, Bands bands) {
        boolean known = bands.kinds().filter(kinds -> kinds.knows("forage")).isPresent()
                || ration.problem().feeds().stream().anyMatch(feed -> isForage(feed, bands));
        return known
                ? ration.portions().stream()
                        .filter(portion -> isForage(portion.feed(), bands))
                        .mapToDouble(Portion::dryMatter)
                        .sum()
                : Double.NaN;
    }

    static boolean isForage(Feed feed, Bands bands) {
        return Kinds.isInGroup(feed, "forage")
                || bands.kinds()
                        .filter(kinds -> kinds.feeds("forage").contains(feed))
                        .isPresent();
    }

    /** The energy that the model's search is on, or else that of its first need of energy. */
    private static Optional<Quantity> energy(RationView ration, AnimalView animal, double mass) {
        return ration.problem()
                .diet()
                .map(diet -> diet.searched().ratio())
                .filter(ratio -> ratio.unit().convertsTo(PER_KG))
                .flatMap(ration.evaluation()::ratio)
                .or(() -> animal.needs().stream()
                        .map(need -> need.balance().supplied())
                        .filter(supply -> supply.unit().convertsTo(Unit.MEGAJOULE))
                        .findFirst()
                        .map(supply ->
                                Quantity.of(supply.value() / mass, supply.unit().per(Unit.KILOGRAM))));
    }
}
