package org.ration4j.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.ration4j.feed.Basis;
import org.ration4j.internal.BadInput;
import org.ration4j.io.FeedTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "feeds", description = "Shows how a feed table is understood.", sortOptions = false)
final class Feeds implements Callable<Integer> {
    private final OutputStream out;
    private final Progress progress;

    @Parameters(paramLabel = "TABLE", description = "A table in CSV, TSV, XLSX or XLS.")
    private Path table = Path.of("");

    @Option(names = "--format", paramLabel = "text|json", description = "By default text.")
    private String format = "text";

    @Option(
            names = "--basis",
            paramLabel = "dry-matter|as-fed",
            description = "The basis of contents whose header names none.")
    private Optional<String> basis = Optional.empty();

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "By default the sheet with the most nutrients. Repeat it to read several as one.")
    private List<String> sheets = new ArrayList<>();

    @Option(
            names = "--draft",
            description = "Prints a 'feeds' block for a problem file, with the best guess at each column.")
    private boolean draft;

    @Option(
            names = "--column",
            paramLabel = "HEADER=MEANING",
            description = "Reads a header as another, as in \"PB=CP (%% DM)\". May be repeated.")
    private Map<String, String> columns = new LinkedHashMap<>();

    @Option(
            names = "--layout",
            paramLabel = "down|across",
            description = "Whether feeds are rows or columns. By default as the headers show.")
    private Optional<String> layout = Optional.empty();

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "Of a text file that is not Unicode. By default windows-1252.")
    private Optional<Charset> encoding = Optional.empty();

    Feeds(OutputStream out, Progress progress) {
        this.out = out;
        this.progress = progress;
    }

    @Override
    public Integer call() throws Exception {
        boolean asText = isFirst("--format", format, "text", "json");
        FeedTable.Reader reader = FeedTable.reader();
        reader = basis.map(word -> isFirst("--basis", word, "dry-matter", "as-fed") ? Basis.DRY_MATTER : Basis.AS_FED)
                .map(reader::basis)
                .orElse(reader);
        reader = layout.map(word -> isFirst("--layout", word, "across", "down"))
                .map(reader::feedsAcross)
                .orElse(reader);
        reader = reader.sheets(sheets);
        reader = encoding.map(reader::encoding).orElse(reader);
        for (Map.Entry<String, String> column : columns.entrySet()) {
            reader = reader.column(column.getKey(), column.getValue());
        }
        FeedTable.Reader chosen = reader;
        FeedTable feeds = progress.show("Reading", () -> chosen.read(Main.file(table)));
        if (draft || asText) {
            out.write((draft ? feeds.draft() : feeds.toText()).getBytes(UTF_8));
        } else {
            feeds.writeJson(out);
        }
        return Main.SOLVED;
    }

    private static boolean isFirst(String option, String word, String first, String second) {
        if (!word.equalsIgnoreCase(first) && !word.equalsIgnoreCase(second)) {
            throw new BadInput(option + " is '" + word + "'; give " + first + " or " + second);
        }
        return word.equalsIgnoreCase(first);
    }
}
