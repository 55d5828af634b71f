package org.ration4j.result;

import java.util.List;
import org.ration4j.internal.message.Label;
import org.ration4j.internal.practice.Band;
import org.ration4j.internal.practice.Bands;
import org.ration4j.problem.Goal;
import org.ration4j.problem.Limit;
import org.ration4j.problem.RationProblem;

/** Which of an animal's limits and goals are a verdict on a ration that is really fed. */
final class RealRation {
    /** Intake is predicted, or weighed, no better than to this share. */
    private static final double INTAKE = 0.05;

    private RealRation() {}

    static List<Limit> limits(RationProblem resolved) {
        return resolved.limits().stream()
                .filter(limit -> Label.of(limit).origin() != Label.Origin.FILLER_GUARD)
                .map(limit -> Label.of(limit).origin() == Label.Origin.INTAKE
                        ? limit.between(
                                limit.min().orElseThrow().times(1 - INTAKE),
                                limit.max().orElseThrow().times(1 + INTAKE))
                        : limit)
                .toList();
    }

    static List<Goal> goals(RationProblem resolved) {
        List<Band> silent =
                Bands.of(resolved).all().stream().filter(band -> !band.judges()).toList();
        return resolved.goals().stream()
                .filter(goal -> silent.stream()
                        .noneMatch(band -> band.label().equals(Label.of(goal))
                                && Label.of(goal).origin() == Label.Origin.BAND))
                .toList();
    }
}
