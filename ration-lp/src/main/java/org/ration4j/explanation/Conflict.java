package org.ration4j.explanation;

import java.util.List;
import org.ration4j.internal.message.Messages;
import org.ration4j.problem.Stage;

/**
 * Why a stage has no ration, as an irreducible infeasible subsystem (IIS), and what would give it one.
 *
 * @param stage the stage
 * @param bounds bounds that cannot hold together, and can once any one of them is dropped
 * @param remedies changes that have been tried and give a ration, the smallest relative change first
 * @param sentences all this in words
 */
public record Conflict(Stage stage, List<Bound> bounds, List<Remedy> remedies, List<String> sentences) {
    /** Copies the lists. */
    public Conflict {
        bounds = List.copyOf(bounds);
        remedies = List.copyOf(remedies);
        sentences = Messages.copyOf(sentences);
    }

    /** The sentences. */
    @Override
    public String toString() {
        return String.join(" ", sentences);
    }
}
