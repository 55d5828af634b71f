package org.ration4j.io.internal.problem;

import java.util.Map;
import java.util.Optional;
import org.ration4j.problem.Animal;
import org.ration4j.problem.Practice;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/** The key {@code practice} of any animal, read and written. */
final class PracticeKeys {
    private static final String NONE = "none";

    private PracticeKeys() {}

    static Animal read(Animal animal, Node node) {
        if (node.isText()) {
            return animal.practice(node.oneOf(Map.of(NONE, Practice.none(), "usual", Practice.usual())));
        }
        Animal fed = animal;
        for (Map.Entry<Node, Node> band : node.entries().entrySet()) {
            Animal before = fed;
            fed = band.getKey()
                    .make(() -> before.practice(
                            with(before.practice(), band.getKey().text(), band.getValue())));
        }
        return fed;
    }

    /** One figure is both aim and bound. */
    private static Practice with(Practice practice, String band, Node levels) {
        if (levels.isText() && levels.text().equalsIgnoreCase(NONE)) {
            return practice.without(band);
        }
        return levels.isMap()
                ? practice.with(band, level(levels.with("aim", "bound").require("aim")), level(levels.require("bound")))
                : practice.with(band, level(levels), level(levels));
    }

    private static Quantity level(Node node) {
        Quantity level = Amounts.plain(node, Unit.ONE);
        if (level.unit().equals(Unit.ONE) && level.value() != 0) {
            throw node.fault("a level needs its unit; write it as in '5 %', or for DCAD '100 mEq/kg'");
        }
        return Amounts.plain(node, Unit.PERCENT);
    }

    /** Empty for the usual practice. */
    static Optional<Object> write(Practice practice) {
        Fields bands = new Fields();
        practice.moved()
                .forEach((band, levels) ->
                        bands.put(band, new Fields().put("aim", levels.aim()).put("bound", levels.bound())));
        practice.dropped().forEach(band -> bands.put(band, NONE));
        return Optional.<Object>of(practice.isNone() ? NONE : bands)
                .filter(unused -> !practice.equals(Practice.usual()));
    }
}
