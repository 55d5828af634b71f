package org.ration4j.io.internal.report.view;

import java.util.List;
import java.util.stream.Stream;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Metric;
import org.ration4j.internal.message.Catalogue;
import org.ration4j.internal.message.Label;
import org.ration4j.internal.message.Message;
import org.ration4j.problem.Prediction;
import org.ration4j.quantity.Quantity;
import org.ration4j.result.Evaluation;
import org.ration4j.result.GoalResult;
import org.ration4j.result.LimitResult;

/**
 * What one ration makes of an animal, whatever its species.
 *
 * @param prediction what its model says
 * @param needs those of the prediction, or else the model's goals and minimums on totals
 */
public record AnimalView(Prediction prediction, List<Need> needs) {
    /** A need, and its name for people. */
    public record Need(Message label, Prediction.Balance balance) {}

    static AnimalView of(Prediction prediction, Evaluation evaluation) {
        boolean anyAbsorbed = prediction.needs().stream().anyMatch(Prediction.Balance::absorbed);
        return new AnimalView(
                prediction,
                prediction.needs().isEmpty()
                        ? needsIn(evaluation)
                        : prediction.needs().stream()
                                .map(need -> new Need(label(need, anyAbsorbed), need))
                                .toList());
    }

    private static Message label(Prediction.Balance need, boolean anyAbsorbed) {
        if (Catalogue.has("need." + need.name())) {
            return Message.of("need." + need.name());
        }
        return anyAbsorbed
                ? Message.of(need.absorbed() ? "name.absorbed" : "name.eaten", Label.nutrient(need.name()))
                : Message.text(Label.nutrient(need.name()));
    }

    private static List<Need> needsIn(Evaluation evaluation) {
        Stream<Need> goals = evaluation.goals().stream()
                .map(GoalResult::goal)
                .flatMap(goal -> need(Label.of(goal), goal.metric(), goal.target(), evaluation));
        Stream<Need> minimums = evaluation.limits().stream()
                .map(LimitResult::limit)
                .flatMap(limit ->
                        limit.min().stream().flatMap(min -> need(Label.of(limit), limit.metric(), min, evaluation)));
        return Stream.concat(goals, minimums).toList();
    }

    private static Stream<Need> need(Label label, Metric metric, Quantity required, Evaluation evaluation) {
        boolean ofTheModel = label.origin() == Label.Origin.NEED || label.origin() == Label.Origin.ANIMAL;
        if (!ofTheModel || !(metric instanceof Measure measure)) {
            return Stream.empty();
        }
        Quantity supplied = Quantity.ofBase(evaluation.supply(measure).base(), required.unit());
        return Stream.of(
                new Need(Message.text(label), new Prediction.Balance(label.toString(), required, supplied, false)));
    }
}
