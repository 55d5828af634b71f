package org.ration4j.command;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.ration4j.io.ProblemFile;
import org.ration4j.io.Report;
import org.ration4j.lp.LeastCost;
import org.ration4j.wgp.TwoStep;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "solve", description = "Solves a problem file and writes a report.", sortOptions = false)
final class Solve implements Callable<Integer> {
    /** Solving may leave little of the time, but explanations always get this share of it. */
    private static final int TENTH = 10;

    private final Progress progress;

    @Mixin
    private Output output;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description =
                    "For solving and explaining together; explaining gets a tenth more if none is left. By default 30.")
    private double seconds = (double) LeastCost.DEFAULT_TIME_LIMIT.toSeconds();

    @Option(
            names = "--gap",
            paramLabel = "FRACTION",
            description =
                    "With weighable amounts, a ration proven within this of the best is enough: 0.001 or 0.1%%. By default 0.0001, or 0.002 for an animal; small problems are exact.")
    private Optional<String> gap = Optional.empty();

    Solve(Output output, Progress progress) {
        this.output = output;
        this.progress = progress;
    }

    @Override
    public Integer call() throws Exception {
        Output.refuseIf(!(seconds > 0), "--time-limit is " + seconds + "; give a number of seconds above 0");
        TwoStep twoStep = twoStep();
        ProblemFile file = output.read(ProblemFile.reader());
        long start = System.nanoTime();
        Report report = progress.show("Solving", () -> Report.of(twoStep, file));
        Duration left = Collections.max(List.of(
                twoStep.timeLimit().minusNanos(System.nanoTime() - start),
                twoStep.timeLimit().dividedBy(TENTH).plusNanos(1)));
        return output.write(
                report.explainedBy(twoStep.withTimeLimit(left)),
                report.result().balanced().toOptional().isPresent() ? Main.SOLVED : Main.NO_RATION);
    }

    private TwoStep twoStep() {
        TwoStep timed = TwoStep.create().withTimeLimit(Duration.ofNanos((long) (seconds * 1e9)));
        gap.ifPresent(text -> Output.refuseIf(
                !text.matches("(\\d+\\.?\\d*|\\.\\d+)([eE]-?\\d+)? ?%?"),
                "--gap is '" + text + "'; give a fraction such as 0.001, or 0.1%"));
        return gap.map(text ->
                        timed.withGap(Double.parseDouble(text.replace("%", "")) / (text.endsWith("%") ? 100 : 1)))
                .orElse(timed);
    }
}
