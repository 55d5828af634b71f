package org.ration4j.io.internal.problem;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.BufferedReader;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ration4j.io.internal.source.Encoded;
import org.ration4j.io.internal.source.Fault;

/** Tells JSON from YAML, and has each read by its own parser. */
final class Syntax {
    /** A no-break space where YAML needs a plain one: in the indentation, or after a key or a dash. */
    private static final Pattern NO_BREAK = Pattern.compile("(^[ -]*|^[^\"'#]*[:,])[\u00A0\u202F]");

    private Syntax() {}

    /** What is no JSON may still be YAML, which also writes a map in braces. */
    static Node read(Encoded text, String file) {
        try {
            return JsonTree.read(text, file).orElseGet(() -> Yaml.read(text, file));
        } catch (JsonProcessingException notJson) {
            try {
                return Yaml.read(text, file);
            } catch (Fault notYaml) {
                throw !file.toLowerCase(Locale.ROOT).endsWith(".json") || notJson.getLocation() == null
                        ? notYaml
                        : Fault.at(
                                file + ", line " + notJson.getLocation().getLineNr(),
                                "this is not valid JSON (" + Fault.quote(notJson.getOriginalMessage())
                                        + "); check the commas, brackets and quotes");
            }
        }
    }

    /** The fault, after the first no-break space that may be its cause. One that the parser merely stumbled over gives way to that. */
    static Fault explained(Fault fault, Encoded text, String file, boolean ofTheParser) {
        List<String> lines = new BufferedReader(text.reader()).lines().toList();
        return IntStream.range(0, lines.size())
                .filter(line -> NO_BREAK.matcher(lines.get(line)).find())
                .mapToObj(line -> file + ", line " + (line + 1)
                        + ": it has a no-break space, which YAML takes for a letter; type a plain space there")
                .findFirst()
                .map(cause -> new Fault(
                        Stream.concat(Stream.of(cause), ofTheParser ? Stream.empty() : fault.problems().stream())
                                .toList()))
                .orElse(fault);
    }
}
