package org.ration4j.lp.internal.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ration4j.feed.Ration;
import org.ration4j.internal.message.Message;
import org.ration4j.internal.message.Messages;
import org.ration4j.internal.practice.Bands;
import org.ration4j.internal.warning.WarningCode;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.Stage;
import org.ration4j.quantity.Quantity;
import org.ration4j.result.Evaluation;
import org.ration4j.result.Formulation;
import org.ration4j.result.Outcome;
import org.ration4j.warning.Warning;

/** A formulation that works out its evaluation and notes only when they are asked for. */
public final class ChosenRation implements Formulation {
    private static final Message EMPTY = Message.of("note.empty");

    private final Ration ration;
    private final Stage stage;
    private final Supplier<RationProblem> problem;
    private final OptionalDouble leastCost;
    private final Optional<Quantity> dietEnergy;
    private final QualityNotes qualityNotes;
    private final List<Message> notes;
    private final Function<Evaluation, List<Warning>> review;

    /** Threads that race each compute an equal one. */
    private volatile @Nullable Evaluation evaluation;

    /** The least cost is given if the cost goal was part of the stage. The review is of a ration for an animal. */
    ChosenRation(
            Ration ration,
            Stage stage,
            Supplier<RationProblem> problem,
            OptionalDouble leastCost,
            Optional<Quantity> dietEnergy,
            QualityNotes qualityNotes,
            List<Message> notes,
            Function<Evaluation, List<Warning>> review) {
        this.review = review;
        this.ration = ration;
        this.stage = stage;
        this.problem = problem;
        this.leastCost = leastCost;
        this.dietEnergy = dietEnergy;
        this.qualityNotes = qualityNotes;
        this.notes = List.copyOf(notes);
    }

    /** The outcome of stage 1 on a linear problem without an animal. */
    public static Outcome<Formulation> cheapest(Ration ration, Supplier<RationProblem> problem) {
        return new ChosenRation(
                        ration,
                        Stage.LEAST_COST,
                        problem,
                        OptionalDouble.empty(),
                        Optional.empty(),
                        QualityNotes.EXACT,
                        List.of(),
                        evaluation -> List.of())
                .outcome();
    }

    /** Solved, unless the ration is empty and so meets none of the concentrations that are asked of it. */
    Outcome<Formulation> outcome() {
        for (double amount : ration.kilograms()) {
            if (amount > 0) {
                return new Outcome.Solved<>(this);
            }
        }
        return undefined().findAny().isEmpty()
                ? new Outcome.Solved<>(this)
                : new Outcome.Stopped<>(Outcome.Reason.REFUSED, EMPTY.toString());
    }

    private Stream<String> undefined() {
        return Stream.concat(
                        evaluation().limits().stream()
                                .filter(result -> result.value().isEmpty()
                                        && result.limit().appliesIn(stage))
                                .map(result -> result.limit().name()),
                        evaluation().goals().stream()
                                .filter(result -> result.value().isEmpty())
                                .map(result -> result.goal().name()))
                .distinct();
    }

    @Override
    public Ration ration() {
        return ration;
    }

    @Override
    public Stage stage() {
        return stage;
    }

    @Override
    public Evaluation evaluation() {
        Evaluation known = evaluation;
        if (known == null) {
            known = Evaluation.of(problem.get(), ration);
            known = leastCost.isPresent() ? known.withLeastCost(leastCost.getAsDouble()) : known;
            evaluation = known;
        }
        return known;
    }

    @Override
    public Optional<Quantity> dietEnergy() {
        return dietEnergy;
    }

    @Override
    public OptionalDouble gap() {
        return qualityNotes.quality().gap();
    }

    @Override
    public List<Warning> warnings() {
        boolean forAnAnimal =
                problem.get().animal().isPresent() || Bands.of(problem.get()).apply();
        return Stream.concat(
                        qualityNotes.warnings().stream(),
                        forAnAnimal ? review.apply(evaluation()).stream() : Stream.empty())
                .toList();
    }

    @Override
    public List<String> notes() {
        List<Message> all = new ArrayList<>(notes);
        if (ration.used().isEmpty()) {
            all.add(EMPTY);
        }
        undefined().forEach(name -> all.add(Message.of("note.undefined", name)));
        qualityNotes.note().ifPresent(all::add);
        Bands.of(problem.get()).note().ifPresent(all::add);
        Stream.concat(problem.get().diet().stream().flatMap(diet -> diet.assumptions().stream()), warnings().stream())
                .forEach(it -> all.add(WarningCode.message(it)));
        return Messages.of(all);
    }

    @Override
    public String toString() {
        return ration.toString();
    }
}
