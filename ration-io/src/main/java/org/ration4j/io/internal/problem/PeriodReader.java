package org.ration4j.io.internal.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ration4j.cattle.DairyCow;
import org.ration4j.cattle.Need;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Metric;
import org.ration4j.feed.Ratio;
import org.ration4j.feed.Ration;
import org.ration4j.internal.BadInput;
import org.ration4j.io.internal.source.Fault;
import org.ration4j.io.internal.table.Table;
import org.ration4j.io.internal.words.Vocabulary;
import org.ration4j.monogastric.Monogastric;
import org.ration4j.problem.Animal;
import org.ration4j.problem.Goal;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Period;
import org.ration4j.problem.Preference;
import org.ration4j.problem.RationProblem;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/** The problem of one period: the file's top level, with what the period adds or replaces. */
final class PeriodReader {
    /** What all periods of a file share while it is read. */
    record Shared(
            Node root,
            Faults faults,
            Amounts amounts,
            Sources sources,
            NutrientKeys nutrients,
            FeedKeys feeds,
            List<Double> slopes,
            Comparisons comparisons) {}

    private final Shared shared;
    private final Optional<Node> period;
    private final Faults faults;
    private final Table table;
    private final Map<Node, Node> unusedTargets;
    private final RationProblem.Builder problem = RationProblem.builder();
    private final List<Metric> metrics = new ArrayList<>();
    private final MeasureKeys measures;
    private final RuleKeys rules;
    private Optional<Animal> animal;

    PeriodReader(Shared shared, Optional<Node> period, double days) {
        this.shared = shared;
        this.period = period;
        this.faults = shared.faults();
        this.table = shared.feeds()
                .feeds(own("feeds")
                        .orElseGet(() -> shared.sources().hostFeeds().isPresent()
                                ? Node.ALL_OF_THE_HOST
                                : shared.root().require("feeds")));
        this.unusedTargets = targets();
        this.animal =
                own("animal").map(node -> AnimalKeys.animal(node, shared.root().get("programme")));
        Vocabulary vocabulary = shared.nutrients().vocabulary();
        this.measures = new MeasureKeys(shared.nutrients(), shared.amounts(), table, animal);
        this.rules = new RuleKeys(
                measures,
                (node, metric) -> shared.amounts().of(Litres.of(metric, table.feeds(), node), metric, days, vocabulary),
                shared.slopes(),
                shared.amounts());
    }

    Table table() {
        return table;
    }

    /** The period's value of a key, or else the file's. */
    private Optional<Node> own(String key) {
        return period.flatMap(node -> node.get(key)).or(() -> shared.root().get(key));
    }

    /** The file's items under a key, then the period's. */
    private List<Node> both(String key) {
        return Stream.concat(
                        shared.root().items(key).stream(), period.stream().flatMap(node -> node.items(key).stream()))
                .toList();
    }

    /** Feeds × (limits + goals), known before the work is done. */
    long coefficients() {
        long rows = (long) both("limits").size()
                + table.limits().size()
                + both("goals").size()
                + both("preferences").size()
                + (own("near").isPresent() ? table.feeds().size() : 0);
        return Math.max(1, rows) * table.feeds().size();
    }

