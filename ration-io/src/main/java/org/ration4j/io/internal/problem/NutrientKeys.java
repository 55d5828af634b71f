package org.ration4j.io.internal.problem;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ration4j.feed.Basis;
import org.ration4j.feed.Content;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Nutrient;
import org.ration4j.internal.warning.WarningCode;
import org.ration4j.io.internal.source.Fault;
import org.ration4j.io.internal.words.Spelling;
import org.ration4j.io.internal.words.Vocabulary;
import org.ration4j.io.internal.words.WrittenUnit;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/** The keys {@code nutrients} and {@code basis}, and a listed feed's {@code contents}. */
final class NutrientKeys {
    private static final Pattern SHARE = Pattern.compile(
            "(?i)(.{1,30}?(?:%|/ ?(?:k?g|100 ?g|MJ|Mcal|1,?000 ?kcal)))(?: +|(?<=%))(?:of +)?(\\p{L}.{0,40})");

    private final Node root;
    private final Faults faults;
    private final Amounts amounts;
    private final Optional<Basis> basis;
    private final Vocabulary vocabulary;
    private final Map<String, Nutrient> undeclared = new HashMap<>();

    /** The nutrients whose declaration, or some content, has a fault. What depends on them adds no error of its own. */
    private final Set<String> broken = new HashSet<>();

    NutrientKeys(Node root, Faults faults, Amounts amounts) {
        this.root = root;
        this.faults = faults;
        this.amounts = amounts;
        this.basis = root.get("basis")
                .map(node -> node.oneOf(
                        Map.of("dry-matter", Basis.DRY_MATTER, "DM", Basis.DRY_MATTER, "as-fed", Basis.AS_FED)));
        Map<Node, Node> declared = root.get("nutrients").map(Node::entries).orElse(Map.of());
        Map<Nutrient, String> taken = new HashMap<>();
        this.vocabulary = new Vocabulary(faults.each(
                declared.keySet(),
                name -> brokenOnFault(
                        name.text(),
                        () -> keptApart(declare(name.text(), requireNonNull(declared.get(name))), taken))));
    }

    /** That of contents which name none. */
    Optional<Basis> basis() {
        return basis;
    }

    /** A feed that is added to a table may use the table's own words for its nutrients. */
    void addContents(Feed.Builder feed, Map<Node, Node> contents, List<Nutrient> ofTable, boolean isWater) {
        Map<Nutrient, String> given = new HashMap<>();
        faults.each(
                contents.keySet().stream()
                        .filter(name -> !requireNonNull(contents.get(name)).isNull())
                        .sorted(Comparator.comparing(name ->
                                share(requireNonNull(contents.get(name))).isPresent()))
                        .toList(),
                name -> brokenOnFault(name.text(), () -> {
                    Optional<Share> share = share(requireNonNull(contents.get(name)));
                    if (share.isPresent()) {
                        return addShare(feed, name, share.get(), given, ofTable);
                    }
                    Content content = content(
                            name.text(),
                            requireNonNull(contents.get(name)),
                            isWater ? Optional.of(Basis.AS_FED) : basis);
                    Nutrient nutrient = nutrient(name.text(), content.mean().unit(), ofTable);
                    String earlier = given.putIfAbsent(nutrient, name.text());
                    if (earlier != null) {
                        throw name.fault(Fault.quote(name.text()) + " is " + nutrient
                                + ", which this feed already has as " + Fault.quote(earlier) + "; keep one");
                    }
                    return feed.content(nutrient, content);
                }));
    }

    /** A content that is written as a share of another: "7.5 % CP", "1.2 g/1000 kcal ME". */
    private record Share(Quantity quantity, String whole) {}

    private Optional<Share> share(Node content) {
        Matcher parts = SHARE.matcher(content.isText() ? content.text() : "");
        return parts.matches()
                        && Spelling.anyBasis(parts.group(2)).basis().isEmpty()
                        && vocabulary.nameOf(parts.group(2)).isPresent()
                ? Optional.of(new Share(content.make(() -> Quantity.parse(parts.group(1))), parts.group(2)))
                : Optional.empty();
    }

    private Feed.Builder addShare(
            Feed.Builder feed, Node name, Share share, Map<Nutrient, String> given, List<Nutrient> ofTable) {
        Nutrient nutrient = nutrient(name.text(), share.quantity().unit(), ofTable);
        if (given.putIfAbsent(nutrient, name.text()) != null) {
            throw name.fault(Fault.quote(name.text()) + " is " + nutrient + ", which this feed already has; keep one");
        }
        return feed.shareOf(nutrient, share.quantity(), nutrient(share.whole(), Unit.PERCENT, ofTable));
    }

    private <T> T brokenOnFault(String nutrient, Supplier<T> work) {
        boolean first = broken.add(nutrient);
        T result = work.get();
        if (first) {
            broken.remove(nutrient);
        }
        return result;
    }

