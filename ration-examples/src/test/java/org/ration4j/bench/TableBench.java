package org.ration4j.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.ration4j.feed.Feed;
import org.ration4j.io.FeedTable;

/** Reading so many feeds of 100 columns, in a heap of 256 MB. With NA, one row in ten is unknown. */
@State(Scope.Thread)
public class TableBench {
    @Param({"2000", "20000"})
    public int size;

    @Param({"csv", "xlsx", "csv with NA"})
    public String format;

    private byte[] file;

    @Setup
    public void write() throws IOException {
        Random random = new Random(5);
        Stream<List<?>> rows = IntStream.rangeClosed(0, size)
                .mapToObj(r -> IntStream.range(0, 100)
                        .mapToObj(c -> r == 0
                                ? (c == 0 ? "Feed" : "N" + c + " (g/kg DM)")
                                : c == 0
                                        ? "feed " + r
                                        : format.endsWith("NA") && r % 10 == 0
                                                ? "NA"
                                                : (Object) (random.nextInt(99_999) / 100.0))
                        .toList());
        if (format.startsWith("csv")) {
            file = rows.map(row -> row.stream().map(Object::toString).collect(joining(",")))
                    .collect(joining("\n"))
                    .getBytes(UTF_8);
            return;
        }
        try (SXSSFWorkbook book = new SXSSFWorkbook()) {
            var sheet = book.createSheet();
            rows.forEach(cells -> {
                var row = sheet.createRow(sheet.getLastRowNum() + 1);
                for (int c = 0; c < cells.size(); c++) {
                    if (cells.get(c) instanceof Double number) {
                        row.createCell(c).setCellValue(number);
                    } else {
                        row.createCell(c).setCellValue(cells.get(c).toString());
                    }
                }
            });
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            book.write(out);
            file = out.toByteArray();
        }
    }

    @Benchmark
    public Feed read() throws IOException {
        return FeedTable.reader()
                .read(new ByteArrayInputStream(file), "table")
                .feeds()
                .get(size - 1);
    }
}
