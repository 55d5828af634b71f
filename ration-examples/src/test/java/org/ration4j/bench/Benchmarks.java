package org.ration4j.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs the benchmarks whose names match a pattern, prints their times, and writes speed.csv. JMH's own output goes to a log. */
public final class Benchmarks {
    private static final List<String> QUICK =
            List.of("TwoStep", "Repricing", "Explanation", "Animal", "Formula", "Stock");
    private static final List<String> LONG = List.of("Batch", "Table", "Report");

    /** The compiler needs long on two cores. */
    private static final Map<String, Integer> WARM_UP_SECONDS =
            Map.of("TwoStep", 5, "Repricing", 2, "Explanation", 8, "Animal", 8, "Formula", 8, "Stock", 5);

    /** The median of the iterations, which a busy machine moves least. */
    private record Time(String group, String size, String what, double micros, double megabytes) {
        static Time of(RunResult result) {
            String[] name = result.getParams().getBenchmark().split("\\.", -1);
            Function<String, Optional<String>> parameter =
                    key -> Optional.ofNullable(result.getParams().getParam(key));
            return new Time(
                    name[name.length - 2],
                    parameter.apply("size").orElse("")
                            + parameter.apply("moves").map(moves -> " " + moves).orElse(""),
                    parameter.apply("peer").or(() -> parameter.apply("format")).orElse(name[name.length - 1]),
                    result.getPrimaryResult().getStatistics().getPercentile(50),
                    result.getSecondaryResults().get("gc.alloc.rate.norm").getScore() / 1e6);
        }

        boolean isPeer() {
            return Arrays.stream(Peer.values()).anyMatch(peer -> peer.name().equals(what));
        }
    }

    private Benchmarks() {}

    /** The arguments are the folder to write to, and the pattern. */
    public static void main(String[] args) throws RunnerException, IOException, InterruptedException {
        Path folder = Path.of(args[0]);
        for (Class<?> group : List.of(MillBench.class, LimitBench.class, ScaleBench.class)) {
            if (Pattern.compile(args[1])
                    .matcher(group.getSimpleName().replace("Bench", ""))
                    .find()) {
                runApart(group);
            }
        }
        for (String group : Stream.concat(QUICK.stream(), LONG.stream())
                .filter(Pattern.compile(args[1]).asPredicate())
                .toList()) {
            boolean quick = QUICK.contains(group);
            String heap = quick ? "1g" : "256m";
            Path log = folder.resolve("jmh-" + group + ".log");
            List<Time> times = new Runner(new OptionsBuilder()
                            .include("\\." + group + "Bench\\.")
                            .mode(Mode.AverageTime)
                            .timeUnit(TimeUnit.MICROSECONDS)
                            .forks(1)
                            .warmupIterations(WARM_UP_SECONDS.getOrDefault(group, 1))
                            .warmupTime(TimeValue.seconds(1))
                            .measurementIterations(quick ? 5 : 2)
                            .measurementTime(TimeValue.milliseconds(400))
                            // Touching the heap first keeps the system's page faults out of everyone's times.
                            .jvmArgs(
                                    "-Xms" + heap,
                                    "-Xmx" + heap,
                                    "-XX:+AlwaysPreTouch",
                                    "-Dlog4j.provider=org.apache.logging.log4j.simple.internal.SimpleProvider")
                            .addProfiler(GCProfiler.class)
                            .output(log.toString())
                            .build())
                    .run().stream()
                            .map(Time::of)
                            .sorted(Comparator.comparing(Time::size))
                            .toList();
            times.forEach(time -> System.out.printf(
                    Locale.ROOT,
                    "%-17s %-13s %-18s %,14.1f us %,10.2f MB allocated%n",
                    time.group(),
                    time.size(),
                    time.what(),
                    time.micros(),
                    time.megabytes()));
            Files.readAllLines(log).stream()
                    .filter(line -> line.matches("[\\w.]+(Exception|Error|BadInput)\\b.*"))
                    .distinct()
                    .forEach(line -> System.out.println("  no time for: " + line));
            if (group.equals("TwoStep")) {
                Files.write(
                        folder.resolve("speed.csv"),
                        Stream.concat(
                                        Stream.of("case,ration4j_us,fastest_peer,fastest_peer_us,bare_us"),
                                        Stream.of("paper", "60x30", "300x60")
                                                .map(size -> row(
                                                        size,
                                                        times.stream()
                                                                .filter(time -> time.size()
                                                                        .equals(size))
                                                                .toList())))
                                .toList());
            }
        }
    }

    /** A group whose runs take seconds needs no JMH; but it has a JVM of its own, with a small heap. HiGHS prints a banner. */
    private static void runApart(Class<?> group) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        "-Dlog4j.provider=org.apache.logging.log4j.simple.internal.SimpleProvider",
                        "-cp",
                        System.getProperty("java.class.path"),
                        group.getName())
                .redirectErrorStream(true)
                .start();
        process.inputReader().lines().filter(line -> !line.contains("HiGHS")).forEach(System.out::println);
        if (process.waitFor() != 0) {
            throw new IllegalStateException(group.getSimpleName() + " failed");
        }
    }

    private static String row(String size, List<Time> times) {
        ToDoubleFunction<String> micros = what -> times.stream()
                .filter(time -> time.what().equals(what))
                .findFirst()
                .orElseThrow()
                .micros();
        Time fastest = times.stream()
                .filter(Time::isPeer)
                .min(Comparator.comparingDouble(Time::micros))
                .orElseThrow();
        return String.format(
                Locale.ROOT,
                "%s,%.1f,%s,%.1f,%.1f",
                size,
                micros.applyAsDouble("ration4j"),
                fastest.what(),
                fastest.micros(),
                micros.applyAsDouble("bare"));
    }
}
