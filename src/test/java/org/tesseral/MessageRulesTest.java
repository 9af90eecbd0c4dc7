package org.tesseral;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Reads the source, since most messages are for cases that no one test reaches. */
class MessageRulesTest {
    private static final List<TreePath> TEXTS = new ArrayList<>();
    private static final List<TreePath> CALLS = new ArrayList<>();
    private static final Set<String> TAKE_TEMPLATES = new HashSet<>();
    private static final Map<String, String> CONSTANTS = new HashMap<>();

    /** Those of the data source, and then those of every command. */
    private static final Set<String> OPTIONS = new HashSet<>(Set.of("job", "table", "view"));

    @BeforeAll
    static void readTheSource() throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (Stream<Path> all = Files.walk(Path.of("src/main/java"));
                var files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            var sources = files.getJavaFileObjectsFromPaths(
                    all.filter(path -> path.toString().endsWith(".java")).toList());
            for (CompilationUnitTree unit :
                    ((JavacTask) compiler.getTask(null, files, null, null, null, sources)).parse()) {
                new Gatherer().scan(new TreePath(unit), null);
            }
        }
        for (String command : matches("(?m)^  ([a-z]+)(?:, [a-z]+)?  ", Run.ok("--help"))) {
            OPTIONS.addAll(matches(
                    "(?m)^ {2,6}--([a-z0-9-]+)", Run.of(command, "--help").out()));
        }
    }

    @Test
    void everyOptionInATemplateExists() {
        assertThat(TEXTS.stream()
                        .flatMap(text -> matches("\\{--([a-z0-9-]+)}", value(text)).stream())
                        .distinct())
                .isNotEmpty()
                .isSubsetOf(OPTIONS);
    }

    @Test
    void anOptionIsMarkedOnlyInATemplate() {
        assertThat(TEXTS.stream()
                        .filter(text ->
                                !matches("\\{--([a-z0-9-]+)}", value(text)).isEmpty() && !isTemplate(text))
                        .map(MessageRulesTest::describe))
                .isEmpty();
    }

    /** The library and SQL would show such an option as the command line spells it. */
    @Test
    void noMessageNamesAnOptionAsPlainText() {
        assertThat(TEXTS.stream()
                        .filter(text -> matches("(?<![{\\w-])--(?!master|conf)([a-z0-9-]+)", value(text)).stream()
                                .anyMatch(OPTIONS::contains))
                        .filter(text -> !isForTheCommandLine(text))
                        .map(MessageRulesTest::describe))
                .isEmpty();
    }

    @Test
    void noCodeMatchesOrRewritesTheTextOfAMessage() {
        Pattern textOfMessage =
                Pattern.compile("(?s).*(getMessage\\(\\)\\)?|(note|message(\\(\\))?)\\.toString\\(\\))");
        assertThat(CALLS.stream()
                        .filter(call -> ((MethodInvocationTree) call.getLeaf()).getMethodSelect()
                                        instanceof MemberSelectTree method
                                && method.getIdentifier()
                                        .toString()
                                        .matches("contains|matches|(starts|ends)With|replace.*|split|indexOf")
                                && textOfMessage
                                        .matcher(method.getExpression().toString())
                                        .matches())
                        .map(MessageRulesTest::describe))
                .isEmpty();
    }

    @Test
    void theManualListsEveryCodeOfANote() throws IOException {
        Set<String> codes = new TreeSet<>();
        for (TreePath path : CALLS) {
            MethodInvocationTree call = (MethodInvocationTree) path.getLeaf();
            if (call.getMethodSelect().toString().matches("Note\\.(of|warning)")) {
                Tree code = call.getArguments().get(0);
                codes.add(
                        code instanceof LiteralTree literal
                                ? (String) literal.getValue()
                                : CONSTANTS.getOrDefault(code.toString().replaceFirst(".*\\.", ""), describe(path)));
            }
        }
        assertThat(matches("(?m)^\\| `([a-z0-9-]+)` \\|", Files.readString(Path.of("docs/notes.md"))))
                .containsExactlyInAnyOrderElementsOf(codes);
    }

    private static boolean isTemplate(TreePath text) {
        TreePath outer = text.getParentPath();
        while (outer.getLeaf() instanceof BinaryTree) {
            outer = outer.getParentPath();
        }
        if (outer.getLeaf() instanceof NewClassTree made) {
            // The advice of each FileKind is a template without arguments.
            return made.getIdentifier().toString().matches("JobFailedException|FileKind");
        }
        return outer.getLeaf() instanceof MethodInvocationTree call
                && !call.getMethodSelect().toString().startsWith("Option.")
                && TAKE_TEMPLATES.contains(call.getMethodSelect().toString().replaceFirst("(?s).*\\.", ""));
    }

    /** The help, its examples, and the commands' own messages. */
    private static boolean isForTheCommandLine(TreePath text) {
        String file = text.getCompilationUnit().getSourceFile().getName();
        return file.matches(".*\\W(cli\\W\\w+|JobTypes|SweepParameter)\\.java")
                || (!isTemplate(text)
                        && StreamSupport.stream(text.spliterator(), false)
                                .anyMatch(outer -> outer instanceof VariableTree variable
                                        && String.valueOf(variable.getType()).startsWith("Option<")));
    }

    private static String value(TreePath text) {
        return (String) ((LiteralTree) text.getLeaf()).getValue();
    }

    private static String describe(TreePath path) {
        return Path.of(path.getCompilationUnit().getSourceFile().getName()).getFileName() + ": " + path.getLeaf();
    }

    private static List<String> matches(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static final class Gatherer extends TreePathScanner<Void, Void> {
        @Override
        public Void visitLiteral(LiteralTree literal, Void nothing) {
            if (literal.getValue() instanceof String text) {
                TEXTS.add(getCurrentPath());
                if (getCurrentPath().getParentPath().getLeaf() instanceof VariableTree constant
                        && text.matches("[a-z0-9]+(-[a-z0-9]+)+")) {
                    CONSTANTS.put(constant.getName().toString(), text);
                }
            }
            return null;
        }

        @Override
        public Void visitMethodInvocation(MethodInvocationTree call, Void nothing) {
            CALLS.add(getCurrentPath());
            return super.visitMethodInvocation(call, nothing);
        }

        @Override
        public Void visitMethod(MethodTree method, Void nothing) {
            if (method.getModifiers().toString().contains("@FormatMethod")) {
                TAKE_TEMPLATES.add(method.getName().toString());
            }
            return super.visitMethod(method, nothing);
        }
    }
}
