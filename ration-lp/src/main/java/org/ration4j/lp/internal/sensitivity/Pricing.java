package org.ration4j.lp.internal.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ration4j.explanation.Bound;
import org.ration4j.explanation.FeedPrice;
import org.ration4j.explanation.Sensitivity;
import org.ration4j.explanation.ShadowPrice;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Term;
import org.ration4j.internal.message.Label;
import org.ration4j.internal.message.Message;
import org.ration4j.internal.message.Messages;
import org.ration4j.internal.practice.Band;
import org.ration4j.lp.internal.check.CheckedSolver;
import org.ration4j.lp.internal.model.BandRows;
import org.ration4j.lp.internal.model.Block;
import org.ration4j.lp.internal.model.Constraint;
import org.ration4j.lp.internal.model.Draw;
import org.ration4j.lp.internal.model.Layout;
import org.ration4j.lp.internal.model.Model;
import org.ration4j.lp.internal.model.Origin;
import org.ration4j.lp.internal.stage.StageSolution;
import org.ration4j.lp.internal.stop.Halt;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.Side;
import org.ration4j.problem.Stage;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Range;
import org.ration4j.quantity.Unit;
import org.ration4j.solver.Coefficients;
import org.ration4j.solver.LinearProgram;

/** The sensitivity of one optimum, in the user's names and units. */
public final class Pricing {
    private static final double NONE = Double.POSITIVE_INFINITY;

    private final CheckedSolver solver;
    private final Stage stage;
    private final Vertex vertex;
    private final Optional<BasisRanging> basis;
    private @Nullable DualRanging dual;

    Pricing(CheckedSolver solver, Stage stage, Model model, Coefficients objective, double[] point) {
        this.solver = solver;
        this.stage = stage;
        this.vertex = new Vertex(model, objective, point);
        this.basis = BasisRanging.of(vertex);
    }

    static Pricing of(CheckedSolver solver, Stage stage, StageSolution optimum) {
        return new Pricing(
                solver,
                stage,
                optimum.model(),
                optimum.objectives().get(0),
                optimum.answer().values());
    }

    /** The full report on the optimum of a solution's first objective. */
    public static Sensitivity report(CheckedSolver solver, Stage stage, StageSolution optimum) {
        if (!optimum.model().isLinear()) {
            return without(
                    optimum.model().integerRules().isEmpty()
                            ? Message.of("prices.confidence")
                            : Message.of("prices.weighable"));
        }
        if (optimum.layout().problem().objectivePer().isPresent()) {
            return without(Message.of("prices.of-a-ratio"));
        }
        Pricing pricing = of(solver, stage, optimum);
        List<Message> notes = new ArrayList<>();
        List<ShadowPrice> limits = pricing.limits(notes);
        List<FeedPrice> feeds = new ArrayList<>();
        if (stage == Stage.LEAST_COST && pricesAreOnlyCosts(optimum)) {
            optimum.layout()
                    .blocks()
                    .forEach(block -> IntStream.range(0, block.size()).forEach(j -> feeds.add(pricing.feed(block, j))));
        } else if (stage == Stage.LEAST_COST) {
            notes.add(Message.of("prices.no-ranges"));
        }
        if (pricing.basis.isEmpty()) {
            notes.add(Message.of("prices.two-sided"));
        }
        if (optimum.layout().holdsADiet() && optimum.dietEnergy().isEmpty()) {
            notes.add(Message.of("prices.small-moves"));
        }
        optimum.dietEnergy().ifPresent(energy -> notes.add(Message.of("prices.at-energy", energy)));
        return new Sensitivity(limits, feeds, Messages.of(notes));
    }

    /** A report that only says why it has no figures. */
    public static Sensitivity without(Message why) {
        return new Sensitivity(List.of(), List.of(), Messages.of(List.of(why)));
    }

    /** Whether prices stand in the objective and in no row. */
    public static boolean pricesAreOnlyCosts(StageSolution solution) {
        return solution.layout()
                        .problem()
                        .objective()
                        .terms()
                        .equals(Measure.cost().terms())
                && solution.layout().problem().objectivePer().isEmpty()
                && solution.model().constraints().stream()
                        .map(Constraint::origin)
                        .filter(Objects::nonNull)
                        .flatMap(origin -> origin.limit().metric().measures().stream())
                        .flatMap(measure -> measure.terms().stream())
                        .noneMatch(term -> term.kind() == Term.Kind.COST);
    }

    private DualRanging dual() {
        if (dual == null) {
            dual = new DualRanging(solver, vertex);
        }
        return dual;
    }

    private List<ShadowPrice> limits(List<Message> notes) {
        List<ShadowPrice> prices = new ArrayList<>();
        for (int i = 0; i < vertex.rows(); i++) {
            Origin origin = vertex.model().constraints().get(i).origin();
            for (Side side : origin == null || origin.kind() == Bound.Kind.CHANGE ? List.<Side>of() : sides(i)) {
                String name = Objects.requireNonNull(origin).limit().name();
                shadowPrice(i, origin, side)
                        .ifPresentOrElse(prices::add, () -> notes.add(Message.of("prices.undefined", name)));
            }
        }
        return prices;
    }

    /** The price of one side of the limit with this name. */
    Optional<ShadowPrice> shadowPrice(String limit, Side side) {
        for (int i = 0; i < vertex.rows(); i++) {
            Origin origin = vertex.model().constraints().get(i).origin();
            if (origin != null
                    && origin.kind() == Bound.Kind.LIMIT
                    && origin.limit().name().equals(limit)
                    && sides(i).contains(side)) {
                return shadowPrice(i, origin, side);
            }
        }
        return Optional.empty();
    }

