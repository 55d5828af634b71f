package org.ration4j.io.internal.report.page;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Metric;
import org.ration4j.feed.Ratio;
import org.ration4j.internal.message.Label;
import org.ration4j.internal.message.Label.Origin;
import org.ration4j.internal.message.Message;
import org.ration4j.internal.message.Wording;
import org.ration4j.internal.practice.Band;
import org.ration4j.internal.review.RationReview;
import org.ration4j.io.internal.report.view.Check;
import org.ration4j.io.internal.report.view.PeriodView;
import org.ration4j.io.internal.report.view.PlanView;
import org.ration4j.io.internal.report.view.Portion;
import org.ration4j.io.internal.report.view.RationView;
import org.ration4j.problem.Goal;
import org.ration4j.problem.Limit;
import org.ration4j.problem.RationProblem;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;
import org.ration4j.result.GoalResult;

/** The grids of one period that set its rations side by side. */
final class AdviserSections {
    private static final Set<String> ON_PROOF = Set.of(
            "note.not-proven", "note.cheapest", "note.best-objective", "note.best-balanced", "note.gap-in-penalty");

    private final PeriodView period;
    private final Figures figures;
    private final Wording words;
    private final List<RationView> rations;

    AdviserSections(PeriodView period, Figures figures) {
        this.period = period;
        this.figures = figures;
        this.words = figures.words();
        this.rations = period.solved();
    }

    /** Whether a note says how well a ration is proven, which is no matter for whoever feeds it. */
    static boolean isOnProof(Message note) {
        return ON_PROOF.contains(note.key());
    }

    private record Compared(String name, Section.Style style, Function<RationView, Optional<Cell.Figure>> figure) {}

    /** Empty if it would only repeat what to feed. */
    Section rations() {
        List<Compared> rows = new ArrayList<>();
        if (rations.size() > 1) {
            Set<String> used = rations.stream()
                    .flatMap(ration -> ration.portions().stream())
                    .map(portion -> portion.feed().name())
                    .collect(Collectors.toSet());
            DoubleFunction<Cell.Figure> mass = figures.masses(rations.stream()
                    .flatMap(ration -> ration.portions().stream())
                    .mapToDouble(Portion::eaten)
                    .toArray());
            DoubleFunction<Cell.Figure> cost =
                    figures.sums(rations.stream().mapToDouble(RationView::cost).toArray());
            period.problem().feeds().stream()
                    .map(Feed::name)
                    .filter(used::contains)
                    .forEach(feed -> rows.add(new Compared(
                            feed,
                            Section.Style.PLAIN,
                            ration -> Optional.of(ration.eaten(feed))
                                    .filter(kg -> kg > 0)
                                    .map(mass::apply))));
            if (!used.isEmpty() && rations.stream().allMatch(ration -> Double.isFinite(ration.cost()))) {
                rows.add(new Compared(
                        words.word("row.cost"), Section.Style.TOTAL, ration -> Optional.of(cost.apply(ration.cost()))));
            }
        }
        RationProblem problem = period.problem();
        Metric objective =
                problem.objectivePer().<Metric>map(problem.objective()::per).orElse(problem.objective());
        if (!period.minimisesCost() && !rations.isEmpty()) {
            rows.add(new Compared(
                    words.name(objective),
                    Section.Style.TOTAL,
                    ration -> (objective instanceof Ratio ratio
                                    ? ration.evaluation().ratio(ratio)
                                    : Optional.of(ration.evaluation().supply(problem.objective())))
                            .map(figures::withUnit)));
        }
        Grid<Compared> grid = Grid.of(rows, rations.size() < 2 ? "" : words.word("column.feed"), Compared::name)
                .styled(Compared::style);
        rations.forEach(ration -> grid.cells(figures.label(ration), row -> row.figure.apply(ration)));
        return grid.titled(
                words.word(rations.size() > 1 ? "rations.title" : rows.isEmpty() ? "report.notes" : "objective.title"),
                figures.say(notes()));
    }

    /** Those that the farmer's page lacks. What holds for all rations is said once. */
    private List<Message> notes() {
        return rations.stream()
                .flatMap(ration -> period.notes(ration.stage()).stream()
                        .filter(note ->
                                isOnProof(note) || !period.notes(last().stage()).contains(note))
                        .map(note -> rations.stream()
                                        .allMatch(other ->
                                                period.notes(other.stage()).contains(note))
                                ? note
                                : PlanView.of(ration.stage(), note)))
                .distinct()
                .toList();
    }

