package org.ration4j.io.internal.problem;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ration4j.feed.Feed;
import org.ration4j.internal.BadInput;
import org.ration4j.internal.Require;
import org.ration4j.internal.message.Label;
import org.ration4j.internal.message.Message;
import org.ration4j.internal.message.Messages;
import org.ration4j.internal.warning.WarningCode;
import org.ration4j.io.internal.source.Cap;
import org.ration4j.io.internal.source.Encoded;
import org.ration4j.io.internal.source.Fault;
import org.ration4j.io.internal.source.NoteCode;
import org.ration4j.io.internal.source.Notes;
import org.ration4j.io.internal.table.Table;
import org.ration4j.problem.Period;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.Stock;
import org.ration4j.quantity.Unit;
import org.ration4j.warning.Warning;
import org.ration4j.wgp.Fattening;

/** A problem file as a plan. It builds nothing but the API's own values. */
public final class PlanReader {
    /** The format that is read and written. */
    static final int FORMAT = 1;

    private static final List<String> OF_A_PROBLEM = List.of(
            "feeds",
            "limits",
            "goals",
            "preferences",
            "cost-goal",
            "objective",
            "max-feeds",
            "missing",
            "near",
            "animal",
            "live-weight",
            "ration",
            "sold-out",
            "intake");

    private final String file;
    private final Encoded text;
    private final Node root;
    private final Faults faults = new Faults();
    private final Set<Message> notes = new LinkedHashSet<>();
    private Set<Warning> warnings = Set.of();
    private long coefficients;

    /** Parses the YAML or JSON. */
    public PlanReader(byte[] bytes, String file) {
        this.file = file;
        this.text = Encoded.of(bytes, Optional.empty(), file);
        notes.addAll(Notes.summed(text.note(file).stream().toList()));
        try {
            this.root = Syntax.read(text, file);
        } catch (Fault fault) {
            throw Syntax.explained(fault, text, file, true);
        }
    }

    /** What was assumed or left out while reading, and does not stop the problem. */
    public List<String> notes() {
        return Messages.of(notes);
    }

    /** What looks wrong in the way that the file is written. */
    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    private static String[] keys(String... own) {
        return Stream.concat(Stream.of(own), OF_A_PROBLEM.stream()).toArray(String[]::new);
    }

    /** The plan, or a fault that lists all that is wrong. */
    public Plan read(Sources sources) {
        try {
            return checked(sources);
        } catch (Fault fault) {
            throw Syntax.explained(fault, text, file, false);
        }
    }

    private Plan checked(Sources sources) {
        root.get("format").filter(format -> format.number() != FORMAT).ifPresent(format -> {
            throw format.fault("format " + format.text() + " is not known to this release, which reads format " + FORMAT
                    + "; use a later release");
        });
        root.get("practice").ifPresent(practice -> {
            throw practice.fault("'practice' is a key of the 'animal'; move it there");
        });
        faults.attempt(() -> root.with(keys(
                "format",
                "name",
                "currency",
                "nutrients",
                "basis",
                "slopes",
                "comparisons",
                "periods",
                "fattening",
                "programme",
                "stocks",
                "gradual")));
        faults.attempt(() -> root.get("format")
                .orElseThrow(() -> root.fault("the key 'format' is missing; add 'format: " + FORMAT + "'")));
        Optional<Plan> plan = faults.attempt(() -> root.make(() -> plan(sources)));
        faults.throwIfAny();
        return plan.orElseThrow();
    }

    private Plan plan(Sources sources) {
        Amounts amounts = new Amounts(root.get("currency").map(Node::text).orElse(""));
        warnings = amounts.warnings();
        List<Double> slopes = root.get("slopes")
                .map(list -> list.list().stream().map(Node::number).toList())
                .orElse(List.of(1.0, 5.0));
        NutrientKeys nutrients = new NutrientKeys(root, faults, amounts);
        PeriodReader.Shared shared = new PeriodReader.Shared(
                root,
                faults,
                amounts,
                sources,
                nutrients,
                new FeedKeys(
                        faults,
                        amounts,
                        nutrients,
                        new TableKeys(root, faults, amounts, sources, nutrients),
                        new Formulas(sources, amounts, notes::addAll)),
                slopes,
                new Comparisons(root.get("comparisons")));

        List<Node> nodes = root.items("periods");
        Cap.PERIODS.check(nodes.size(), root.place());
        FeedKeys.checkCaps(
                (nodes.isEmpty() ? List.of(root) : nodes)
                        .stream()
                                .flatMap(node -> node.get("feeds").or(() -> root.get("feeds")).stream())
                                .toList(),
                root.place());
        List<UnbuiltPeriod> unbuilt = nodes.isEmpty()
                ? List.of(unbuilt(shared, Optional.empty(), "ration"))
                : faults.each(
                        nodes,
                        node -> unbuilt(
                                shared,
                                Optional.of(node.with(keys("name", "days", "head", "batches", "targets"))),
                                "period " + (nodes.indexOf(node) + 1)));
        faults.throwIfAny();
        unbuilt.forEach(each -> each.reader().checkTargets());
        shared.comparisons().note().ifPresent(notes::add);
        List<Period> periods = unbuilt.stream()
                .flatMap(each -> faults.attempt(() -> each.node().make(each.period())).stream())
                .toList();
        faults.throwIfAny();

        Plan whole = nodes.isEmpty() ? Plan.of(List.of(Label.term("ration").on(periods.get(0)))) : Plan.of(periods);
        whole = root.apply(whole, "programme", this::programme);
        Plan plan = root.apply(
                        whole,
                        "fattening",
                        (it, node) -> fattening(it, node, unbuilt.get(0).reader()))
                .named(root.get("name").map(Node::text).orElse(""))
                .currency(amounts.currency());
        plan = root.apply(
                plan, "gradual", (it, node) -> it.gradual(RuleKeys.closeness(node.with("within", "change", "weight"))));
        for (Map.Entry<Node, Node> stock :
                root.get("stocks").map(Node::entries).orElse(Map.of()).entrySet()) {
            Plan before = plan;
            plan = faults.attempt(() -> stock.getKey()
                            .make(() -> before.withStock(stock(stock.getKey(), stock.getValue(), unbuilt, amounts))))
                    .orElse(before);
        }
        return plan;
    }

