package org.ration4j.io.internal.source;

import java.util.Collection;
import java.util.List;

/** What is wrong with an input, on its way to the public method that reports it. */
public final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String[] problems;

    /** Several problems, each a sentence that says where it is. */
    public Fault(Collection<String> problems) {
        super(String.join("\n", problems), null, false, false);
        this.problems = problems.toArray(String[]::new);
    }

    /** One problem at a place such as "feeds.csv, row 3, column B". */
    public static Fault at(String place, String problem) {
        return new Fault(List.of(place + ": " + problem));
    }

    /** The problems. */
    public List<String> problems() {
        return List.of(problems);
    }

    /** A user's text in quotes, cut short if it is long. */
    public static String quote(String text) {
        String line = text.replaceAll("\\p{Cc}+", " ");
        return "'" + (line.length() > 60 ? line.substring(0, 57) + "..." : line) + "'";
    }
}
