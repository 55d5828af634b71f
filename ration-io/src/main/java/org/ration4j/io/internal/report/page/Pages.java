package org.ration4j.io.internal.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ration4j.explanation.Bound;
import org.ration4j.explanation.Conflict;
import org.ration4j.internal.message.Label;
import org.ration4j.internal.message.Message;
import org.ration4j.internal.message.Messages;
import org.ration4j.internal.message.Wording;
import org.ration4j.io.internal.report.view.Alert;
import org.ration4j.io.internal.report.view.Load;
import org.ration4j.io.internal.report.view.Mix;
import org.ration4j.io.internal.report.view.PeriodView;
import org.ration4j.io.internal.report.view.PlanView;
import org.ration4j.io.internal.report.view.RationView;
import org.ration4j.io.internal.report.view.Scale;
import org.ration4j.problem.Period;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/** The parts of a report for people, in the order in which they are read. */
public final class Pages {
    private final PlanView plan;
    private final Figures figures;
    private final Wording words;
    private final Mix mix;

    /** The wording's currency is replaced by the plan's. */
    public Pages(PlanView plan, Wording style, Mix mix) {
        this.plan = plan;
        this.figures = Figures.of(plan.plan(), style);
        this.words = figures.words();
        this.mix = mix;
    }

    public PlanView plan() {
        return plan;
    }

    public Figures figures() {
        return figures;
    }

    public String title() {
        return plan.plan().name().isBlank()
                ? words.word("report.title")
                : plan.plan().name();
    }

    private static List<Section> filled(Stream<Section> sections) {
        return sections.filter(section -> !section.isEmpty()).toList();
    }

    /** Why there is no ration, and then the warnings. */
    public List<Section> alerts() {
        Stream<Message> unexplained = plan.stages().isEmpty()
                ? Stream.empty()
                : plan.periods()
                        .flatMap(period -> plan.stages().stream()
                                .filter(stage -> period.solved().isEmpty() && period.lacksExplanation(stage))
                                .map(stage -> period.notes(stage).get(0))
                                .map(why -> heading(period).isEmpty()
                                        ? why
                                        : Message.of("labelled", Label.of(period.period()), why)));
        List<Alert> alerts = plan.alerts();
        List<Conflict> causes = plan.causes();
        return filled(Stream.concat(
                causes.stream().map(conflict -> cause(conflict, alerts)),
                Stream.of(
                        Section.ofNotes(
                                words.word("report.no-ration-at-all"),
                                figures.say(unexplained.distinct().toList())),
                        Section.ofNotes(
                                words.word("report.warnings"),
                                alerts.stream()
                                        .filter(alert -> causes.stream().noneMatch(alert::isOnABoundOf))
                                        .map(alert -> words.say(alert.message()))
                                        .toList()))));
    }

    /** Under a heading that says whose it is. A warning on one of its bounds is the likeliest cause, so it leads. */
    private Section cause(Conflict conflict, List<Alert> alerts) {
        List<String> periods = conflict.bounds().stream()
                .map(Bound::period)
                .filter(period -> !period.isEmpty())
                .distinct()
                .toList();
        List<String> sentences = new ArrayList<>(figures.say(alerts.stream()
                .filter(alert -> alert.isOnABoundOf(conflict))
                .map(Alert::message)
                .toList()));
        sentences.addAll(figures.say(Messages.behind(conflict.sentences())));
        conflict.remedies().stream()
                .findFirst()
                .filter(remedy -> remedy.rations().size() == 1)
                .map(remedy -> RationView.portions(remedy.rations().get(0)))
                .filter(portions -> !portions.isEmpty())
                .ifPresent(portions -> sentences.add(words.say(
                        conflict.remedies().size() == 1 ? "conflict.that-gives" : "conflict.gives",
                        portions.stream()
                                .map(portion -> portion.feed().name() + " " + figures.mass(portion.eaten()))
                                .toList())));
        boolean hasNone = plan.periods()
                .filter(period ->
                        periods.isEmpty() || periods.contains(period.period().name()))
                .allMatch(period -> period.solved().isEmpty());
        String key = hasNone ? "report.no-ration" : "report.no-" + PlanView.key(conflict.stage());
        return Section.ofNotes(
                words.say(
                        plan.plan().periods().size() > 1 && periods.size() == 1
                                ? Message.of(key, periods.get(0))
                                : Message.of(key)),
                sentences);
    }