    /** Reads all keys. What is wrong is collected; the builder is of use only if nothing was. */
    RationProblem.Builder read() {
        problem.feeds(table.feeds());
        List<Limit> limits = faults.each(both("limits"), node -> noted(rules.limit(node), Limit::metric));
        problem.limits(
                Stream.concat(limits.stream(), ofTheTable(limits).stream()).toList());
        faults.each(both("goals"), this::goal);
        faults.each(both("preferences"), node -> {
            Preference preference = noted(rules.preference(node), Preference::measure);
            return problem.prefer(
                    preference.weight(shared.comparisons().weight(preference.name(), node, preference.weight())));
        });
        key(
                "cost-goal",
                node -> problem.costGoal(
                        rules.costGoal(node, own -> shared.comparisons().weight("cost", node, own))));
        key("objective", this::objective);
        key("live-weight", this::liveWeight);
        key("max-feeds", node -> problem.maxFeeds(node.wholeNumber()));
        key(
                "missing",
                node -> node.oneOf(Map.of("error", false, "zero", true)) ? problem.missingContentsAreZero() : problem);
        key("near", this::near);
        key("intake", this::intake);
        animal.ifPresent(problem::animal);
        if (shared.sources().forJudging()
                && own("objective").isEmpty()
                && table.feeds().stream().anyMatch(feed -> feed.pricePerKg().isEmpty())) {
            problem.minimise(Measure.asFed());
        } else if (own("objective").isEmpty()) {
            metrics.add(Measure.cost());
        }
        NeededGaps gaps = new NeededGaps(
                table,
                metrics,
                limits.stream().filter(limit -> limit.confidence().isPresent()).toList(),
                animal);
        gaps.errors().forEach(faults::add);
        shared.amounts().warnings().addAll(gaps.warnings());
        return problem;
    }

    /** Both hold where the file limits a feed too, so the table's limit then says where it is from. */
    private List<Limit> ofTheTable(List<Limit> own) {
        Set<String> taken = own.stream().map(Limit::name).collect(Collectors.toSet());
        return table.limits().stream()
                .map(limit -> noted(
                        taken.contains(limit.name())
                                ? limit.named(
                                        limit.name() + " (" + table.source().file() + ")")
                                : limit,
                        Limit::metric))
                .toList();
    }

    /** A fault for contents that a problem lacks, if the table has a column for them that was left out. */
    Optional<Fault> explain(BadInput lack) {
        return new LeftOutColumns(table).explain(lack.lacking());
    }

    /** Whether anything that was read is on what growing cattle excrete. */
    boolean countsExcretion() {
        return !measures.excretion().isEmpty();
    }

    /** Whether a limit or goal is on just that. */
    boolean boundsExcretion() {
        return Stream.concat(both("limits").stream(), both("goals").stream())
                .flatMap(rule -> rule.get("of").stream())
                .anyMatch(measures.excretion()::contains);
    }

    /** Call once every goal has been read without fault. */
    void checkTargets() {
        faults.each(unusedTargets.keySet(), name -> {
            throw name.fault("there is no goal " + Fault.quote(name.text())
                    + " for this target; add one under 'goals', or use the goal's 'name'");
        });
    }

    private void key(String key, Function<Node, RationProblem.Builder> read) {
        faults.read(own(key), read);
    }

    private <T> T noted(T rule, Function<T, Metric> metric) {
        metrics.add(metric.apply(rule));
        return rule;
    }

    private Map<Node, Node> targets() {
        return period.flatMap(node -> node.get("targets")).map(Node::entries).orElseGet(HashMap::new);
    }

    private Optional<Node> target(String goal) {
        UnaryOperator<String> usual = name -> MeasureKeys.keyword(name)
                .map(Measure::name)
                .or(() -> shared.nutrients().vocabulary().nameOf(name))
                .orElse(name);
        Map<Node, Node> targets = targets();
        Optional<Node> key = targets.keySet().stream()
                .filter(name -> name.text().equals(goal))
                .findFirst()
                .or(() -> targets.keySet().stream()
                        .filter(name -> usual.apply(name.text()).equals(goal))
                        .findFirst());
        key.ifPresent(unusedTargets::remove);
        return key.map(targets::get);
    }

    private RationProblem.Builder goal(Node node) {
        Optional<Need> need = AnimalKeys.need(node)
                .filter(unused -> animal.filter(AnimalKeys::hasAims).isPresent()
                        && target(node.get("name").orElse(node.require("of")).text())
                                .isEmpty());
        if (need.isPresent()) {
            Need.Aim aim = rules.aim(node.with("of", "weight", "under", "over", "priority"));
            double weight = shared.comparisons().weight(node.require("of").text(), node, aim.weight());
            animal = Optional.of(AnimalKeys.withAim(
                    animal.orElseThrow(), need.get(), new Need.Aim(weight, aim.under(), aim.over(), aim.priority())));
            return problem;
        }
        Goal goal = noted(rules.goal(node, this::target), Goal::metric);
        return problem.goal(goal.weight(shared.comparisons().weight(goal.name(), node, goal.weight())));
    }

