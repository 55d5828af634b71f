package org.ration4j.problem;

import java.util.Optional;
import org.immutables.value.Value;
import org.ration4j.feed.Ration;
import org.ration4j.internal.Require;
import org.ration4j.internal.ValueStyle;
import org.ration4j.internal.message.Label;
import org.ration4j.internal.message.Labelled;
import org.ration4j.internal.plausibility.MatchedRation;

/** Some animals fed one ration for some days. For a mill, some {@link #batches} of one formula. */
public abstract class Period {
    Period() {}

    /** Keeps the label out of the public API. */
    @Value.Immutable
    @ValueStyle
    abstract static class AbstractPeriod extends Period implements Labelled {
        @Override
        public abstract Label label();
    }

    abstract Label label();

    /** A period of so many days for one head. */
    public static Period of(String name, double days, RationProblem problem) {
        return ImmutablePeriod.assemble()
                .label(Label.text(name))
                .days(days)
                .head(1)
                .problem(problem)
                .build();
    }

    /** The name, which is unique in a plan. */
    public String name() {
        return label().toString();
    }

    /** The number of days. */
    public abstract double days();

    /** The number of animals. */
    public abstract int head();

    /** What is asked of the ration, per head and day. */
    public abstract RationProblem problem();

    /** Whether {@link #head()} counts batches of a mill rather than animals. */
    @Value.Default
    public boolean countsBatches() {
        return false;
    }

    /** The ration that is fed today, for reports to judge. Formulation takes no notice of it. */
    public final Optional<Ration> given() {
        return today();
    }

    abstract Optional<Ration> today();

    /** For so many batches, each of the problem's size, in place of head and days. */
    public final Period batches(int count) {
        return ImmutablePeriod.assemble()
                .from(this)
                .head(count)
                .days(1)
                .countsBatches(true)
                .build();
    }

    /** With the ration that is fed today. Its feeds are matched by name or id, so the problem's analyses and prices count; one that the problem lacks keeps its own. */
    public final Period given(Ration ration) {
        return copy().withToday(MatchedRation.of(ration, problem().feeds()));
    }

    @Value.Check
    void check() {
        Require.name(name(), "a period");
        Require.positive(days(), "number of days", name());
        Require.positive(head(), "number of head", name());
    }

    /** This period for so many animals. */
    public final Period head(int head) {
        return copy().withHead(head).withCountsBatches(false);
    }

    /** This period with another problem, whose analyses and prices then count for any given ration too. */
    public final Period problem(RationProblem problem) {
        Period changed = ImmutablePeriod.assemble().from(this).problem(problem).build();
        return given().map(changed::given).orElse(changed);
    }

    /** The number of daily rations that are fed: head × days. */
    public final double headDays() {
        return head() * days();
    }

    private ImmutablePeriod copy() {
        return (ImmutablePeriod) this;
    }
}
