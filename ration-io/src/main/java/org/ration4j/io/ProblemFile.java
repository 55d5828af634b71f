package org.ration4j.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ration4j.feed.Feed;
import org.ration4j.internal.Require;
import org.ration4j.io.internal.problem.PlanReader;
import org.ration4j.io.internal.problem.PlanWriter;
import org.ration4j.io.internal.problem.Sources;
import org.ration4j.io.internal.source.Cap;
import org.ration4j.io.internal.source.Fault;
import org.ration4j.io.internal.source.Heap;
import org.ration4j.io.internal.source.Tables;
import org.ration4j.io.internal.source.WholeFile;
import org.ration4j.problem.Plan;
import org.ration4j.warning.Warning;

/**
 * A problem file, read: its plan, and notes on what had to be assumed. Immutable.
 *
 * <pre>{@code
 * ProblemFile file = ProblemFile.reader().read(Path.of("scenario-1.yaml"));
 * System.out.print(Report.of(TwoStep.create(), file).toText());
 * }</pre>
 */
public final class ProblemFile {
    private final Plan plan;
    private final List<String> notes;

    private final List<String> tables;
    private final List<Warning> ofReading;
    private final boolean forJudging;

    private ProblemFile(
            Plan plan, List<String> notes, List<String> tables, List<Warning> ofReading, boolean forJudging) {
        this.forJudging = forJudging;
        this.ofReading = ofReading;
        this.tables = tables;
        this.plan = plan;
        this.notes = notes;
    }

    /**
     * A reader that lets a file on disk name any table, a resource those beside it, and a stream none. For files from
     * others, see {@link Reader#tablesWithin} and {@link Reader#withoutTables}.
     */
    public static Reader reader() {
        return new Reader(true, Optional.empty(), Optional.empty(), false);
    }

    /**
     * A plan as YAML that reads back equal, with its feeds written in.
     *
     * @throws IllegalArgumentException if an animal has a requirement model of the user's own
     */
    public static String toYaml(Plan plan) {
        return PlanWriter.write(plan);
    }

    /** The same as JSON, which {@code problem.schema.json} beside this class describes. */
    public static String toJson(Plan plan) {
        return PlanWriter.writeJson(plan);
    }

    /** Writes {@link #toYaml} in UTF-8. The file is replaced whole or not at all. */
    public static void write(Plan plan, Path file) throws IOException {
        WholeFile.write(file, out -> out.write(toYaml(plan).getBytes(UTF_8)));
    }

    /** The plan. A file without periods has one, named "ration": one day for one head. */
    public Plan plan() {
        return plan;
    }

    Plan planToSolve() {
        if (forJudging) {
            throw Require.bad(
                    "This file was read for judging, where prices may be missing; read it without forJudging to solve it");
        }
        Heap.checkRations(plan);
        return plan;
    }

    /** What was assumed or left out while reading, and the weights that any comparisons gave. */
    public List<String> notes() {
        return notes;
    }

    /** What had to be assumed of units and tables, and then the plan's {@linkplain Plan#warnings() warnings}. */
    public List<Warning> warnings() {
        return Stream.concat(ofReading.stream(), plan.warnings().stream())
                .distinct()
                .toList();
    }

    /** The paths of the tables that it names, as it writes them. */
    public List<String> tables() {
        return tables;
    }

    /** Reads problem files. Immutable: each method that takes a setting returns a changed copy. */
    public static final class Reader {
        private final boolean tablesAllowed;
        private final Optional<Path> fence;

        private final Optional<List<Feed>> hostFeeds;
        private final boolean forJudging;

        private Reader(
                boolean tablesAllowed, Optional<Path> fence, Optional<List<Feed>> hostFeeds, boolean forJudging) {
            this.hostFeeds = hostFeeds;
            this.forJudging = forJudging;
            this.tablesAllowed = tablesAllowed;
            this.fence = fence;
        }

        /** Allows only tables that lie within this folder once links are followed. A stream's paths start from it. */
        public Reader tablesWithin(Path folder) {
            return new Reader(true, Optional.of(folder), hostFeeds, forJudging);
        }

        /** Allows no tables: the feeds must be listed in the file. */
        public Reader withoutTables() {
            return new Reader(false, Optional.empty(), hostFeeds, forJudging);
        }

        /** Offers the host's feeds. A file without {@code feeds} takes all of them, and {@code feeds: {host: [...]}} some, by name or id. */
        public Reader withFeeds(List<Feed> feeds) {
            return new Reader(tablesAllowed, fence, Optional.of(List.copyOf(feeds)), forJudging);
        }

        /** For {@link Report#ofGiven} alone: feeds may lack prices, and the ration under {@code near} counts as given if there is no other. */
        public Reader forJudging() {
            return new Reader(tablesAllowed, fence, hostFeeds, true);
        }

        /**
         * Reads a file. The paths of its tables start from its folder.
         *
         * @throws InputException with all that is wrong in it or in its tables
         */
        public ProblemFile read(Path file) throws IOException {
            try (InputStream in = Files.newInputStream(file)) {
                return read(
                        in, file.toString(), Tables.files(file.toAbsolutePath().resolveSibling(""), fence));
            }
        }

        /** Reads a resource, named as for {@link Class#getResourceAsStream}. In a module, its package must be open. */
        public ProblemFile read(Class<?> anchor, String resource) throws IOException {
            try (InputStream in = Tables.resource(anchor, resource)) {
                return read(in, resource, fenced().orElse(Tables.resources(anchor, resource)));
            }
        }

        /** Reads a stream, and leaves it open. The name is for messages. */
        public ProblemFile read(InputStream in, String name) throws IOException {
            return read(in, name, fenced().orElse(Tables.none()));
        }

        private Optional<Tables> fenced() {
            return fence.map(folder -> Tables.files(folder, fence));
        }

        private ProblemFile read(InputStream in, String name, Tables tables) throws IOException {
            try {
                PlanReader reader = new PlanReader(Cap.PROBLEM_BYTES.read(in, name), name);
                List<String> named = new ArrayList<>();
                Plan plan = reader.read(new Sources(
                        path -> {
                            named.add(path.replace('\\', '/'));
                            return (tablesAllowed ? tables : Tables.none()).open(path);
                        },
                        hostFeeds,
                        forJudging,
                        0));
                return new ProblemFile(plan, reader.notes(), List.copyOf(named), reader.warnings(), forJudging);
            } catch (Fault fault) {
                throw new InputException(fault);
            }
        }
    }
}