    private RationProblem.Builder objective(Node node) {
        Metric metric = noted(
                node.get("per").isPresent() ? measures.metric(node.with("of", "per")) : measures.measure(node),
                it -> it);
        return metric instanceof Ratio ratio ? problem.minimise(ratio) : problem.minimise((Measure) metric);
    }

    private RationProblem.Builder liveWeight(Node node) {
        if (animal.isPresent()) {
            throw node.fault("the 'animal' has its own weight; remove 'live-weight'");
        }
        return problem.liveWeight(Amounts.plain(node, Unit.KILOGRAM));
    }

    /** It sizes the shares of a ration, and so is what a cow was measured to eat. */
    private RationProblem.Builder intake(Node node) {
        if (animal.filter(fed -> fed.model() instanceof Monogastric<?>).isPresent()) {
            throw node.fault(
                    "pigs and poultry eat to their need of energy; remove 'intake', and give the 'ration' in shares or in grams a head");
        }
        Quantity intake = RationKeys.intake(node);
        Stream<Node> owners = Stream.concat(
                Stream.of(shared.root()),
                shared.root().get("periods").stream().flatMap(periods -> periods.list().stream()));
        if (owners.flatMap(owner ->
                        Stream.of(owner.get("ration"), owner.get("near").flatMap(near -> near.get("ration"))))
                .flatMap(Optional::stream)
                .noneMatch(RationKeys::hasShares)) {
            throw node.fault(
                    "this 'intake' is what the shares of a 'ration' are of; write those as in '35 %', or put a cow's intake under 'animal'");
        }
        animal = animal.map(fed -> fed.model() instanceof DairyCow cow
                ? measured(cow, intake, node).animal().practice(fed.practice())
                : fed);
        return problem;
    }

    private static DairyCow measured(DairyCow cow, Quantity intake, Node node) {
        if (cow.intake().filter(own -> own.base() != intake.base()).isPresent()) {
            throw node.fault(
                    "the 'animal' has another intake, " + cow.intake().orElseThrow() + "; keep one of the two");
        }
        return node.make(() -> cow.intake(intake));
    }

    private Ration ration(Node amounts) {
        Table known = own("sold-out")
                .map(gone -> table.with(
                        Stream.concat(table.feeds().stream(), shared.feeds().soldOut(gone, table).stream())
                                .toList(),
                        table.currency()))
                .orElse(table);
        if (animal.isPresent() && animal.get().model() instanceof Monogastric<?> model) {
            return MonogastricKeys.given(
                    amounts, known, model, problem.animal(animal.get()).build());
        }
        Optional<Quantity> intake = own("intake")
                .map(RationKeys::intake)
                .or(() -> animal.flatMap(fed -> fed.model() instanceof DairyCow cow ? cow.intake() : Optional.empty()));
        return RationKeys.read(amounts, known, intake);
    }

    private RationProblem.Builder near(Node node) {
        return problem.near(
                ration(node.with("ration", "within", "change", "weight")
                        .get("ration")
                        .or(() -> own("ration"))
                        .orElseGet(() -> node.require("ration"))),
                RuleKeys.closeness(node));
    }

    /** The period with today's ration: that under {@code ration}, or for judging alone also the one to stay near. */
    Period withGiven(Period built) {
        return own("ration")
                .or(() -> own("near")
                        .flatMap(near -> near.get("ration"))
                        .filter(unused -> shared.sources().forJudging()))
                .map(node -> built.given(ration(node)))
                .orElse(built);
    }
}
