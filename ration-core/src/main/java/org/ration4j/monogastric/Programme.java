package org.ration4j.monogastric;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ration4j.internal.Require;
import org.ration4j.problem.Animal;
import org.ration4j.problem.Period;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;

/**
 * A feeding programme for a problem whose animal is a {@link Pig} or a {@link Broiler}: a period for each phase, with the animal
 * at the phase's middle age. The problem's own limits and goals hold in each. If it is for a batch, a period is as many batches as
 * the phase takes, rounded up.
 */
public final class Programme {
    private static final List<Integer> OF_PIGS = List.of(63, 91, 119, 147, 175);
    private static final List<Integer> OF_BROILERS = List.of(8, 17, 27, 35, 43, 49);

    private Programme() {}

    /**
     * In the book's phases, from one age in days to another. They end at 63, 91, 119, 147 and 175 days for pigs, and at 8, 17, 27,
     * 35, 43 and 49 days for broilers.
     */
    public static Plan of(RationProblem problem, int head, int from, int to) {
        Stream<Integer> ends = (animal(problem).model() instanceof Pig ? OF_PIGS : OF_BROILERS)
                .stream().filter(end -> end > from && end < to);
        return of(
                problem,
                head,
                Stream.of(Stream.of(from), ends, Stream.of(to))
                        .flatMap(some -> some)
                        .toList());
    }

    /** In phases of one's own: the first age in days, and then that at which each phase ends. */
    public static Plan of(RationProblem problem, int head, List<Integer> ages) {
        if (ages.size() < 2
                || ages.get(0) < 0
                || IntStream.range(1, ages.size()).anyMatch(k -> ages.get(k) <= ages.get(k - 1))) {
            throw Require.bad(
                    "The programme's ages are %s days; give at least two, from 0 up, each above the one before", ages);
        }
        return Plan.of(IntStream.range(1, ages.size())
                .mapToObj(k -> phase(problem, head, ages.get(k - 1), ages.get(k)))
                .toList());
    }

    private static Period phase(RationProblem problem, int head, int from, int to) {
        Animal given = animal(problem);
        Animal animal = inTheMiddle(given, from, to);
        RationProblem own =
                problem.toBuilder().animal(animal.practice(given.practice())).build();
        Period period = Period.of(from + "-" + to + " d", to - from, own).head(head);
        double inABatch = own.diet().orElseThrow().dailyRations();
        return inABatch == 1 ? period : period.batches((int) Math.ceil(period.headDays() / inABatch));
    }

    private static Animal inTheMiddle(Animal given, int from, int to) {
        double middle = (from + to) / 2.0;
        try {
            return given.model() instanceof Pig pig ? pig.aged(middle) : ((Broiler) given.model()).aged(middle);
        } catch (IllegalArgumentException e) {
            throw Require.bad(
                    "The phase from %s to %s days is fed as at its middle, which is out of range; shorten the programme. %s",
                    from, to, String.valueOf(e.getMessage()));
        }
    }

    private static Animal animal(RationProblem problem) {
        return problem.animal()
                .filter(animal -> animal.model() instanceof Pig || animal.model() instanceof Broiler)
                .orElseThrow(() -> Require.bad(
                        "A programme follows the growth of a pig or a broiler; give the problem one as its animal"));
    }
}