    /** Without a ceiling on what no ration has. Where nothing was solved, just the bands that are a verdict on a real ration. */
    Section practice() {
        List<RationView> all = period.rations();
        List<Band> bands = period.bands().all().stream()
                .filter(band -> band.judges() || !rations.isEmpty())
                .filter(band -> all.stream()
                        .anyMatch(ration -> !band.isMost()
                                || value(band, ration)
                                        .filter(value -> value.value() != 0)
                                        .isPresent()))
                .toList();
        BiFunction<Band, Quantity, Cell.Figure> level = (band, value) ->
                figures.fixed(value.in(band.aim().unit()), band.aim().unit().convertsTo(Unit.PERCENT) ? 2 : 0);
        Grid<Band> grid = Grid.of(
                        bands,
                        words.word("practice.band"),
                        band -> figures.labelled(
                                words.say(band.label()), band.aim().unit()))
                .cells(words.word("practice.aim"), band -> Optional.of(level.apply(band, band.aim())))
                .cells(words.word("practice.bound"), band -> Optional.of(level.apply(band, band.bound())));
        all.forEach(ration ->
                grid.cells(figures.label(ration), band -> value(band, ration).map(value -> level.apply(band, value))));
        return grid.text(
                        "",
                        band -> value(band, all.get(all.size() - 1))
                                .filter(value -> band.isPassedBy(value.base()))
                                .map(unused -> words.word("practice.beyond"))
                                .orElse(""))
                .titled(words.word("practice.title"), bands.isEmpty() ? List.of() : List.of(basis(bands)));
    }

    private static Optional<Quantity> value(Band band, RationView ration) {
        return RationReview.value(band, ration.evaluation());
    }

    /** What the shares are of. */
    private String basis(List<Band> bands) {
        boolean asFed = period.bands()
                .kinds()
                .filter(kinds -> kinds.mass().equals(Measure.asFed()))
                .isPresent();
        return Stream.concat(
                        Stream.of(Message.of(asFed ? "practice.as-fed" : "practice.basis")),
                        bands.stream()
                                .filter(band -> !(band.metric() instanceof Ratio))
                                .map(band -> Message.of("practice.per", band.subject(), band.per())))
                .distinct()
                .map(words::say)
                .collect(joining(" "));
    }

    /** A goal, or without one the penalty of several. */
    private record Scored(String name, Optional<GoalResult> result, double penalty) {}

    /** A preference has no target but the best that can be had, which nobody set. */
    Section goals() {
        List<GoalResult> goals = rations.isEmpty() ? List.of() : last().goalsButBands();
        List<Scored> rows = new ArrayList<>();
        goals.forEach(goal -> rows.add(new Scored(
                figures.labelled(name(goal.goal()), goal.goal().target().unit()), Optional.of(goal), goal.penalty())));
        if (!rows.isEmpty() && period.bands().apply()) {
            rows.add(new Scored(
                    words.word("practice.title"),
                    Optional.empty(),
                    last().goals().stream()
                            .filter(result -> RationView.isBand(result.goal()))
                            .mapToDouble(GoalResult::penalty)
                            .sum()));
        }
        if (!rows.isEmpty()) {
            rows.add(new Scored(
                    words.word("row.total"),
                    Optional.empty(),
                    last().evaluation().penalty()));
        }
        Function<Scored, Optional<GoalResult>> aimed =
                row -> row.result.filter(goal -> Label.of(goal.goal()).origin() != Origin.PREFERENCE);
        Grid<Scored> grid = Grid.of(rows, words.word("goals.goal"), Scored::name)
                .unlike(
                        words.word("goals.target"),
                        figures,
                        row -> aimed.apply(row)
                                .map(goal -> figures.of(
                                        goal.goal().target(),
                                        goal.goal().target().unit())));
        for (RationView ration : rations) {
            grid.unlike(
                            figures.label(ration),
                            figures,
                            row -> row.result
                                    .flatMap(goal -> same(goal, ration))
                                    .map(own -> cell(
                                            own.value(), own.goal().target().unit())))
                    .figures(
                            words.word("goals.off"),
                            values -> figures::percent,
                            row -> aimed.apply(row)
                                    .flatMap(goal -> same(goal, ration))
                                    .map(own -> own.deviation().orElse(Double.NaN))
                                    .orElse(Double.NaN));
        }
        return grid.figures(words.word("goals.penalty"), figures.fixed(3), Scored::penalty)
                .totalled()
                .titled(
                        words.word("goals.title"),
                        goals.isEmpty()
                                ? List.of()
                                : Stream.concat(scales(goals), whoseNeeds()).toList());
    }

    /** A preference goes by its own name, not by that of the goal that was made of it. */
    private String name(Goal goal) {
        return period.problem().preferences().stream()
                .filter(wish -> Label.phrase("attainable", Label.of(wish)).equals(Label.of(goal)))
                .findFirst()
                .map(wish -> words.say(Label.of(wish)))
                .orElseGet(() -> words.name(goal));
    }

    private RationView last() {
        return rations.get(rations.size() - 1);
    }

