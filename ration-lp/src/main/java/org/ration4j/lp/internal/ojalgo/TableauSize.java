package org.ration4j.lp.internal.ojalgo;

import org.ration4j.internal.message.Message;
import org.ration4j.lp.internal.stop.Halt;
import org.ration4j.solver.LinearProgram;

/** What a program's dense tableau would take. */
final class TableauSize {
    /** Beyond so many cells, the sparse simplex is the faster. */
    private static final long LARGE = 1_000_000;

    private static final double MEGABYTE = 1024 * 1024;

    private TableauSize() {}

    private static long cells(LinearProgram program) {
        long rows = program.rows().size() + 1L;
        return rows * (rows + program.columns().size());
    }

    static boolean isLarge(LinearProgram program) {
        return cells(program) > LARGE;
    }

    /** Halts if the dense tableau would take more than half of the heap. */
    static void requireRoom(LinearProgram program) {
        long bytes = Double.BYTES * cells(program);
        long heap = Runtime.getRuntime().maxMemory();
        if (bytes > heap / 2) {
            throw Halt.refused(Message.of(
                    "error.no-room",
                    program.rows().size(),
                    program.columns().size(),
                    Math.round(bytes / MEGABYTE),
                    Math.round(heap / MEGABYTE)));
        }
    }
}
