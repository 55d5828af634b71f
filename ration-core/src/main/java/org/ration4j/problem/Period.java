package org.ration4j.problem;

import org.immutables.value.Value;
import org.ration4j.internal.Require;
import org.ration4j.internal.ValueStyle;

/** Some animals fed one ration for some days. For a mill formula, take one day and the number of batches as head. */
@Value.Immutable
@ValueStyle
public abstract class Period {
    Period() {}

    /** A period of so many days for one head. */
    public static Period of(String name, double days, RationProblem problem) {
        return ImmutablePeriod.assemble()
                .name(name)
                .days(days)
                .head(1)
                .problem(problem)
                .build();
    }

    /** The name, which is unique in a plan. */
    public abstract String name();

    /** The number of days. */
    public abstract double days();

    /** The number of animals. */
    public abstract int head();

    /** What is asked of the ration, per head and day. */
    public abstract RationProblem problem();

    @Value.Check
    void check() {
        Require.name(name(), "a period");
        Require.positive(days(), "number of days", name());
        Require.positive(head(), "number of head", name());
    }

    /** This period for so many animals. */
    public final Period head(int head) {
        return ImmutablePeriod.copyOf(this).withHead(head);
    }

    /** This period with another problem. */
    public final Period problem(RationProblem problem) {
        return ImmutablePeriod.assemble().from(this).problem(problem).build();
    }

    /** The number of daily rations that are fed: head × days. */
    public final double headDays() {
        return head() * days();
    }
}
