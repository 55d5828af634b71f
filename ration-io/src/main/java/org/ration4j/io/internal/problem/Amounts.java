package org.ration4j.io.internal.problem;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ration4j.feed.Basis;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Metric;
import org.ration4j.feed.Ratio;
import org.ration4j.feed.Term;
import org.ration4j.internal.UsualNutrient.Family;
import org.ration4j.internal.Words;
import org.ration4j.internal.plausibility.Analyses;
import org.ration4j.internal.warning.WarningCode;
import org.ration4j.io.internal.source.Fault;
import org.ration4j.io.internal.words.Lexicon;
import org.ration4j.io.internal.words.PriceUnit;
import org.ration4j.io.internal.words.Spelling;
import org.ration4j.io.internal.words.Vocabulary;
import org.ration4j.io.internal.words.WrittenUnit;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;
import org.ration4j.warning.Warning;

/** Quantities and prices as a problem file writes them. It learns the file's currency from the first price that names one. */
final class Amounts {
    private static final Pattern QUANTITY = Pattern.compile(
            "(?s)\\s*([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)(?![.,\\d]| \\d)\\s*(.{0,60}?)\\s*");
    private static final Pattern PER_TIME = Pattern.compile("(?i)\\s*/\\s*(period|d|day)$");

    private final Set<Warning> warnings = new LinkedHashSet<>();
    private String currency;
    private @Nullable Fault unclearTon;

    Amounts(String currency) {
        this.currency = currency;
    }

    String currency() {
        return currency;
    }

    /** What had to be assumed of quantities and prices, or looks like a slip in them. */
    Set<Warning> warnings() {
        return warnings;
    }

    /** A number and the text after it. */
    record Written(double value, String unit) {
        static Written of(Node node) {
            Matcher parts = QUANTITY.matcher(node.text().replace('\u00A0', ' ').replace('\u202F', ' '));
            if (!parts.matches()) {
                throw node.fault(Fault.quote(node.text())
                        + " is not a quantity; write a number and a unit, such as '1250.5 kg', with a decimal point and"
                        + " no thousands separator");
            }
            return new Written(Double.parseDouble(parts.group(1)), parts.group(2));
        }
    }

    /** A share, mass or the like, with the unit that a bare number is in. */
    static Quantity plain(Node node, Unit bare) {
        Written written = Written.of(node);
        return node.make(() -> written.unit().isEmpty()
                ? Quantity.of(written.value(), bare)
                : WrittenUnit.parse(written.unit()).quantity(written.value()));
    }

    /** A mass a day; a bare number is in kg. */
    static Quantity daily(Node node) {
        Written written = Written.of(node);
        String unit = withoutPerDay(written.unit());
        return node.make(() -> WrittenUnit.parse(unit.isEmpty() ? "kg" : unit).quantity(written.value()));
    }

    static String withoutPerDay(String text) {
        return text.replaceFirst("(?i)\\s*/\\s*(d|day)$", "");
    }

    /** A mass of dry matter a day, which may say so. */
    static Quantity dryMatter(Node node) {
        return daily(node.withTexts(text -> text.replaceFirst("(?i)\\s*(DM|dry matter)\\b", "")));
    }

    /** A value of a metric per head and day. */
    Quantity of(Node node, Metric metric, double days, Vocabulary vocabulary) {
        Written written = Written.of(node);
        Matcher time = PER_TIME.matcher(written.unit());
        boolean perPeriod = time.find() && time.group(1).equalsIgnoreCase("period");
        double value = perPeriod ? written.value() / days : written.value();
        Spelling.Based unit = Spelling.lastBasis(time.replaceFirst(""));
        if (perPeriod && metric instanceof Ratio) {
            throw node.fault("a ratio is the same for a day and a period; remove '/period'");
        }
        unit.basis().ifPresent(basis -> checkBasis(node, metric, basis));
        if (metric.unit().equals(Unit.MONEY)) {
            return Quantity.of(value * rate(node, unit.rest()), Unit.MONEY);
        }
        if (metric instanceof Ratio ratio
                && ratio.numerator().unit().equals(Unit.MONEY)
                && unit.rest().matches("[^¤]+/.*")) {
            int slash = unit.rest().indexOf('/');
            return node.make(() -> Quantity.of(
                    value * rate(node, unit.rest().substring(0, slash).strip()),
                    Unit.MONEY.per(Unit.parse(unit.rest().substring(slash + 1)))));
        }
        return node.make(() -> unit.rest().isEmpty()
                ? Quantity.of(value, bareUnit(node, metric, value, vocabulary))
                : written(value, megagrams(node, unit.rest(), metric), metric, vocabulary));
    }

    /** Of feed, protein or fibre, Mg is a tonne. Otherwise it is mg, as format 1 has it, which is sure only for a trace. */
    private String megagrams(Node node, String unit, Metric metric) {
        if (!unit.matches("Mg\\b.*")) {
            return unit;
        }
        if (metric.measures().get(0).terms().stream()
                .allMatch(term -> term.nutrient().isEmpty()
                        || (metric instanceof Measure
                                && Analyses.is(term.nutrient().get(), Family.PROXIMATE)))) {
            return "t" + unit.substring(2);
        }
        if (metric instanceof Measure
                && !List.of(Unit.MILLIGRAM, Unit.MICROGRAM).contains(metric.unit())) {
            warnings.add(
                    WarningCode.TAKEN_FOR_MILLIGRAMS.of(List.of(node.text(), metric.name()), List.of(), List.of()));
        }
        return "mg" + unit.substring(2);
    }