    private Optional<ShadowPrice> shadowPrice(int row, Origin origin, Side side) {
        Optional<Coefficients> denominator = origin.denominator();
        double size = denominator.map(entries -> entries.dot(vertex.point())).orElse(1.0);
        if (size == 0) {
            return Optional.empty();
        }
        Rate rate;
        if (side == Side.MIN && !vertex.atLower(row)) {
            rate = new Rate(
                    0,
                    0,
                    new Range(-NONE, (vertex.activity(row) - vertex.row(row).lower()) / size),
                    0);
        } else if (side == Side.MAX && !vertex.atUpper(row)) {
            rate = new Rate(
                    0, 0, new Range((vertex.activity(row) - vertex.row(row).upper()) / size, NONE), 0);
        } else {
            rate = basis.flatMap(ranging -> ranging.rate(row, side, denominator))
                    .orElseGet(() -> dual().rate(row, side, denominator, origin.hasFixedDenominator(stage)));
        }
        return Optional.of(inUserUnits(rate, origin, side));
    }

    private List<Side> sides(int row) {
        double lower = vertex.row(row).lower();
        double upper = vertex.row(row).upper();
        return lower == upper
                ? List.of(Side.EXACT)
                : lower == -NONE ? List.of(Side.MAX) : upper == NONE ? List.of(Side.MIN) : List.of(Side.MIN, Side.MAX);
    }

    private ShadowPrice inUserUnits(Rate rate, Origin origin, Side side) {
        Bound bound = origin.bound(side);
        Unit unit = bound.value().unit();
        double perUnit = Quantity.of(1, unit).base();
        double value = bound.value().value();
        double from = value + rate.moves().from() / perUnit;
        double to = value + rate.moves().to() / perUnit;
        if (!origin.limit().isExact()) {
            // One side cannot pass the other.
            to = side == Side.MIN
                    ? Math.min(to, origin.limit().max().map(max -> max.in(unit)).orElse(NONE))
                    : to;
            from = side == Side.MAX
                    ? Math.max(
                            from, origin.limit().min().map(min -> min.in(unit)).orElse(-NONE))
                    : from;
        }
        // Cost is over all head and days, while a period's limit is per head and day.
        double factor = perUnit
                / (stage == Stage.LEAST_COST && origin.block() != null
                        ? origin.block().period().headDays()
                        : 1);
        return new ShadowPrice(
                bound,
                rate.rise() * factor + 0.0,
                rate.fall() * factor + 0.0,
                new Range(from, to),
                rate.curvature() * perUnit);
    }

    FeedPrice feed(Block block, int feed) {
        int column = block.first() + feed;
        double cost = vertex.costs()[column];
        Range changes = basis.map(ranging -> ranging.costChanges(column)).orElseGet(() -> {
            Range costs = dual().costs(column);
            return new Range(costs.from() - cost, costs.to() - cost);
        });
        double reduced = basis.map(ranging -> ranging.reducedCost(column))
                .orElseGet(() -> degenerateReducedCost(column, changes));
        Feed priced = block.problem().feeds().get(feed);
        double putOut = block.period().headDays() / Draw.eaten(priced);
        double price = priced.pricePerKg().orElseThrow();
        return new FeedPrice(
                block.period().name(),
                priced.name(),
                vertex.point()[column],
                price,
                reduced / putOut + 0.0,
                new Range(price + changes.from() / putOut, price + changes.to() / putOut));
    }

    /** Of the many reduced costs, the one that says how far the price must move before the ration changes. */
    private double degenerateReducedCost(int column, Range changes) {
        if (vertex.holders(column) == 0) {
            return 0;
        }
        double toChange = vertex.cannotFall(column) ? -changes.from() : -changes.to();
        return Double.isFinite(toChange) ? toChange : dual().reducedCost(column);
    }

    /** The price per kg below which an offered feed would enter the cheapest ration; negative infinity if it never would. */
    public static double worth(CheckedSolver solver, StageSolution optimum, Feed offered) {
        if (!optimum.model().isLinear()
                || !pricesAreOnlyCosts(optimum)
                || (optimum.layout().holdsADiet() && optimum.dietEnergy().isEmpty())) {
            throw Halt.refused(Message.of("error.no-worth"));
        }
        RationProblem given = optimum.layout().blocks().get(0).given().toBuilder()
                .feeds(offered.withPrice(0))
                .build();
        Layout layout = new Layout(Plan.of(given.withRequirementsAt(
                optimum.dietEnergy().map(Quantity::value).orElse(0.0))));
        Model model = layout.limits(Stage.LEAST_COST);
        optimum.model().constraints().stream()
                .filter(BandRows::isOfABand)
                .forEach(row -> addBand(
                        model,
                        layout.blocks().get(0),
                        Objects.requireNonNull(row.origin()).limit(),
                        offered));
        int column = model.columns().size() - 1;
        model.columns().set(column, new LinearProgram.Column(0, 0, 0));
        Pricing pricing = new Pricing(
                solver,
                Stage.LEAST_COST,
                model,
                layout.objective(),
                Arrays.copyOf(optimum.answer().values(), column + 1));
        return Draw.eaten(offered)
                * pricing.basis
                        .filter(unused -> pricing.vertex.holders(column) == 1)
                        .map(ranging -> 0 - ranging.reducedCost(column))
                        .orElseGet(() -> pricing.dual().worth(column).from());
    }

    /** The row of a band as the optimum had it, with the offered feed counted in. */
    private static void addBand(Model model, Block block, Limit held, Feed offered) {
        Band band = BandRows.bands(block).stream()
                .filter(each -> each.label().equals(Label.of(held)))
                .findFirst()
                .orElseThrow(() -> Halt.refused(Message.of("error.band-needs-content", held.name(), offered.name())));
        BandRows.add(model, block, band, held.min().or(held::max).orElseThrow());
    }
}