    /** Of a plan that has several periods or a stock. */
    public List<Section> summary() {
        return filled(new SummarySections(plan, figures).forTheFarmer());
    }

    /** Empty for a problem without periods. */
    public String heading(PeriodView view) {
        Period period = view.period();
        if (plan.plan().periods().size() == 1
                && period.headDays() == 1
                && !Label.of(period).isText()) {
            return "";
        }
        if (period.countsBatches() || (view.scale() != Scale.DAY && period.headDays() == 1)) {
            return words.say(period.head() == 1 ? "period.batch" : "period.batches", period.name(), period.head());
        }
        return period.days() == 1
                ? words.say("period.day", period.name(), period.head())
                : words.say(
                        "period.days",
                        period.name(),
                        Message.rounded(Quantity.of(period.days(), Unit.ONE), 4),
                        period.head());
    }

    /** Over a period's part for the adviser. */
    public String adviserHeading(PeriodView period) {
        return heading(period).isEmpty()
                ? words.word("report.adviser")
                : words.say("labelled", words.word("report.adviser"), Label.of(period.period()));
    }

    /** What an animal's page opens with. */
    public List<Section> keyFigures(PeriodView period) {
        return filled(period.toFeed().stream().map(ration -> new AnimalSections(period, ration, figures).keyFigures()));
    }

    /** What to feed. */
    public List<Section> ration(PeriodView period) {
        return filled(period.toFeed().stream().map(ration -> new FeedingSection(period, ration, figures).section()));
    }

    /** The rest of the farmer's page. An animal's needs say more than its analysis, which is then the adviser's. */
    public List<Section> supply(PeriodView period) {
        return filled(period.toFeed().stream().flatMap(ration -> {
            AnimalSections animal = new AnimalSections(period, ration, figures);
            return Stream.of(
                    TodaySection.of(period, figures),
                    period.problem().animal().isPresent()
                            ? animal.needs()
                            : new AnalysisSection(period, ration, figures).section(),
                    BalanceSection.of(period, figures),
                    animal.predictions());
        }));
    }

    /** Empty if there is nothing to feed. */
    public Optional<LoadSheet> loadSheet(PeriodView period) {
        return period.toFeed()
                .filter(ration -> !ration.portions().isEmpty())
                .map(ration -> new LoadSheet(
                        heading(period).isEmpty() ? "" : words.name(period.period()),
                        Load.of(
                                period,
                                ration,
                                mix,
                                Quantity.of(1, figures.ton()).base()),
                        figures));
    }

    /** The load sheet, unless it is for one head or for no size, and so only repeats what to feed. */
    public List<Section> load(PeriodView period) {
        boolean asked = !mix.equals(Mix.OWN);
        return loadSheet(period)
                .filter(sheet -> asked || (sheet.load().head() != 1 && period.scale() != Scale.SHARES))
                .map(LoadSheet::section)
                .stream()
                .toList();
    }

    /** For the adviser: the rations side by side, and how they meet what is asked. */
    public List<Section> advice(PeriodView period) {
        AdviserSections adviser = new AdviserSections(period, figures);
        Stream<Section> analysis = period
                .toFeed()
                .filter(unused -> period.problem().animal().isPresent())
                .map(ration -> new AnalysisSection(period, ration, figures).section())
                .stream();
        return filled(Stream.concat(
                analysis, Stream.of(adviser.rations(), adviser.practice(), adviser.goals(), adviser.limits())));
    }

    /** For the adviser: the bounds that bind, with their shadow prices. */
    public List<Section> shadowPrices(PeriodView period) {
        return filled(plan.stages().stream().map(new PriceSections(period, figures)::shadowPrices));
    }

    /** For the adviser: the prices at which the cheapest ration stays. */
    public List<Section> feedPrices(PeriodView period) {
        return filled(Stream.of(new PriceSections(period, figures).feedPrices()));
    }

    /** The stages' totals side by side, and the notes. Ask for it last. */
    public List<Section> end(boolean withSensitivity) {
        SummarySections summary = new SummarySections(plan, figures);
        List<String> notes = new ArrayList<>(figures.say(plan.notes(withSensitivity)));
        plan.totals().values().stream()
                .map(totals -> figures.sum(totals.feeding().cost().orElse(0)).unit())
                .filter(unit -> !unit.equals(words.currency()))
                .findFirst()
                .ifPresent(unit -> notes.add(words.say("note.cent", unit, words.currency())));
        return filled(Stream.of(summary.stages(), Section.ofNotes(words.word("report.notes"), notes)));
    }
}
