package org.ration4j.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.DocTrees;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The shape of the published modules, read from their sources. */
class ApiTest {
    private static List<CompilationUnitTree> sources;
    private static DocTrees docs;

    @BeforeAll
    static void parse() throws IOException {
        List<Path> paths = new ArrayList<>();
        for (String module : List.of("core", "lp", "wgp", "io", "ortools")) {
            try (Stream<Path> files = Files.walk(Path.of("../ration-" + module, "src/main/java/org"))) {
                files.filter(file -> file.toString().endsWith(".java")).forEach(paths::add);
            }
        }
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        JavacTask task = (JavacTask) compiler.getTask(
                null,
                null,
                null,
                List.of("-proc:none"),
                null,
                compiler.getStandardFileManager(null, null, UTF_8).getJavaFileObjectsFromPaths(paths));
        sources = StreamSupport.stream(task.parse().spliterator(), false)
                .<CompilationUnitTree>map(unit -> unit)
                .toList();
        docs = DocTrees.instance(task);
    }

    private static Stream<CompilationUnitTree> exported() {
        return sources.stream().filter(unit -> !unit.getPackageName().toString().contains(".internal"));
    }

    @Test
    void packagesHaveNoCycles() {
        Map<String, Set<String>> uses = new TreeMap<>();
        for (CompilationUnitTree unit : sources) {
            String own = unit.getPackageName().toString();
            Pattern.compile("(org\\.ration4j(\\.[a-z]+)+)\\.[A-Z]")
                    .matcher(unit.toString())
                    .results()
                    .map(match -> match.group(1))
                    .filter(used -> !used.equals(own))
                    .forEach(uses.computeIfAbsent(own, unused -> new TreeSet<>())::add);
        }
        assertThat(uses.get("org.ration4j.wgp")).contains("org.ration4j.lp");
        // Peel off the packages that use none of the rest; what remains is a cycle.
        for (int round = uses.size(); round > 0; round--) {
            uses.values().removeIf(used -> Collections.disjoint(used, uses.keySet()));
        }
        assertThat(uses).isEmpty();
    }

    @Test
    void theEngineAndTheReportsNameNoSpecies() {
        assertThat(sources)
                .filteredOn(unit -> unit.getPackageName()
                        .toString()
                        .matches("org\\.ration4j\\.(lp|wgp|explanation|io\\.internal\\.report).*"))
                .hasSizeGreaterThan(100)
                .filteredOn(unit -> Stream.of("org.ration4j.cattle", "org.ration4j.monogastric")
                        .anyMatch(unit.toString()::contains))
                .extracting(unit -> unit.getSourceFile().getName())
                .isEmpty();
    }

    @Test
    void everyPublicTypeAndMemberHasJavadoc() {
        Map<String, Boolean> documented = new TreeMap<>();
        exported()
                .forEach(unit -> unit.getTypeDecls()
                        .forEach(type -> visit(
                                new TreePath(new TreePath(unit), type),
                                unit.getPackageName().toString(),
                                false,
                                documented)));
        assertThat(documented)
                .containsKeys("org.ration4j.wgp.TwoStep.formulate", "org.ration4j.ortools.OrTools.solver");
        assertThat(documented.keySet())
                .filteredOn(name -> !documented.get(name))
                .isEmpty();
    }

    private static void visit(TreePath path, String owner, boolean inInterface, Map<String, Boolean> documented) {
        Tree tree = path.getLeaf();
        ModifiersTree modifiers = tree instanceof ClassTree type
                ? type.getModifiers()
                : tree instanceof MethodTree method ? method.getModifiers() : ((VariableTree) tree).getModifiers();
        String name = owner + "."
                + (tree instanceof ClassTree type
                        ? type.getSimpleName()
                        : tree instanceof MethodTree method ? method.getName() : ((VariableTree) tree).getName());
        if ((inInterface || modifiers.getFlags().contains(Modifier.PUBLIC))
                && !modifiers.toString().contains("@Override")) {
            documented.merge(name, docs.getDocComment(path) != null, Boolean::logicalAnd);
            if (tree instanceof ClassTree type) {
                type.getMembers()
                        .forEach(member -> visit(
                                new TreePath(path, member), name, type.getKind() == Tree.Kind.INTERFACE, documented));
            }
        }
    }

    @Test
    void noPublicSignatureNamesAnInternalOrGeneratedClassOrAnotherLibrary() throws ClassNotFoundException {
        List<Class<?>> types = new ArrayList<>();
        for (CompilationUnitTree unit : exported().toList()) {
            for (Tree type : unit.getTypeDecls()) {
                types.addAll(List.of(Class.forName(unit.getPackageName() + "." + ((ClassTree) type).getSimpleName())
                        .getNestMembers()));
            }
        }
        List<String> signatures = types.stream()
                .filter(type -> java.lang.reflect.Modifier.isPublic(type.getModifiers()))
                .flatMap(type -> Stream.concat(
                        Stream.<Executable[]>of(type.getMethods(), type.getConstructors())
                                .flatMap(Arrays::stream)
                                .map(Executable::toGenericString),
                        Arrays.stream(type.getFields()).map(Field::toGenericString)))
                .toList();
        assertThat(signatures)
                .hasSizeGreaterThan(500)
                .noneMatch(Pattern.compile("\\.internal\\.|\\.Immutable|\\b(com|org)\\.(?!ration4j)")
                        .asPredicate());
    }
}
