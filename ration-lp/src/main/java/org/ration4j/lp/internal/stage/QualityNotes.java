package org.ration4j.lp.internal.stage;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ration4j.feed.Measure;
import org.ration4j.internal.message.Message;
import org.ration4j.internal.warning.WarningCode;
import org.ration4j.lp.internal.check.Quality;
import org.ration4j.problem.RationProblem;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;
import org.ration4j.warning.Warning;

/**
 * What the user is told of an answer's quality.
 *
 * @param quality the quality
 * @param aim what its gap is in
 * @param value that cost, objective or penalty
 */
record QualityNotes(Quality quality, Aim aim, double value) {
    /** What was minimised, with the words for a ration that is the best in it, near the best, or out of time. */
    enum Aim {
        COST("note.cheapest", "note.gap-in-cost", WarningCode.TIME_LIMIT_COST),
        OBJECTIVE("note.best-objective", "note.gap-in-objective", WarningCode.TIME_LIMIT_OBJECTIVE),
        PENALTY("note.best-balanced", "note.gap-in-penalty", WarningCode.TIME_LIMIT_PENALTY);

        private final String best;
        private final String near;
        private final WarningCode outOfTime;

        Aim(String best, String near, WarningCode outOfTime) {
            this.best = best;
            this.near = near;
            this.outOfTime = outOfTime;
        }

        /** That of the first stage of this problem. */
        static Aim of(RationProblem problem) {
            return problem.objective().terms().equals(Measure.cost().terms())
                            && problem.objectivePer().isEmpty()
                    ? COST
                    : OBJECTIVE;
        }
    }

    /** That of a linear optimum. */
    static final QualityNotes EXACT = new QualityNotes(Quality.EXACT, Aim.COST, 0);

    /** A cost is out by per cent of the best; a penalty, which may be near zero, by points. */
    private Quantity miss() {
        double share = quality.gap().orElse(0);
        double miss = aim == Aim.PENALTY ? share * value : 100 * (value > 0 && share < 1 ? share / (1 - share) : share);
        return Quantity.of(
                BigDecimal.valueOf(miss)
                        .round(new MathContext(9))
                        .round(new MathContext(2, RoundingMode.UP))
                        .doubleValue(),
                aim == Aim.PENALTY ? Unit.ONE : Unit.PERCENT);
    }

    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        if (quality.timedOut()) {
            warnings.add(quality.gap().isEmpty() ? WarningCode.TIME_LIMIT.of() : aim.outOfTime.of(miss()));
        }
        if (!quality.settled()) {
            warnings.add(WarningCode.TIES_UNSETTLED.of());
        }
        return List.copyOf(warnings);
    }

    /** What the warnings do not say. */
    Optional<Message> note() {
        if (!quality.proven() && !(quality.timedOut() && quality.gap().isEmpty())) {
            return Optional.of(Message.of("note.not-proven"));
        }
        if (quality.gap().isEmpty() || quality.timedOut()) {
            return Optional.empty();
        }
        return Optional.of(quality.gap().getAsDouble() == 0 ? Message.of(aim.best) : Message.of(aim.near, miss()));
    }
}
