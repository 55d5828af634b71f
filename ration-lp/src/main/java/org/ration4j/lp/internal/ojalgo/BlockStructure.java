package org.ration4j.lp.internal.ojalgo;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.ration4j.solver.Coefficients;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.LinearProgram.Row;

/**
 * The block-angular structure of a program: independent parts and a few rows that link them, as groups of animals are linked by their stock.
 *
 * @param linking the rows that span parts
 * @param parts the parts
 * @param loose the columns that stand in linking rows only
 */
public record BlockStructure(List<Integer> linking, List<Part> parts, List<Integer> loose) {
    /** Below this the whole program is solved faster than its parts are, round after round. */
    private static final int FEWEST_ROWS = 200;

    private static final int FEWEST_PARTS = 4;
    private static final int SMALLEST_CORE = 4;

    /** Rows and columns, in rising order. */
    public record Part(List<Integer> rows, List<Integer> columns) {}

    /** Empty if the program is small or does not fall apart. Whatever is found is a true partition. */
    static Optional<BlockStructure> of(LinearProgram program) {
        if (program.rows().size() < FEWEST_ROWS) {
            return Optional.empty();
        }
        BlockStructure found = any(program);
        return found.parts().size() >= FEWEST_PARTS
                        && found.linking().size() <= program.rows().size() / 10
                ? Optional.of(found)
                : Optional.empty();
    }

    /** The columns of a part, and the loose ones that share a row with them, in rising order. */
    public int[] columnsAround(Part part, LinearProgram program) {
        Set<Integer> own = new TreeSet<>(part.columns());
        Set<Integer> free = Set.copyOf(loose);
        List<Integer> beside = new ArrayList<>();
        for (int i : linking) {
            Coefficients entries = program.rows().get(i).coefficients();
            List<Integer> columns =
                    IntStream.range(0, entries.size()).mapToObj(entries::column).toList();
            if (columns.stream().anyMatch(own::contains)) {
                columns.stream().filter(free::contains).forEach(beside::add);
            }
        }
        own.addAll(beside);
        return own.stream().mapToInt(j -> j).toArray();
    }

    /** However few the parts, and however many rows link them. */
    public static BlockStructure any(LinearProgram program) {
        int[] core = cores(program);
        int[] parent = IntStream.range(0, core.length).toArray();
        List<Integer> linking = new ArrayList<>();
        List<Integer> local = new ArrayList<>();
        for (int i = 0; i < program.rows().size(); i++) {
            Coefficients entries = program.rows().get(i).coefficients();
            long cores = IntStream.range(0, entries.size())
                    .map(k -> core[entries.column(k)])
                    .filter(root -> root >= 0)
                    .distinct()
                    .limit(2)
                    .count();
            boolean links = cores > 1 || entries.size() == 0;
            (links ? linking : local).add(i);
            for (int k = 1; !links && k < entries.size(); k++) {
                parent[root(parent, entries.column(k))] = root(parent, entries.column(0));
            }
        }
        Map<Integer, Part> parts = new LinkedHashMap<>();
        local.forEach(i -> parts.computeIfAbsent(
                        root(parent, program.rows().get(i).coefficients().column(0)),
                        unused -> new Part(new ArrayList<>(), new ArrayList<>()))
                .rows()
                .add(i));
        List<Integer> loose = new ArrayList<>();
        for (int j = 0; j < parent.length; j++) {
            Part part = parts.get(root(parent, j));
            (part == null ? loose : part.columns()).add(j);
        }
        return new BlockStructure(linking, List.copyOf(parts.values()), loose);
    }

    /** Columns that follow each other in row after row belong together. For each column its group, or -1 if that is tiny. */
    private static int[] cores(LinearProgram program) {
        int[] parent = IntStream.range(0, program.columns().size()).toArray();
        int[] successor = new int[parent.length];
        int[] repeats = new int[parent.length];
        for (Row row : program.rows()) {
            for (int k = 1; k < row.coefficients().size(); k++) {
                int j = row.coefficients().column(k - 1);
                int next = row.coefficients().column(k);
                repeats[j] = successor[j] == next ? repeats[j] + 1 : 0;
                successor[j] = next;
                if (repeats[j] == 2) {
                    parent[root(parent, next)] = root(parent, j);
                }
            }
        }
        int[] sizes = new int[parent.length];
        IntStream.range(0, parent.length).forEach(j -> sizes[root(parent, j)]++);
        return IntStream.range(0, parent.length)
                .map(j -> sizes[root(parent, j)] >= SMALLEST_CORE ? root(parent, j) : -1)
                .toArray();
    }

    private static int root(int[] parent, int column) {
        int at = column;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }
}
