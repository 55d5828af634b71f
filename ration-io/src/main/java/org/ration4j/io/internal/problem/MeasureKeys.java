package org.ration4j.io.internal.problem;

import static org.ration4j.feed.Measure.amountOf;
import static org.ration4j.feed.Measure.amountOfGroup;
import static org.ration4j.feed.Measure.asFed;
import static org.ration4j.feed.Measure.dryMatter;
import static org.ration4j.feed.Measure.total;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ration4j.cattle.DairyCow;
import org.ration4j.cattle.GrowingCattle;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Metric;
import org.ration4j.feed.Nutrient;
import org.ration4j.internal.Kinship;
import org.ration4j.internal.Require;
import org.ration4j.internal.UsualNutrient;
import org.ration4j.internal.Words;
import org.ration4j.internal.message.Label;
import org.ration4j.io.internal.source.Fault;
import org.ration4j.io.internal.source.Note;
import org.ration4j.io.internal.source.NoteCode;
import org.ration4j.io.internal.table.Table;
import org.ration4j.io.internal.words.Header;
import org.ration4j.io.internal.words.Vocabulary;
import org.ration4j.problem.Animal;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/** The keys {@code of} and {@code per}, and anything else that names a measure. */
final class MeasureKeys {
    private final Vocabulary vocabulary;
    private final Predicate<String> broken;
    private final Amounts amounts;
    private final Table table;
    private final Optional<Animal> animal;
    private final Set<Node> excretion = new HashSet<>();
    private @Nullable List<Nutrient> inFeeds;

    MeasureKeys(NutrientKeys nutrients, Amounts amounts, Table table, Optional<Animal> animal) {
        this.amounts = amounts;
        this.vocabulary = nutrients.vocabulary();
        this.broken = nutrients::isBroken;
        this.table = table;
        this.animal = animal;
    }

    /** The words, of those read so far, that stand for what growing cattle excrete. */
    Set<Node> excretion() {
        return excretion;
    }

    /** What a limit or goal is on. */
    Metric metric(Node owner) {
        Measure of = measure(owner.require("of"));
        Measure counted =
                isInMilliequivalents(owner, of) ? Label.of(of).on(of.times(Quantity.of(1, Unit.parse("mEq/g")))) : of;
        return owner.get("per")
                .<Metric>map(per ->
                        per.isText() && isLiveWeight(per.text()) ? counted.perLiveWeight() : counted.per(measure(per)))
                .orElse(counted);
    }

    /** A nutrient of such a name goes first. */
    private boolean isLiveWeight(String word) {
        return word.equals("live-weight")
                || (Vocabulary.key(word).matches("(live|body)weight|bw")
                        && !vocabulary.isDeclared(word)
                        && inFeeds(word::equalsIgnoreCase).isEmpty());
    }

    /** Minerals times their usual equivalents per g, which lie between 10 and 100, against a bound in mEq. */
    private static boolean isInMilliequivalents(Node owner, Measure of) {
        return of.unit().convertsTo(Unit.GRAM)
                && of.terms().stream().allMatch(term -> Math.abs(term.weight()) > 10 && Math.abs(term.weight()) < 100)
                && Stream.of("min", "max", "target")
                        .flatMap(key -> owner.get(key).stream())
                        .anyMatch(bound -> bound.text().toLowerCase(Locale.ROOT).contains("meq"));
    }

    /** Beside money, a plain multiple of an energy is its price in the energy's unit. */
    private Measure sum(Node items) {
        List<Measure> parts = items.list().stream().map(this::measure).toList();
        boolean money = parts.stream().anyMatch(part -> part.unit().equals(Unit.MONEY));
        return parts.stream()
                .map(part -> money
                                && part.unit().convertsTo(Unit.MEGAJOULE)
                                && part.terms().stream().allMatch(term -> Math.abs(term.weight()) != 1)
                        ? part.times(Quantity.of(1, Unit.MONEY.per(part.unit())))
                                .named(part.name())
                        : part)
                .reduce(Measure::plus)
                .orElseThrow(() -> items.fault("the sum is empty"));
    }

    Measure measure(Node node) {
        if (node.isText()) {
            return word(node);
        }
        node.with("feed", "group", "in", "of", "nutrient", "sum", "times", "counted-in", "plus", "name");
        List<String> sources = Stream.of("in", "of", "nutrient", "sum")
                .filter(key -> node.get(key).isPresent())
                .toList();
        if (sources.size() > 1
                || (sources.isEmpty()
                        && node.get("feed").or(() -> node.get("group")).isEmpty())) {
            throw node.fault(
                    "a measure takes a 'feed' or 'group', and at most one of 'in', 'of', 'nutrient' and 'sum'");
        }
        Measure whole = node.get("in")
                .map(in -> in.oneOf(Map.of("DM", dryMatter(), "dry-matter", dryMatter(), "as-fed", asFed())))
                .or(() -> node.get("of").map(this::measure))
                .or(() -> node.get("nutrient").map(this::supply))
                .or(() -> node.get("sum").map(this::sum))
                .orElse(asFed());
        Measure measure = node.apply(
                whole,
                "feed",
                (part, name) -> part.equals(asFed())
                        ? amountOf(TableKeys.feed(name, table))
                        : part.fromFeed(TableKeys.feed(name, table).name()));
        measure = node.apply(measure, "group", (part, name) -> {
            Require.known(
                    name.text(),
                    table.feeds().stream()
                            .flatMap(feed -> feed.groups().stream())
                            .distinct()
                            .toList(),
                    group -> group,
                    "group");
            return part.equals(asFed()) ? amountOfGroup(name.text()) : part.fromGroup(name.text());
        });
        measure = node.apply(measure, "times", amounts::times);
        measure = node.apply(measure, "counted-in", (part, unit) -> part.countedIn(Unit.parse(unit.text())));
        measure = node.apply(
                measure,
                "plus",
                (part, constant) ->
                        part.plus(Amounts.plain(constant, part.unit().equals(Unit.MONEY) ? Unit.MONEY : Unit.ONE)));
        return node.apply(measure, "name", (part, name) -> part.named(name.text()));
    }