    /** A total in ppb is of a nutrient whose contents are in ppb, and so is in µg. */
    private static Quantity written(double value, String unit, Metric metric, Vocabulary vocabulary) {
        if (unit.equals(metric.unit().symbol())) {
            return Quantity.of(value, metric.unit());
        }

        return unit.equals("ppb") && metric instanceof Measure
                ? Quantity.of(value, Unit.MICROGRAM)
                : vocabulary.unit(unit).quantity(value);
    }

    private static void checkBasis(Node node, Metric metric, Basis basis) {
        Term.Kind kind = basis == Basis.DRY_MATTER ? Term.Kind.DRY_MATTER : Term.Kind.AS_FED;
        if (!metric.measures().get(metric.measures().size() - 1).terms().stream()
                .allMatch(term -> term.kind() == kind)) {
            throw node.fault(Fault.quote(node.text()) + " names a basis that '" + metric.name()
                    + "' is not on; say it with 'per: "
                    + (basis == Basis.DRY_MATTER ? "DM', or 'in: DM' for a feed or group" : "as-fed'"));
        }
    }

    private static Unit bareUnit(Node node, Metric metric, double value, Vocabulary vocabulary) {
        if (value == 0 || metric.unit().equals(Unit.ONE)) {
            return metric.unit();
        }
        for (Measure measure : metric.measures()) {
            for (Term term : measure.terms()) {
                Optional<Vocabulary.Declared> declared =
                        term.nutrient().flatMap(nutrient -> vocabulary.declared(nutrient.name()));
                if (term.nutrient().isPresent()
                        && declared.filter(known -> known.content().symbol().equals(measure.unit() + "/kg"))
                                .isEmpty()) {
                    throw node.fault(Fault.quote(node.text()) + " has no unit; write one, as in '"
                            + Quantity.of(value, metric.unit()) + "', or declare the unit of "
                            + term.nutrient().get() + " under 'nutrients'");
                }
            }
        }
        return metric.unit();
    }

    /** A price in the file's currency per kg as fed. */
    double price(Node node, Optional<Quantity> dryMatter) {
        Written written = Written.of(node);
        PriceUnit unit = PriceUnit.parse(
                        PriceUnit.isPerTon(written.unit()) ? shortTon(node, written.unit()) : written.unit())
                .orElseThrow(() -> node.fault("the unit of " + Fault.quote(node.text())
                        + " is not clear; write one such as EUR/t, per kg, t, lb, cwt or short ton"));
        return unit.perKg(written.value() * rate(node, unit.currency()), dryMatter)
                .orElseThrow(() -> node.fault("a price of dry matter needs the feed's dry matter; give it"));
    }

    /** Gives a feed this price, and the mass that it is quoted for. */
    Feed.Builder priced(Feed.Builder feed, Node node, Optional<Quantity> dryMatter) {
        feed.pricePerKg(price(node, dryMatter));
        String unit = Written.of(node).unit();
        PriceUnit.parse(PriceUnit.isPerTon(unit) ? PriceUnit.perShortTon(unit) : unit)
                .filter(it -> namesAMass(node))
                .ifPresent(it -> it.quote(feed));
        return feed;
    }

    static boolean namesAMass(Node price) {
        return Written.of(price).unit().matches("(?is).*(/|per ).*");
    }

    /** A plain multiplier, or one with a unit such as mEq/g or EUR/MJ. */
    Measure times(Measure measure, Node node) {
        Written written = Written.of(node);
        String[] units = written.unit().split("/", -1);
        if (units.length == 2
                && (units[0].equals(currency)
                        || Lexicon.currency(units[0]).isPresent()
                        || units[0].equals(Unit.MONEY.symbol()))) {
            return measure.times(
                    Quantity.of(written.value() * rate(node, units[0]), Unit.MONEY.per(Unit.parse(units[1]))));
        }
        return measure.times(plain(node, Unit.ONE));
    }

    /** All prices that are per an unclear ton share one error. */
    private String shortTon(Node node, String unit) {
        if (PriceUnit.isInUsDollars(unit, currency)) {
            warnings.add(WarningCode.SHORT_TON.of(List.of(unit), List.of(), List.of()));
            return PriceUnit.perShortTon(unit);
        }
        if (unclearTon == null) {
            unclearTon = node.fault("a ton, as in " + Fault.quote(node.text())
                    + ", may be 1,000 kg or 2,000 lb; write 't' or 'short ton' in each such price");
        }
        throw unclearTon;
    }

    /** The edge of a penalty interval. Without a scale, a bare 5 is five times the target, which nobody means. */
    Quantity edge(Node node, Node goal) {
        Quantity edge = plain(node, Unit.ONE);
        if (edge.unit().equals(Unit.ONE)
                && edge.value() >= 1
                && Words.number(edge.value(), 0).length() < 6
                && goal.get("scale").isEmpty()) {
            String name = goal.get("name")
                    .or(() -> goal.get("of"))
                    .map(it -> it.isText() ? it.text() : it.texts().collect(joining(" ")))
                    .orElse("cost");
            warnings.add(WarningCode.BARE_PERCENT.of(
                    List.of(name),
                    List.of(),
                    List.of(edge, Quantity.percent(100 * edge.value()), Quantity.percent(edge.value()))));
        }
        return edge;
    }

    /** What one of a currency is in the file's. */
    double rate(Node node, String named) {
        currency = currency.isEmpty() && !named.equals(Unit.MONEY.symbol()) ? named : currency;
        return PriceUnit.rate(named, currency)
                .orElseThrow(
                        () -> node.fault("these prices are in " + Fault.quote(named) + ", but the file's currency is "
                                + Fault.quote(currency) + "; use one name for it throughout"));
    }
}