    private Optional<GoalResult> same(GoalResult goal, RationView ration) {
        return ration.stage() == last().stage() ? Optional.of(goal) : ration.against(goal);
    }

    /** Says which goals' per cent are not of their targets. */
    private Stream<String> scales(List<GoalResult> goals) {
        Map<Quantity, List<Label>> scaled = new LinkedHashMap<>();
        goals.stream()
                .map(GoalResult::goal)
                .filter(Check::isUsers)
                .forEach(goal -> goal.scale()
                        .ifPresent(scale -> scaled.computeIfAbsent(scale, unused -> new ArrayList<>())
                                .add(Label.of(goal))));
        return scaled.entrySet().stream()
                .map(each -> words.say("goals.scale", Message.shortList(each.getValue()), each.getKey()));
    }

    /** An animal's needs follow from its ration, and a grid has room for one set of them. */
    private Stream<String> whoseNeeds() {
        boolean linear = period.problem()
                .diet()
                .filter(diet -> diet.start(diet.searched().range().from()).length == 0)
                .isPresent();
        return Stream.of(words.word("goals.whose-needs"))
                .filter(unused ->
                        rations.size() > 1 && period.problem().animal().isPresent() && !linear);
    }

    private Cell cell(Optional<Quantity> value, Unit unit) {
        return value.<Cell>map(quantity -> figures.of(quantity, unit))
                .orElse(new Cell.Text(words.word("limits.undefined")));
    }

    /** The user's own, and an animal's guards on shares. Of its others, whose figures are on its page, those that bind are just named. */
    Section limits() {
        List<List<Check>> each = rations.stream().map(RationView::checks).toList();
        List<Check> checks = each.isEmpty() ? List.of() : each.get(each.size() - 1);
        List<Integer> own = IntStream.range(0, checks.size())
                .filter(i -> isListed(checks.get(i).limit()))
                .boxed()
                .toList();
        Function<Integer, Limit> limit = i -> checks.get(i).limit();
        Grid<Integer> grid = Grid.of(
                        own,
                        words.word("limits.limit"),
                        i -> figures.labelled(
                                words.name(
                                        Check.isUsers(limit.apply(i))
                                                ? limit.apply(i)
                                                : limit.apply(i).metric()),
                                limit.apply(i).unit()))
                .unlike(
                        words.word("limits.min"),
                        figures,
                        i -> limit.apply(i)
                                .min()
                                .map(min -> figures.of(min, limit.apply(i).unit())))
                .unlike(
                        words.word("limits.max"),
                        figures,
                        i -> limit.apply(i)
                                .max()
                                .map(max -> figures.of(max, limit.apply(i).unit())));
        IntStream.range(0, each.size())
                .forEach(k -> grid.unlike(
                        figures.label(rations.get(k)),
                        figures,
                        i -> Optional.of(
                                cell(each.get(k).get(i).value(), limit.apply(i).unit()))));
        List<Label> ofTheAnimal = checks.stream()
                .filter(check ->
                        Label.of(check.limit()).origin() == Origin.ANIMAL && !isListed(check.limit()) && check.binds())
                .map(check -> Label.of(check.limit()))
                .toList();
        return grid.text("", i -> remark(each.stream().map(all -> all.get(i)).toList()))
                .titled(
                        words.word("limits.title"),
                        ofTheAnimal.isEmpty() ? List.of() : List.of(words.say("limits.of-the-animal", ofTheAnimal)));
    }

    private boolean isListed(Limit limit) {
        return Check.isUsers(limit)
                || (Label.of(limit).origin() == Origin.ANIMAL
                        && limit.metric() instanceof Ratio
                        && !limit.isExact()
                        && !period.isFormula());
    }

    private String remark(List<Check> checks) {
        Check last = checks.get(checks.size() - 1);
        Limit limit = last.limit();
        boolean uncertain = limit.confidence().isPresent()
                || checks.stream().anyMatch(check -> check.chance() > 0 && check.chance() < 1);
        return Stream.of(
                        Optional.of(Message.of("limits.binds"))
                                .filter(unused -> last.binds() && last().answersTo(last)),
                        limit.stage()
                                .map(stage -> Message.of("limits.only", Message.of("stage." + PlanView.key(stage)))),
                        limit.step().map(step -> Message.of("limits.step", step)),
                        limit.minIfUsed().map(least -> Message.of("limits.min-if-used", least)),
                        limit.maxFeeds().stream()
                                .mapToObj(most -> Message.of("limits.max-feeds", most))
                                .findFirst(),
                        Optional.of(checks)
                                .filter(unused -> uncertain)
                                .map(all -> Message.of(
                                        "limits.chance",
                                        all.stream()
                                                .map(check -> figures.percent(check.chance()) + " %")
                                                .toList())))
                .flatMap(Optional::stream)
                .map(words::say)
                .collect(joining("; "));
    }
}