    /** The measure that a word stands for, unless that is a nutrient. */
    static Optional<Measure> keyword(String word) {
        return Optional.ofNullable(
                Map.of("dm", dryMatter(), "drymatter", dryMatter(), "asfed", asFed(), "cost", Measure.cost())
                        .get(Vocabulary.key(word)));
    }

    private Optional<Measure> ofACow(String word) {
        return animal.filter(fed -> fed.model() instanceof DairyCow && !vocabulary.isDeclared(word))
                .flatMap(unused -> CowKeys.measure(word));
    }

    private Measure word(Node node) {
        if (ofACow(node.text()).isPresent()) {
            return supply(node);
        }
        if (!vocabulary.isDeclared(node.text()) && Vocabulary.key(node.text()).matches("excreted[np]")) {
            Animal fed = animal.orElseThrow(
                    () -> node.fault(node.text() + " depends on what the animal retains; add an 'animal'"));
            excretion.add(node);
            if (!(fed.model() instanceof GrowingCattle cattle)) {
                throw node.fault(node.text() + " is only known of cattle; limit the CP or P that is eaten instead");
            }
            return Vocabulary.key(node.text()).endsWith("n")
                    ? cattle.excretedNitrogen(fed)
                    : cattle.excretedPhosphorus(fed);
        }
        return keyword(node.text()).orElseGet(() -> supply(node));
    }

    /** A table's own word for a nutrient or for dry matter counts, and stays the name of what is on it. */
    private Measure supply(Node node) {
        String word = node.text();
        if (ofACow(word).isPresent()) {
            return ofACow(word).get();
        }
        Optional<Nutrient> aliased = inFeeds().stream()
                .filter(nutrient ->
                        nutrient.alias().filter(word::equalsIgnoreCase).isPresent())
                .findFirst();
        Optional<Nutrient> known = vocabulary.nutrient(word);
        if (aliased.isPresent()
                && (known.isEmpty() || aliased.get().alias().orElseThrow().equals(word))) {
            return total(aliased.get()).named(aliased.get().alias().orElseThrow());
        }
        String name = vocabulary.nameOf(word).orElse(word);
        return known.or(() -> inFeeds(name::equals))
                .or(() -> inFeeds(name::equalsIgnoreCase))
                .or(() -> inFeeds(other -> UsualNutrient.identity(other).equals(UsualNutrient.identity(name))))
                .or(() -> headedBy(word))
                .map(Measure::total)
                .or(() -> isHeaderOfDryMatter(word) ? Optional.of(dryMatter().named(word)) : Optional.empty())
                .orElseThrow(() -> broken.test(word)
                        ? Faults.followOn()
                        : node.fault("no feed has " + Fault.quote(word) + "; " + mend(name)));
    }

    private Optional<Nutrient> inFeeds(Predicate<String> name) {
        return inFeeds().stream().filter(nutrient -> name.test(nutrient.name())).findFirst();
    }

    /** The nutrient of a column that is headed by this word. */
    private Optional<Nutrient> headedBy(String word) {
        return table.source().readings().stream()
                .flatMap(reading -> reading.meaning().stream())
                .filter(header -> header.isContent()
                        && Vocabulary.key(header.word()).equals(Vocabulary.key(word))
                        && word.length() > 2)
                .findFirst()
                .flatMap(header -> inFeeds(header.name()::equals));
    }

    private boolean isHeaderOfDryMatter(String word) {
        return table.source().readings().stream()
                .anyMatch(reading -> reading.meaning()
                                .filter(header -> header.meaning() == Header.Meaning.DRY_MATTER)
                                .isPresent()
                        && begins(reading.header(), word));
    }

    private static boolean begins(String header, String word) {
        return header.split("[(\\[,%]", -1)[0].strip().equalsIgnoreCase(word);
    }

    private String mend(String name) {
        List<String> known = inFeeds().stream().map(Nutrient::name).toList();
        List<Note> headed = table.notes().stream()
                .filter(note -> note.is(NoteCode.Severity.OMISSION) && begins(note.about(), name))
                .toList();
        return Stream.concat(
                        LeftOutColumns.sentences(headed).stream(), new LeftOutColumns(table).explain(name).stream())
                .findFirst()
                .orElseGet(() ->
                        table.feeds().stream().anyMatch(feed -> feed.name().equals(name))
                                ? "for the amount of that feed write {feed: " + name + "}"
                                : Kinship.nearest(name, known)
                                        .map(near -> "did you mean '" + near + "'?")
                                        .orElseGet(() -> Words.suggest(name, known)));
    }

    private List<Nutrient> inFeeds() {
        if (inFeeds == null) {
            inFeeds = table.nutrients();
        }
        return inFeeds;
    }
}
