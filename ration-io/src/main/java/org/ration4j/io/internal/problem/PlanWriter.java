package org.ration4j.io.internal.problem;

import static org.ration4j.quantity.Quantity.kilograms;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ration4j.cattle.DairyCow;
import org.ration4j.cattle.GrowingCattle;
import org.ration4j.cattle.Need;
import org.ration4j.feed.Basis;
import org.ration4j.feed.Content;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Nutrient;
import org.ration4j.feed.Ration;
import org.ration4j.internal.Require;
import org.ration4j.internal.message.Label;
import org.ration4j.io.internal.words.Vocabulary;
import org.ration4j.problem.Animal;
import org.ration4j.problem.Closeness;
import org.ration4j.problem.Period;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.Stock;
import org.ration4j.quantity.Quantity;

/** A plan as a problem file that reads back equal. The feeds are written into it, so it stands alone. */
public final class PlanWriter {
    private static final List<String> LISTS = List.of("limits", "goals", "preferences");

    private final Map<String, Nutrient> nutrients = new TreeMap<>();

    private final Map<Nutrient, Nutrient> spellings = new HashMap<>();
    private final Map<String, Nutrient> aliases = new HashMap<>();

    private PlanWriter() {}

    /** The file's text. */
    public static String write(Plan plan) {
        return YamlText.of(new PlanWriter().plan(plan));
    }

    /** The same as JSON. */
    public static String writeJson(Plan plan) {
        return JsonText.of(new PlanWriter().plan(plan));
    }

    private Fields plan(Plan plan) {
        List<Fields> problems = plan.periods().stream()
                .map(period -> problem(period.problem())
                        .put(
                                "sold-out",
                                period.given().stream()
                                        .flatMap(ration -> ration.feeds().stream())
                                        .filter(feed ->
                                                !period.problem().feeds().contains(feed))
                                        .map(this::feed)
                                        .toList())
                        .put("ration", period.given().map(PlanWriter::amounts)))
                .toList();
        Fields root = new Fields()
                .put("format", PlanReader.FORMAT)
                .unless("", "name", plan.name())
                .unless("", "currency", plan.currency())
                .put("nutrients", declared());
        List.copyOf(problems.get(0).values().keySet()).forEach(key -> liftShared(key, problems, root));
        if (!isOnePlainPeriod(plan)) {
            root.put(
                    "periods",
                    IntStream.range(0, problems.size())
                            .mapToObj(p -> period(plan.periods().get(p), problems.get(p)))
                            .toList());
        }
        Fields stocks = new Fields();
        plan.stocks().forEach(stock -> stocks.put(stock.feed(), stock(stock)));
        return root.put("stocks", stocks).put("gradual", plan.gradual().map(PlanWriter::gradual));
    }

    private Fields declared() {
        Fields declared = new Fields();
        nutrients.forEach((name, nutrient) -> declared.put(
                name,
                nutrient.isSigned() == Vocabulary.isUsuallySigned(name)
                        ? nutrient.unit()
                        : new Fields().put("unit", nutrient.unit()).put("signed", nutrient.isSigned())));
        return declared;
    }

    private static boolean isOnePlainPeriod(Plan plan) {
        Period first = plan.periods().get(0);
        Period plain = Plan.of(first.problem()).periods().get(0);
        return plan.periods().equals(List.of(first.given().map(plain::given).orElse(plain)));
    }

    private static Fields period(Period period, Fields problem) {
        Fields fields = new Fields().put("name", period.name());
        if (period.countsBatches()) {
            fields.put("batches", period.head());
        } else {
            fields.put("days", period.days()).unless(1, "head", period.head());
        }
        problem.values().forEach(fields::put);
        return fields;
    }

    private static Object stock(Stock stock) {
        return stock.purchasePrice().isEmpty() && !stock.isFirm()
                ? stock.amount()
                : new Fields()
                        .put("amount", stock.amount())
                        .put(
                                "then-buy-at",
                                stock.purchasePrice().stream().boxed().findFirst())
                        .unless(false, "firm", stock.isFirm());
    }