    /** Whether an error has been given for this nutrient. */
    boolean isBroken(String nutrient) {
        return broken.contains(nutrient);
    }

    /** Two spellings of one nutrient that are both declared stay two, with a warning. */
    private Vocabulary.Declared keptApart(Vocabulary.Declared declared, Map<Nutrient, String> taken) {
        String earlier = taken.putIfAbsent(declared.nutrient(), declared.word());
        if (earlier == null) {
            return declared;
        }
        amounts.warnings().add(WarningCode.SIMILAR_NAMES.of(List.of(earlier, declared.word()), List.of(), List.of()));
        Nutrient other = Nutrient.of(
                        declared.word() + " (" + (taken.size() + 1) + ")",
                        declared.nutrient().unit())
                .alias(declared.word());
        taken.put(other, declared.word());
        return new Vocabulary.Declared(
                declared.word(),
                declared.nutrient().isSigned() ? other.signed() : other,
                declared.content(),
                declared.basis());
    }

    Vocabulary vocabulary() {
        return vocabulary;
    }

    private static Vocabulary.Declared declare(String name, Node node) {
        Spelling.Based written =
                Spelling.lastBasis((node.isMap() ? node.with("unit", "signed").require("unit") : node).text());
        Unit unit = Unit.parse(WrittenUnit.ofAContent(written.rest()));
        Nutrient nutrient = unit.isQuotient() && !unit.equals(Unit.ONE)
                ? Vocabulary.nutrientFor(name, unit)
                : Nutrient.of(name, unit);
        boolean signed = node.get("signed").map(Node::isTrue).orElse(Vocabulary.isUsuallySigned(name));
        return new Vocabulary.Declared(
                name,
                signed ? nutrient.signed() : nutrient,
                unit.isQuotient() ? unit : unit.per(Unit.KILOGRAM),
                written.basis());
    }

    private Nutrient nutrient(String name, Unit unit, List<Nutrient> ofTable) {
        return vocabulary
                .nutrient(name)
                .or(() -> vocabulary.nameOf(name).isPresent()
                        ? Optional.empty()
                        : ofTable.stream()
                                .filter(each ->
                                        name.equalsIgnoreCase(each.alias().orElse(null)))
                                .findFirst())
                .orElseGet(() -> undeclared.computeIfAbsent(
                        vocabulary.nameOf(name).orElse(name),
                        own -> unit.isQuotient() ? Vocabulary.nutrientFor(own, unit) : Nutrient.of(own, unit)));
    }

    private Content content(String nutrient, Node node, Optional<Basis> otherwise) {
        if (!node.isMap()) {
            return certain(nutrient, node, otherwise);
        }
        Content mean = certain(nutrient, node.with("mean", "sd").require("mean"), otherwise);
        return node.apply(mean, "sd", (content, sd) -> {
            Content deviation = certain(nutrient, sd, Optional.of(mean.basis()));
            if (deviation.basis() != mean.basis()) {
                throw sd.fault("the standard deviation is on another basis than the mean; give both on the same");
            }
            return content.withStandardDeviation(deviation.mean());
        });
    }

    private Content certain(String nutrient, Node node, Optional<Basis> otherwise) {
        Amounts.Written written = Amounts.Written.of(node);
        Spelling.Based unit = Spelling.lastBasis(written.unit());
        Optional<Vocabulary.Declared> declared = vocabulary.declared(nutrient);
        if (unit.rest().isEmpty()
                && declared.isEmpty()
                && root.get("nutrients").flatMap(all -> all.get(nutrient)).isPresent()) {
            throw Faults.followOn();
        }
        WrittenUnit of = !unit.rest().isEmpty()
                ? vocabulary.unit(WrittenUnit.ofAContent(unit.rest()))
                : declared.map(Vocabulary.Declared::content)
                        .or(() -> vocabulary
                                .nutrient(nutrient)
                                .or(() -> Optional.ofNullable(undeclared.get(nutrient)))
                                .filter(unused -> written.value() == 0)
                                .map(Nutrient::unit))
                        .map(WrittenUnit::of)
                        .orElseThrow(() -> node.fault("the " + nutrient + " content " + Fault.quote(node.text())
                                + " has no unit; write one, or declare it under 'nutrients'"));
        Basis on = unit.basis()
                .or(() -> declared.flatMap(Vocabulary.Declared::basis))
                .or(() -> otherwise)
                .or(() -> Optional.of(Basis.AS_FED).filter(unused -> written.value() == 0))
                .orElseThrow(() -> node.fault("the " + nutrient + " content " + Fault.quote(node.text())
                        + " names no basis; end it in 'DM' or 'as fed', or add"
                        + " 'basis: dry-matter' or 'basis: as-fed' to the file"));
        return Content.of(of.quantity(written.value()), on);
    }
}
