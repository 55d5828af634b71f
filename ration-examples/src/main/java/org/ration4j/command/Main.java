package org.ration4j.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import org.ration4j.internal.BadInput;
import org.ration4j.internal.Words;
import org.ration4j.io.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The command {@code ration}. */
@Command(
        name = "ration",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        description = "Formulates livestock rations: least cost, then weighted goals with penalty intervals.",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:solved, or judged",
            "1:no ration; the result is still written",
            "2:bad input, or a warning under --strict",
            "3:a fault in Ration4j itself, or too little memory"
        })
public final class Main {
    static final int SOLVED = 0;
    static final int NO_RATION = 1;
    static final int BAD_INPUT = 2;
    static final int CRASH = 3;

    private Main() {}

    /** Runs the command and exits with its status. */
    public static void main(String[] args) {
        // POI would log, with a stack trace, the damage that the reader reports in its own words.
        System.setProperty("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
        System.setProperty("log4j2.simplelogLevel", "OFF");
        System.exit(run(new FileOutputStream(FileDescriptor.out), System.err, inTerminal(), args));
    }

    /** Before Java 22 there is a console only in a terminal; since then it has to be asked. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean inTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }

    static int run(OutputStream out, OutputStream errors, boolean inTerminal, String... args) {
        PrintWriter err = new PrintWriter(new OutputStreamWriter(errors, UTF_8), true);
        Progress progress = new Progress(err, inTerminal);
        CommandLine command = new CommandLine(new Main())
                .addSubcommand(new Solve(new Output(out, err, progress, inTerminal), progress))
                .addSubcommand(new Evaluate(new Output(out, err, progress, inTerminal)))
                .addSubcommand(new Feeds(out, progress))
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOut(new PrintWriter(new OutputStreamWriter(out, UTF_8), true))
                .setErr(err)
                .setExecutionExceptionHandler((e, which, parsed) -> report(e, err));
        try {
            return command.execute(args);
        } catch (Error e) {
            return report(e, err);
        }
    }

    static int report(Throwable e, PrintWriter err) {
        if (e instanceof BadInput || e instanceof InputException || e instanceof IOException) {
            message(e).lines().map(Words::printable).forEach(err::println);
            return BAD_INPUT;
        }
        err.println(
                e instanceof OutOfMemoryError
                        ? "There is too little memory; give Java more, as in java -Xmx1g -jar ration.jar"
                        : "A fault in Ration4j itself; please report it: " + Words.printable(e.toString()));
        return CRASH;
    }

    private static String message(Throwable e) {
        if (e instanceof NoSuchFileException missing) {
            return missing.getFile() + ": " + Objects.requireNonNullElse(missing.getReason(), "there is no such file")
                    + "; check the path";
        }
        if (e instanceof AccessDeniedException denied) {
            return denied.getFile() + ": access is denied; check its permissions";
        }
        return String.valueOf(e.getMessage());
    }

    /** Refuses a folder by name, which opening it would not. */
    static Path file(Path path) {
        if (Files.isDirectory(path)) {
            throw new BadInput(path + " is a folder; name a file");
        }
        return path;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "Ration4j "
                        + Objects.requireNonNullElse(
                                Main.class.getPackage().getImplementationVersion(), "(not packaged)")
            };
        }
    }
}
