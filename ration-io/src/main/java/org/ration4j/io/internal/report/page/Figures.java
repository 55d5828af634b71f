package org.ration4j.io.internal.report.page;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ration4j.feed.Feed;
import org.ration4j.internal.Tolerances;
import org.ration4j.internal.message.Message;
import org.ration4j.internal.message.Wording;
import org.ration4j.io.internal.report.page.Cell.Figure;
import org.ration4j.io.internal.report.view.Check;
import org.ration4j.io.internal.report.view.RationView;
import org.ration4j.io.internal.words.PriceUnit;
import org.ration4j.problem.Goal;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Period;
import org.ration4j.problem.Plan;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/**
 * Figures as people write them.
 *
 * @param words the language and the system of units
 * @param mass the unit of feeds: kg or lb
 * @param ofHundred what 100 of the currency are, if that is cent; else empty
 */
public record Figures(Wording words, Unit mass, String ofHundred) {
    private static final int SIGNIFICANT = 4;

    /** From so many on, kg are told in tonnes, cent in their currency, and money without its fractions. */
    private static final double MANY = 10_000;

    /** Sets figures that belong together in one unit and to the same places. */
    interface Alike {
        DoubleFunction<Figure> forAll(double... values);
    }

    /** Feeds are in pounds if the problem's amounts are. */
    public static Figures of(Plan plan, Wording style) {
        Set<Unit> masses = plan.periods().stream()
                .map(Period::problem)
                .flatMap(problem -> Stream.concat(
                        problem.liveWeight().map(Quantity::unit).stream(),
                        problem.limits().stream().filter(Check::isUsers).map(Limit::unit)))
                .collect(Collectors.toSet());
        boolean inPounds = (masses.contains(Unit.POUND) || masses.contains(Unit.SHORT_TON))
                && !masses.contains(Unit.KILOGRAM)
                && !masses.contains(Unit.TONNE);
        boolean cent = PriceUnit.rate(plan.currency(), "EUR").orElse(1) < 1;
        return new Figures(
                style.withCurrency(plan.currency()),
                inPounds || style.us() ? Unit.POUND : Unit.KILOGRAM,
                !cent ? "" : inPounds ? "$" : "EUR");
    }

    /** Enough places for so many significant digits, so that a trace never shows as zero. */
    private static int places(double value, int digits) {
        return value == 0 || !Double.isFinite(value)
                ? 0
                : Math.max(
                        0,
                        Math.min(
                                12,
                                digits - 1 - (int) Math.floor(Math.log10(Math.abs(value) * (1 + Tolerances.ZERO)))));
    }

    private static double largest(double... values) {
        return Arrays.stream(values).map(Math::abs).max().orElse(0);
    }

    /** Not counting what is left of a sum that cancels. */
    private static double smallest(double... values) {
        double noise = Tolerances.EVALUATION * largest(values);
        return Arrays.stream(values)
                .map(Math::abs)
                .filter(value -> value > noise)
                .min()
                .orElse(0);
    }

    private Figure figure(double value, int decimals, String unit) {
        return Double.isFinite(value)
                ? new Figure(value, decimals, unit, words.number(value, decimals))
                : new Figure(value, 0, "", words.word("binds.no-end"));
    }

    public Figure fixed(double value, int decimals) {
        return figure(value, decimals, "");
    }

    /** What is left of a sum that cancels counts as zero. */
    public Figure of(double value) {
        return Math.abs(value) < Tolerances.ZERO / 10 ? fixed(0, 0) : fixed(value, places(value, SIGNIFICANT));
    }

    /** In the unit that {@link #labelled} names for this one. */
    Figure of(Quantity quantity, Unit unit) {
        return of(quantity.in(words.unit(unit)));
    }

    /** A fraction in per cent, to one place. */
    public Figure percent(double fraction) {
        return fixed(100 * fraction, 1);
    }

