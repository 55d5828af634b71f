package org.ration4j.command;

import static org.ration4j.quantity.Quantity.kilograms;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.ration4j.internal.BadInput;
import org.ration4j.internal.Words;
import org.ration4j.io.ProblemFile;
import org.ration4j.io.Report;
import org.ration4j.quantity.Quantity;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the commands that write a report have in common: the problem, and where and how the report goes. */
final class Output {
    @Parameters(paramLabel = "PROBLEM", description = "A problem file in YAML or JSON.")
    private Path problem = Path.of("");

    @Option(
            names = "--format",
            paramLabel = "text|json|html|xlsx",
            description = "By default as the output file's name ends, or else text.")
    private Optional<Report.Format> format = Optional.empty();

    @Option(
            names = "--output",
            paramLabel = "FILE",
            description = "Replaced whole or not at all. By default standard output.")
    private Optional<Path> output = Optional.empty();

    @Option(names = "--head", paramLabel = "N", description = "The load sheet is for so many head.")
    private Optional<Integer> head = Optional.empty();

    @Option(names = "--batch", paramLabel = "KG", description = "The load sheet is for a batch of so many kg.")
    private Optional<Double> batch = Optional.empty();

    @Option(
            names = "--refusals",
            paramLabel = "PERCENT",
            description = "A pen's load sheet allows so much for refusals.")
    private double refusals;

    @Option(
            names = "--language",
            paramLabel = "en|de|es",
            description = "The language and number format of the report. By default English.")
    private String language = "en";

    @Option(
            names = "--units",
            paramLabel = "metric|us",
            description = "With us: lb, oz, short tons and Mcal. JSON keeps the problem's units.")
    private Report.Units units = Report.Units.METRIC;

    @Option(
            names = "--strict",
            description = "Takes a warning as bad input: exit status 2. The report is still written.")
    private boolean strict;

    private final OutputStream out;
    private final PrintWriter err;
    private final Progress progress;
    private final boolean inTerminal;

    Output(OutputStream out, PrintWriter err, Progress progress, boolean inTerminal) {
        this.out = out;
        this.err = err;
        this.progress = progress;
        this.inTerminal = inTerminal;
    }

    private Report.Format format() {
        return format.or(() -> output.flatMap(file -> Arrays.stream(Report.Format.values())
                        .filter(each -> file.toString().toUpperCase(Locale.ROOT).endsWith("." + each))
                        .findFirst()))
                .orElse(Report.Format.TEXT);
    }

    ProblemFile read(ProblemFile.Reader reader) throws Exception {
        refuseIf(head.isPresent() && batch.isPresent(), "--head and --batch both size the load sheet; give one");
        refuseIf(
                (head.isPresent() || batch.isPresent() || refusals > 0) && format() == Report.Format.JSON,
                "JSON has no load sheet; choose another --format");
        refuseIf(
                format() == Report.Format.XLSX && output.isEmpty() && inTerminal,
                "A workbook cannot be shown in a terminal; add --output FILE");
        ProblemFile file = progress.show("Reading", () -> reader.read(Main.file(problem)));
        if (output.isPresent() && Files.exists(output.get())) {
            for (Path input : Stream.concat(
                            Stream.of(problem), file.tables().stream().map(problem::resolveSibling))
                    .toList()) {
                refuseIf(
                        Files.isSameFile(input, output.get()),
                        output.get() + " is an input of this problem; write to another file");
            }
        }
        return file;
    }

    /** Writes the report, and gives the exit status: this one, unless a warning counts as bad input. */
    int write(Report plain, int status) throws Exception {
        Report styled = plain.in(Locale.forLanguageTag(language.replace('_', '-')))
                .in(units)
                .withRefusals(Quantity.percent(refusals));
        Report report = head.map(styled::mixFor)
                .or(() -> batch.map(kg -> styled.mixFor(kilograms(kg))))
                .orElse(styled);
        List<String> warnings = report.warningMessages();
        warnings.forEach(warning -> err.println("Warning: " + Words.printable(warning)));
        if (output.isPresent()) {
            progress.show("Explaining", () -> {
                report.write(format(), Main.file(output.get()));
                return status;
            });
        } else {
            report.write(format(), out);
        }
        return strict && !warnings.isEmpty() ? Main.BAD_INPUT : status;
    }

    static void refuseIf(boolean wrong, String message) {
        if (wrong) {
            throw new BadInput(message);
        }
    }
}
