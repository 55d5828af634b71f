package org.ration4j.bench;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Locale;
import org.ration4j.io.Report;

/** Times work that takes seconds, and so runs once, in the heap that the caller has set. */
final class Once {
    private Once() {}

    /** Work that says in a few words how it ended. */
    interface Work {
        String run() throws IOException;
    }

    /** Prints a line with the time and the ending, and gives the seconds. */
    static double print(String name, int size, Work work) throws IOException {
        long start = System.nanoTime();
        String ending = endingOf(work);
        double seconds = (System.nanoTime() - start) / 1e9;
        System.out.printf(Locale.ROOT, "%-22s %,12d %8.3f s  %.100s%n", name, size, seconds, ending);
        return seconds;
    }

    private static String endingOf(Work work) throws IOException {
        try {
            return work.run();
        } catch (OutOfMemoryError e) {
            return "OUT OF MEMORY in "
                    + Arrays.stream(e.getStackTrace())
                            .filter(at -> at.getClassName().contains("ration4j"))
                            .findFirst()
                            .map(at -> at.getFileName() + ":" + at.getLineNumber())
                            .orElse("?");
        }
    }

    static String inEveryFormat(Report report) throws IOException {
        for (Report.Format format : Report.Format.values()) {
            report.write(format, OutputStream.nullOutputStream());
        }
        return report.result().balanced().message();
    }
}