    /** With its unit beside it, and without zeros at its end. A large mass in g is in kg. */
    Figure withUnit(Quantity quantity) {
        Unit unit = quantity.unit().equals(Unit.GRAM) && quantity.value() >= MANY ? mass : words.unit(quantity.unit());
        Figure number = of(quantity.in(unit));
        return figure(number.value(), withoutZeros(number.value(), number.decimals()), words.symbol(unit));
    }

    private static int withoutZeros(double value, int decimals) {
        return Math.abs(value) < 1e12
                ? Math.max(
                        0,
                        BigDecimal.valueOf(value)
                                .setScale(decimals, RoundingMode.HALF_UP)
                                .stripTrailingZeros()
                                .scale())
                : 0;
    }

    /** A column of unlike things, with the same places for all figures of one unit. Only a trace gets more. */
    List<Cell> evened(List<Cell> column) {
        Map<String, Integer> decimals = column.stream()
                .filter(Figure.class::isInstance)
                .map(Figure.class::cast)
                .filter(figure -> Double.isFinite(figure.value()))
                .collect(Collectors.groupingBy(
                        Figure::unit, Collectors.collectingAndThen(Collectors.toList(), Figures::evenPlaces)));
        return column.stream()
                .map(cell -> cell instanceof Figure own && Double.isFinite(own.value())
                        ? figure(
                                own.value(),
                                Math.max(decimals.getOrDefault(own.unit(), 0), placesOfATrace(own)),
                                own.unit())
                        : cell)
                .toList();
    }

    private static int evenPlaces(List<Figure> figures) {
        double[] values = figures.stream().mapToDouble(Figure::value).toArray();
        String unit = figures.get(0).unit();
        // Figures without a unit have it in their row's name, and so need not be of one size.
        int most = unit.isEmpty()
                ? 2
                : Math.min(3, places(largest(values), largest(values) < 100 ? SIGNIFICANT : SIGNIFICANT + 1));
        return unit.equals("%") ? 2 : Math.min(most, places(smallest(values), 3));
    }

    private static int placesOfATrace(Figure figure) {
        double value = figure.value();
        return Math.abs(value) >= 1
                ? 0
                : withoutZeros(
                        value,
                        places(
                                value,
                                figure.unit().equals("%") ? 1 : figure.unit().isEmpty() ? 3 : 2));
    }

    /** To so many places. */
    Alike fixed(int decimals) {
        return values -> value -> fixed(value, decimals);
    }

    /** Fractions in per cent, with two digits of the smallest. */
    DoubleFunction<Figure> shares(double... fractions) {
        int decimals = Math.max(1, Math.min(4, places(100 * smallest(fractions), 2)));
        return fraction -> fixed(100 * fraction, decimals);
    }

    /** The tonne or the short ton. */
    public Unit ton() {
        return mass.equals(Unit.POUND) ? Unit.SHORT_TON : Unit.TONNE;
    }

    /** Masses in kg, told in g, kg or t, or in lb or short tons, with three digits of the largest and two of the smallest. */
    DoubleFunction<Figure> masses(double... kilograms) {
        double largest = largest(kilograms);
        boolean tons = largest >= MANY && (smallest(kilograms) >= MANY / 10 || largest >= 100 * MANY);
        boolean grams = largest > 0 && (largest < 1 || (largest < 5 && smallest(kilograms) < 0.01));
        return in(tons ? ton() : grams && mass.equals(Unit.KILOGRAM) ? Unit.GRAM : mass, kilograms);
    }

    /** The same in kg or lb alone, as a scale shows them. */
    DoubleFunction<Figure> weighed(double... kilograms) {
        return in(mass, kilograms);
    }

    private DoubleFunction<Figure> in(Unit unit, double... kilograms) {
        double size = Quantity.of(1, unit).base();
        // A batch of just 1,000 kg is weighed as finely as one of 999.
        int ofLargest =
                places(largest(kilograms) / size * (size == 1 && largest(kilograms) > 100 ? 0.999 : 1), SIGNIFICANT);
        int decimals = Math.max(ofLargest, Math.min(6, places(smallest(kilograms) / size, 2)));
        return kg -> figure(kg / size, decimals, words.symbol(unit));
    }