    private static Fields gradual(Closeness closeness) {
        return closeness.weight().isEmpty()
                ? new Fields().put("within", closeness.change())
                : new Fields()
                        .put("change", closeness.change())
                        .put("weight", closeness.weight().getAsDouble());
    }

    /** Moves to the top level what all periods have alike: a whole value, or the start of a list that periods add to. */
    private static void liftShared(String key, List<Fields> problems, Fields root) {
        Object first = Objects.requireNonNull(problems.get(0).values().get(key));
        if (LISTS.contains(key)) {
            List<List<?>> lists = problems.stream()
                    .<List<?>>map(fields -> (List<?>) fields.values().getOrDefault(key, List.of()))
                    .toList();
            int shared = (int) IntStream.range(0, lists.get(0).size())
                    .takeWhile(i -> lists.stream()
                            .allMatch(list -> i < list.size()
                                    && list.get(i).equals(lists.get(0).get(i))))
                    .count();
            root.put(key, lists.get(0).subList(0, shared));
            IntStream.range(0, lists.size())
                    .forEach(p -> problems.get(p)
                            .values()
                            .computeIfPresent(
                                    key,
                                    (unused, all) -> lists.get(p)
                                            .subList(shared, lists.get(p).size())));
        } else if (problems.stream()
                .allMatch(fields -> first.equals(fields.values().get(key)))) {
            root.put(key, first);
            problems.forEach(fields -> fields.values().remove(key));
        }
    }

    private static Fields amounts(Ration ration) {
        Fields amounts = new Fields();
        ration.used().forEach(amounts::put);
        return ration.used().isEmpty() ? amounts.put(ration.feeds().get(0).name(), 0) : amounts;
    }

    private Fields problem(RationProblem problem) {
        RuleWriter rules = new RuleWriter(this::declare);
        return new Fields()
                .put("feeds", problem.feeds().stream().map(this::feed).toList())
                .unless("error", "missing", problem.missingContentsAreZero() ? "zero" : "error")
                .put(
                        "animal",
                        problem.animal()
                                .map(animal -> MonogastricKeys.write(animal)
                                        .orElseGet(() -> animal(animal))
                                        .put("practice", PracticeKeys.write(animal.practice()))))
                .put(
                        "live-weight",
                        problem.liveWeight().filter(unused -> problem.animal().isEmpty()))
                .unless(
                        "cost",
                        "objective",
                        problem.objectivePer()
                                .<Object>map(per -> new Fields()
                                        .put("of", rules.measure(problem.objective()))
                                        .put("per", rules.measure(per)))
                                .orElseGet(() -> rules.measure(problem.objective())))
                .put("max-feeds", problem.maxFeeds().stream().boxed().findFirst())
                .put(
                        "limits",
                        problem.limits().stream()
                                .filter(limit -> Label.of(limit).origin() != Label.Origin.SIZE)
                                .map(rules::limit)
                                .toList())
                .put(
                        "goals",
                        Stream.concat(
                                        problem.goals().stream().map(rules::goal),
                                        problem.animal().filter(AnimalKeys::hasAims).stream()
                                                .flatMap(PlanWriter::aims))
                                .toList())
                .put(
                        "preferences",
                        problem.preferences().stream().map(rules::preference).toList())
                .put("cost-goal", problem.costGoal().map(RuleWriter::costGoal));
    }

    /** Returns the one spelling under which the file has it: that of a feed, if the name is an alias there. */
    private String declare(Nutrient given) {
        if (CowKeys.wordFor(given).isPresent()) {
            return CowKeys.wordFor(given).get();
        }
        Nutrient nutrient = spellings.computeIfAbsent(aliases.getOrDefault(given.name(), given), first -> first);
        Nutrient known = nutrients.computeIfAbsent(nutrient.name(), unused -> nutrient);
        if (!known.equals(nutrient)) {
            throw Require.bad(
                    "%s is both %s and %s in this plan, which a file cannot say; rename one",
                    nutrient, known.unit().dimension(), nutrient.unit().dimension());
        }
        nutrients.put(nutrient.name(), given.isSigned() ? known.signed() : known);
        return nutrient.name();
    }

