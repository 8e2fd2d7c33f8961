package org.lodeline.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.lodeline.flow.Commands;
import org.lodeline.flow.KnownModules;
import org.lodeline.flow.UsageException;
import org.lodeline.flow.Utility;
import org.lodeline.survey.DataException;
import org.lodeline.survey.SurveyFile;
import org.lodeline.survey.Version;

/** The lodeline command. */
public final class Main {
    private static final int BAD_DATA = 1;
    private static final int BAD_USAGE = 2;

    /** What a shell reports for a program that Ctrl-C ended. */
    private static final int CANCELLED = 130;

    private static final int ROLLBACK_TIMEOUT_SECONDS = 20;

    private Main() {}

    /** Runs one command and exits. Ctrl-C cancels it, and waits for its changes to be rolled back. */
    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        try {
            if (UserModuleLoader.run(args)) {
                return;
            }
        } catch (DataException e) {
            System.err.println("lodeline: " + e.getMessage());
            System.exit(BAD_DATA);
        }
        Terminal terminal = new Terminal(
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Boolean.getBoolean("lodeline.terminal"));
        BlockingQueue<Integer> finished = new ArrayBlockingQueue<>(1);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> cancel(terminal, finished)));
        int status = CANCELLED;
        try {
            status = run(List.of(args), terminal);
        } finally {
            finished.add(status);
        }
        System.exit(status);
    }

    /** Runs one command on the given streams, and returns its exit status. */
    public static int run(List<String> words, OutputStream out, OutputStream err) {
        return run(words, new Terminal(out, err, false));
    }

    private static int run(List<String> words, Terminal terminal) {
        try {
            dispatch(words, terminal);
            terminal.eraseProgress();
            return 0;
        } catch (UsageException e) {
            terminal.fail(String.valueOf(e.getMessage()));
            return BAD_USAGE;
        } catch (DataException | UncheckedIOException e) {
            terminal.fail(String.valueOf(e.getMessage()));
            return BAD_DATA;
        } catch (InvalidPathException e) {
            terminal.fail("'" + e.getInput().replace('\0', '?') + "' cannot be a file's name here; check it");
            return BAD_USAGE;
        } catch (CancellationException e) {
            terminal.fail("cancelled; nothing was changed");
            return CANCELLED;
        } catch (OutOfMemoryError e) {
            terminal.fail("out of memory; nothing was changed. Allow more, as with LODELINE_JAVA_OPTIONS=-Xmx16g");
            return BAD_DATA;
        } catch (Terminal.ClosedPipe e) {
            return 0;
        }
    }

    private static void dispatch(List<String> words, Terminal terminal) {
        if (words.isEmpty()) {
            WorkbenchLauncher.open(Optional.empty(), terminal);
            return;
        }
        String name = words.get(0);
        List<String> rest = words.subList(1, words.size());
        // A utility is looked for first, as finding all other commands takes longer than its work may.
        Optional<Utility> utility = utility(name.equals("help") && rest.size() == 1 ? rest.get(0) : name);
        if (utility.isPresent() && (rest.isEmpty() || rest.contains("--help") || name.equals("help"))) {
            terminal.print(utility.get().help());
        } else if (utility.isPresent()) {
            terminal.write(out -> utility.get().run(rest, out, terminal::remark));
        } else if (name.equals("help") && rest.equals(List.of("--markdown"))) {
            terminal.print(ReferencePage.of(Subcommands.all()));
        } else if (name.equals("help") && !rest.isEmpty()) {
            terminal.print(subcommand(rest.get(0)).help());
        } else if (name.equals("help") || isHelp(name)) {
            terminal.print(Overview.of(Subcommands.all()));
        } else if (name.equals("--version")) {
            terminal.println("Lodeline " + Version.current() + ", survey format " + SurveyFile.FORMAT_VERSION);
        } else if (rest.isEmpty() && name.toLowerCase(Locale.ROOT).endsWith(SurveyFile.EXTENSION)) {
            Path survey = Subcommand.path(name);
            Subcommand.recover(survey, terminal);
            SurveyFile.open(survey).close();
            WorkbenchLauncher.open(Optional.of(survey), terminal);
        } else if (rest.stream().takeWhile(word -> !word.equals("--")).anyMatch(Main::isHelp)) {
            terminal.print(subcommand(name).help());
        } else {
            subcommand(name).run(rest, terminal);
        }
    }

    private static Optional<Utility> utility(String name) {
        for (Utility utility : Commands.utilities()) {
            if (utility.name().equals(name)) {
                return Optional.of(utility);
            }
        }
        return Optional.empty();
    }

    private static boolean isHelp(String word) {
        return word.equals("--help") || word.equals("-h");
    }

    private static Subcommand subcommand(String name) {
        return Subcommands.find(name)
                .orElseThrow(() -> new UsageException(
                        KnownModules.absence(name).orElse("there is no command '" + name + "'; see lodeline --help")));
    }

    private static void cancel(Terminal terminal, BlockingQueue<Integer> finished) {
        if (!finished.isEmpty()) {
            return;
        }
        terminal.cancel();
        try {
            Integer status = finished.poll(ROLLBACK_TIMEOUT_SECONDS, TimeUnit.SECONDS);
            if (status == null) {
                terminal.fail("stopped; the survey is put back as it was when it is next opened");
            } else if (status != CANCELLED) {
                // The command has come to an end of its own, as a watch does. Java would give the signal's status.
                Runtime.getRuntime().halt(status);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