    /** One mass, for a sentence. */
    Figure mass(double kilograms) {
        Figure figure = masses(kilograms).apply(kilograms);
        return figure(figure.value(), withoutZeros(figure.value(), figure.decimals()), figure.unit());
    }

    /** Sums of money with their currency. */
    DoubleFunction<Figure> sums(double... amounts) {
        double parts = !ofHundred.isEmpty() && largest(amounts) >= MANY ? 100 : 1;
        double largest = largest(amounts) / parts;
        int decimals = largest >= MANY ? 0 : Math.max(2, places(largest, 3));
        return amount -> figure(amount / parts, decimals, parts > 1 ? ofHundred : words.currency());
    }

    Figure sum(double amount) {
        return sums(amount).apply(amount);
    }

    /** An amount of money without its currency. */
    public Figure money(double value) {
        return fixed(value, Math.max(2, of(value).decimals()));
    }

    /** A label and its unit, as in "Cost, EUR". */
    public String labelled(String label, Unit unit) {
        String symbol = words.symbol(words.unit(unit));
        return symbol.isEmpty() ? label : label + ", " + symbol;
    }

    /** The kg for which a feed's price is shown: as it was given, if that is known. */
    public double quotedKilograms(Feed feed) {
        return feed.quotedPer()
                .orElse(Quantity.of(1, words.us() ? Unit.SHORT_TON : mass))
                .base();
    }

    /** Such as "EUR/t" or "EUR/25 kg". */
    public String priceUnit(Feed feed) {
        return words.currency() + "/" + per(quotedKilograms(feed));
    }

    /** "t" for 1,000 kg, and "25 kg" for those. */
    String per(double kilograms) {
        return Stream.of(Unit.KILOGRAM, Unit.TONNE, Unit.POUND, Unit.SHORT_TON, Unit.parse("cwt"))
                .filter(unit -> Math.abs(Quantity.of(1, unit).base() / kilograms - 1) < Tolerances.EVALUATION)
                .map(words::symbol)
                .findFirst()
                .orElseGet(() -> withUnit(Quantity.ofBase(kilograms, mass)).toString());
    }

    /** The prices of these feeds as they are quoted, to the places that the finest in the same unit has. */
    Function<Feed, Optional<Figure>> prices(List<Feed> feeds) {
        ToDoubleFunction<Feed> quoted = feed -> feed.pricePerKg().orElse(0) * quotedKilograms(feed);
        Map<String, Integer> finest = feeds.stream()
                .collect(Collectors.toMap(
                        this::priceUnit,
                        feed -> withoutZeros(
                                quoted.applyAsDouble(feed), places(quoted.applyAsDouble(feed), SIGNIFICANT)),
                        Math::max));
        return feed -> {
            int decimals = finest.getOrDefault(priceUnit(feed), 0);
            return Optional.of(figure(quoted.applyAsDouble(feed), decimals == 1 ? 2 : decimals, priceUnit(feed)))
                    .filter(unused -> feed.pricePerKg().isPresent());
        };
    }

    public String label(RationView ration) {
        return words.word("stage." + ration.key());
    }

    List<String> say(List<Message> messages) {
        return messages.stream().map(words::say).toList();
    }

    /** What a limit asks for, in a few words; empty if it has neither a minimum nor a maximum. */
    Optional<Message> asked(Limit limit) {
        Optional<Figure> min = limit.min().map(this::withUnit);
        Optional<Figure> max = limit.max().map(this::withUnit);
        if (min.isPresent() && max.isPresent()) {
            return Optional.of(
                    limit.isExact()
                            ? Message.of("asked.exact", min.get())
                            : Message.of("asked.between", min.get(), max.get()));
        }
        return min.map(it -> Message.of("asked.min", it)).or(() -> max.map(it -> Message.of("asked.max", it)));
    }

    Message asked(Goal goal) {
        return Message.of("asked.target", withUnit(goal.target()));
    }
}
