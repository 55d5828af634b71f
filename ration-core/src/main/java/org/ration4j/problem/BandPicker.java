package org.ration4j.problem;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Measure;
import org.ration4j.internal.Require;
import org.ration4j.internal.message.Label;
import org.ration4j.internal.practice.Band;
import org.ration4j.internal.practice.BandTable;
import org.ration4j.internal.practice.BandTable.Figures;
import org.ration4j.internal.practice.BandTable.Row;
import org.ration4j.internal.practice.BandTable.Use;
import org.ration4j.internal.practice.Bands;
import org.ration4j.internal.practice.Kinds;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/** Picks from a species' table the bands for one animal and its feeds, less those that the user has moved or replaced. */
final class BandPicker {
    /** Crossing a band from its aim to its bound carries a penalty of 1; going as far again carries this. */
    private static final double SLOPE_BEYOND = 10;

    private final Practice practice;
    private final OwnRules own;
    private final Husbandry husbandry;
    private final Kinds kinds;
    private final BandMeasures measures;

    private BandPicker(Animal animal, Husbandry husbandry, List<Feed> feeds, OwnRules own) {
        this.practice = animal.practice();
        this.own = own;
        this.husbandry = husbandry;
        this.kinds = new Kinds(husbandry.table(), feeds);
        this.measures = new BandMeasures(animal, husbandry, feeds, kinds);
    }

    static Bands of(Animal animal, List<Feed> feeds, List<Limit> limits, List<Goal> goals) {
        if (animal.practice().isNone()) {
            return Bands.NONE;
        }
        OwnRules own = new OwnRules(feeds, limits, goals, animal);
        return animal.model()
                .husbandry(animal, own.limits(), own.goals())
                .map(husbandry -> new BandPicker(animal, husbandry, feeds, own).bands())
                .orElse(Bands.NONE);
    }

    private Bands bands() {
        List<Band> bands = new ArrayList<>();
        List<Measure> fillers = new ArrayList<>();
        for (Row row : rows()) {
            boolean moved = practice.moved().containsKey(row.band());
            if (moved || !husbandry.overruled().contains(row.band())) {
                band(row).ifPresent(bands::add);
            }
            if (row.use() == Use.FILLER && !moved) {
                measures.massOf(own.withoutGoals(kinds.feeds(row.of()))).ifPresent(fillers::add);
            }
        }
        return new Bands(
                List.copyOf(bands),
                List.copyOf(fillers),
                Optional.of(kinds),
                husbandry.intake(),
                husbandry.table().usual().getOrDefault(husbandry.column(), Map.of()));
    }

    /** A band that the user has moved applies even where the table has no figures for it. */
    private List<Row> rows() {
        Map<String, Row> chosen = new LinkedHashMap<>();
        for (Row row : husbandry.table().rows()) {
            boolean holds = row.when().isEmpty()
                    || husbandry.states().contains(row.when())
                    || !kinds.feeds(row.when()).isEmpty();
            if (holds && row.figures().containsKey(husbandry.column())) {
                measures.check(row);
                chosen.put(row.band(), row);
            } else if (practice.moved().containsKey(row.band())) {
                chosen.putIfAbsent(row.band(), row);
            }
        }
        chosen.keySet().removeAll(practice.dropped());
        return List.copyOf(chosen.values());
    }

    private Optional<Band> band(Row row) {
        Optional<Band> whole = measures.measure(row.of()).flatMap(measure -> band(row, measure));
        if (whole.isEmpty() || !kinds.knows(row.of())) {
            return whole.filter(band -> !own.replace(band, husbandry.intake()));
        }
        List<Feed> kind = kinds.feeds(row.of());
        List<Feed> left = own.leftTo(whole.get(), row.of(), kind, husbandry.intake());
        return left.size() == kind.size() ? whole : measures.massOf(left).flatMap(measure -> band(row, measure));
    }

    private Optional<Band> band(Row row, Measure measure) {
        Label subject = Label.termOrText(row.subject());
        Label label = Label.phrase(row.isMost() ? "most" : "least", subject).from(Label.Origin.BAND);
        Practice.Levels levels = practice.moved().getOrDefault(row.band(), usualLevels(row));
        return measures.per(subject.on(measure), row)
                .map(metric -> new Band(
                        label,
                        subject,
                        Label.termOrText(row.per().equals("weight") ? "live weight" : row.per()),
                        metric,
                        row.isMost(),
                        levels.aim(),
                        levels.bound(),
                        row.use() != Use.FORMULATING));
    }

    private Practice.Levels usualLevels(Row row) {
        Figures figures = row.figures().getOrDefault(husbandry.column(), new Figures(0, 0));
        Unit unit = BandMeasures.unit(husbandry, row);
        return new Practice.Levels(Quantity.of(figures.aim(), unit), Quantity.of(figures.bound(), unit));
    }

    /** A one-sided goal at the aim, whose deviations count in widths of the band. It has no wall. */
    static Goal goal(Band band) {
        boolean wide = band.aim().base() != band.bound().base();
        Penalty side = (wide ? Penalty.upTo(Quantity.percent(100), 1) : Penalty.forbidden()).thenBeyond(SLOPE_BEYOND);
        Goal goal = band.label()
                .on(Goal.on(band.metric(), band.aim()))
                .scale(Quantity.ofBase(band.width(), band.aim().unit()))
                .leastCostRole(Goal.Role.NONE);
        return band.isMost() ? goal.over(side) : goal.under(side);
    }

    /** The same practice with its bands spelt as the table does, if the animal has them and their levels make sense. */
    static Practice checked(Practice practice, Animal animal) {
        if (practice.moved().isEmpty() && practice.dropped().isEmpty()) {
            return practice;
        }
        Husbandry husbandry = animal.model()
                .husbandry(animal, List.of(), List.of())
                .orElseThrow(() -> Require.bad(
                        "The model of this animal has no bands of practice; give it limits and goals instead"));
        Practice spelt = Practice.usual();
        for (Map.Entry<String, Practice.Levels> moved : practice.moved().entrySet()) {
            Row row = row(husbandry.table(), moved.getKey());
            check(row, BandMeasures.unit(husbandry, row), moved.getValue());
            spelt = spelt.with(
                    row.band(), moved.getValue().aim(), moved.getValue().bound());
        }
        for (String dropped : practice.dropped()) {
            spelt = spelt.without(row(husbandry.table(), dropped).band());
        }
        return spelt;
    }

    private static Row row(BandTable table, String written) {
        return Require.known(table.band(written).orElse(written), table.rows(), Row::band, "band");
    }

    private static void check(Row row, Unit unit, Practice.Levels levels) {
        double aim = UnitCheck.unit(levels.aim(), unit, "aim", row.band()).base();
        double bound = UnitCheck.unit(levels.bound(), unit, "bound", row.band()).base();
        if (unit.equals(Unit.PERCENT) && (Math.min(aim, bound) < 0 || Math.max(aim, bound) > 1)) {
            throw Require.bad(
                    "The levels of '%s' are %s and %s; give shares from 0 to 100 %%",
                    row.band(), levels.aim(), levels.bound());
        }
        if (row.isMost() ? aim > bound : aim < bound) {
            throw Require.bad(
                    "The aim of '%s', %s, lies beyond its bound, %s; swap them or correct one",
                    row.band(), levels.aim(), levels.bound());
        }
    }
}
