package org.ration4j.io;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.ration4j.io.internal.source.Fault;

/** A file cannot be used. It lists all that was found wrong, each with its place and its mend. */
public final class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;
    private static final int PROBLEMS_IN_MESSAGE = 50;

    private final String[] problems;

    InputException(Fault fault) {
        super(fault.problems().stream().limit(PROBLEMS_IN_MESSAGE).collect(joining("\n"))
                + (fault.problems().size() > PROBLEMS_IN_MESSAGE
                        ? "\n... and " + (fault.problems().size() - PROBLEMS_IN_MESSAGE) + " more"
                        : ""));
        this.problems = fault.problems().toArray(String[]::new);
    }

    /** Every problem, as in {@code feeds.csv, row 4, column C: …}. The message shows the first 50. */
    public List<String> problems() {
        return List.of(problems);
    }
}