    /** A period that is read but not built: building one with faults in it would only add false ones. */
    private record UnbuiltPeriod(Node node, PeriodReader reader, Supplier<Period> period) {}

    private UnbuiltPeriod unbuilt(PeriodReader.Shared shared, Optional<Node> node, String unnamed) {
        String name = node.flatMap(period -> period.get("name")).map(Node::text).orElse(unnamed);
        double days =
                node.flatMap(period -> period.get("days")).map(Node::number).orElse(1.0);
        int head = node.flatMap(period -> period.get("head"))
                .map(Node::wholeNumber)
                .orElse(1);
        Require.positive(days, "number of days", name);
        PeriodReader reader = new PeriodReader(shared, node, days);
        coefficients += reader.coefficients();
        Cap.COEFFICIENTS.check(coefficients, root.place());
        RationProblem.Builder problem = reader.read();
        notes.addAll(Notes.summed(reader.table().notes().stream()
                .filter(note -> note.is(NoteCode.Severity.NOTICE))
                .toList()));
        return new UnbuiltPeriod(
                node.orElse(root),
                reader,
                () -> reader.withGiven(
                        counted(Period.of(name, days, built(problem, reader)).head(head), node)));
    }

    private static RationProblem built(RationProblem.Builder problem, PeriodReader reader) {
        try {
            return problem.build();
        } catch (BadInput e) {
            throw reader.explain(e).<RuntimeException>map(fault -> fault).orElse(e);
        }
    }

    private static Period counted(Period period, Optional<Node> node) {
        return node.map(own -> own.apply(period, "batches", (it, batches) -> {
                    if (own.get("days").or(() -> own.get("head")).isPresent()) {
                        throw batches.fault("'batches' stands in place of 'days' and 'head'; remove those");
                    }
                    return it.batches(batches.wholeNumber());
                }))
                .orElse(period);
    }

    private Plan programme(Plan plan, Node node) {
        Stream.of("periods", "fattening", "ration")
                .filter(key -> root.get(key).isPresent())
                .forEach(key -> {
                    throw node.fault(
                            "'programme' makes the periods, each with its own formula; remove it or '" + key + "'");
                });
        // No programme has more phases than a pig's life has days.
        Plan phases = MonogastricKeys.programme(node, plan.periods().get(0).problem());
        Cap.COEFFICIENTS.check(coefficients * phases.periods().size(), node.place());
        return phases;
    }

    private Plan fattening(Plan plan, Node node, PeriodReader reader) {
        if (root.get("periods").isPresent()) {
            throw node.fault("'fattening' makes the periods; remove it or 'periods'");
        }
        RationProblem problem = plan.periods().get(0).problem();
        if (root.get("ration").isPresent()) {
            throw node.fault("a 'ration' is for one weight; remove it or 'fattening'");
        }
        if (reader.boundsExcretion()) {
            throw node.fault(
                    "what is excreted changes as the animal grows; write the 'periods' out, each with its 'animal', to limit it");
        }
        if (reader.countsExcretion()) {
            warnings.add(WarningCode.EXCRETION_AT_START.of());
        }
        int periods = node.with("to", "periods", "head").require("periods").wholeNumber();
        Cap.PERIODS.check(periods, node.place());
        Cap.COEFFICIENTS.check(coefficients * periods, node.place());
        Plan whole = Fattening.plan(problem, Amounts.plain(node.require("to"), Unit.KILOGRAM), periods);
        return node.apply(
                whole,
                "head",
                (it, head) -> it.periods(it.periods().stream()
                        .map(period -> period.head(head.wholeNumber()))
                        .toList()));
    }

    private static Stock stock(Node name, Node node, List<UnbuiltPeriod> unbuilt, Amounts amounts) {
        Table table = unbuilt.stream()
                .map(each -> each.reader().table())
                .filter(each -> each.feeds().stream()
                        .anyMatch(feed ->
                                feed.name().equals(name.text()) || feed.id().equals(Optional.of(name.text()))))
                .findFirst()
                .orElse(unbuilt.get(0).reader().table());
        boolean onlyInPremixes =
                table.feeds().stream().noneMatch(feed -> feed.name().equals(name.text()))
                        && unbuilt.stream()
                                .flatMap(each -> each.reader().table().feeds().stream())
                                .anyMatch(feed -> feed.madeOf().containsKey(name.text()));
        if (onlyInPremixes && node.get("then-buy-at").isPresent()) {
            throw name.fault(
                    Fault.quote(name.text())
                            + " is only within a premix, and has no price of its own here; list it as a feed too, or remove 'then-buy-at'");
        }
        Feed feed = onlyInPremixes ? Feed.builder(name.text()).build() : TableKeys.feed(name, table);
        Node amount = node.isMap() ? node.with("amount", "then-buy-at", "firm").require("amount") : node;
        Stock stock = Stock.of(feed.name(), Amounts.plain(Litres.of(feed, amount), Unit.KILOGRAM));
        stock = node.apply(
                stock,
                "then-buy-at",
                (it, price) -> it.thenBuyAt(amounts.price(Litres.of(feed, price), feed.dryMatter())));
        return node.apply(stock, "firm", (it, firm) -> firm.isTrue() ? it.firm() : it);
    }
}