    private Fields feed(Feed feed) {
        Fields contents = new Fields();
        for (Nutrient nutrient : feed.nutrients()) {
            String name = declare(nutrient);
            nutrient.alias()
                    .filter(word -> !nutrients.containsKey(word))
                    .ifPresent(word -> aliases.put(word, nutrient));
            Content content = feed.content(nutrient).orElseThrow();
            String mean = YamlText.text(content.mean()) + (content.basis() == Basis.DRY_MATTER ? " DM" : " as fed");
            contents.put(
                    name,
                    content.standardDeviation().value() == 0
                            ? mean
                            : new Fields().put("mean", mean).put("sd", content.standardDeviation()));
        }
        Optional<Quantity> quoted = feed.quotedPer().filter(mass -> mass.base() != 1);
        Fields parts = new Fields();
        feed.madeOf().forEach(parts::put);
        return new Fields()
                .put("name", feed.name())
                .put("id", feed.id())
                .put("dry-matter", feed.dryMatter())
                .put("price", feed.pricePerKg().stream().boxed().findFirst())
                .put(
                        "price-per",
                        quoted.filter(unused -> feed.pricePerKg().isPresent()).map(unused -> kilograms(1)))
                .put("quoted-per", quoted)
                .put("groups", List.copyOf(feed.groups()))
                .unless(false, "matrix", feed.hasMatrixValues())
                .put("waste", Optional.of(feed.waste()).filter(share -> share.value() > 0))
                .put("contents", contents)
                .put("made-of", parts);
    }

    private static GrowingCattle cattle(Animal animal) {
        if (animal.model() instanceof GrowingCattle cattle) {
            return cattle;
        }
        throw Require.bad(
                "A requirement model of your own is code, which a file cannot hold; write the problem withRequirementsAt instead");
    }

    private static GrowingCattle usual(GrowingCattle cattle) {
        return GrowingCattle.of(cattle.sex(), cattle.age(), cattle.finishWeight());
    }

    private static Fields animal(Animal animal) {
        if (animal.model() instanceof DairyCow cow) {
            return CowKeys.write(cow);
        }
        GrowingCattle cattle = cattle(animal);
        GrowingCattle usual = usual(cattle);
        return new Fields()
                .put("model", AnimalKeys.MODEL)
                .put("sex", cattle.sex())
                .put("age", cattle.age())
                .put("weight", animal.weight())
                .put("finish-weight", cattle.finishWeight())
                .put("gain", animal.dailyGain())
                .unless(usual.breed(), "breed", cattle.breed())
                .unless(usual.referenceWeight(), "reference-weight", cattle.referenceWeight())
                .unless(usual.bodyCondition(), "body-condition", cattle.bodyCondition())
                .unless(usual.celsius(), "celsius", cattle.celsius())
                .unless(usual.intakeFactor(), "intake-factor", cattle.intakeFactor())
                .unless(usual.effectiveFibre(), "effective-fibre", cattle.effectiveFibre());
    }

    private static Stream<Fields> aims(Animal animal) {
        Map<Need, Need.Aim> aims = animal.model() instanceof DairyCow cow
                ? cow.aims()
                : cattle(animal).aims();
        Set<Need> own = animal.model() instanceof DairyCow cow
                ? cow.ownAims()
                : cattle(animal).ownAims();
        return aims.entrySet().stream()
                .filter(aim -> own.contains(aim.getKey()))
                .map(aim -> RuleWriter.aim(
                        new Fields().put("of", Objects.requireNonNull(AnimalKeys.NEEDS.get(aim.getKey()))),
                        aim.getValue()));
    }
}
