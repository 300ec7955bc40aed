package org.outrider.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Set;
import org.outrider.network.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** Parses and runs a command. */
@Command(
        name = "outrider",
        synopsisSubcommandLabel = "[COMMAND]",
        description = {
            "Says where to put sensors, or which way to send probe vehicles, on roads whose state is uncertain.",
            "With no command it starts the web app, on http://127.0.0.1:8080 unless --server.port says otherwise."
        },
        footer = "%nCOMMAND --help explains a command. Exit status: 0 for success, 2 for bad input.",
        subcommands = {
            SensorsCommand.class,
            ProbesCommand.class,
            EvaluateCommand.class,
            InspectCommand.class,
            RunCommand.class
        })
public final class Commands {
    private static final int BAD_INPUT = 2;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Show the version.")
    boolean version;

    private Commands() {}

    /** Anything but Spring's {@code --name=value} settings is meant for a command. */
    public static boolean isCommand(String... args) {
        return args.length > 0
                && (!args[0].startsWith("--")
                        || Set.of("--help", "--version", "--network").contains(args[0]));
    }

    /** Returns the exit status. */
    public static int runOnConsole(String... args) {
        // Libraries would log to standard output, which is for the result alone.
        System.setProperty("slf4j.internal.verbosity", "ERROR");
        System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
        return run(
                new PrintWriter(System.out, false, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                args);
    }

    /** Returns the exit status. */
    public static int run(PrintWriter results, PrintWriter messages, String... args) {
        PrintWriter out = new PrintWriter(new PlainWriter(results));
        PrintWriter err = new PrintWriter(new PlainWriter(messages), true);
        try {
            CommandLine commands = new CommandLine(new Commands());
            String version = Commands.class.getPackage().getImplementationVersion();
            commands.getCommandSpec().version("Outrider " + Objects.requireNonNullElse(version, "(not packaged)"));
            return commands.registerConverter(int.class, Commands::wholeNumber)
                    .registerConverter(Integer.class, Commands::wholeNumber)
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setUsageHelpWidth(110)
                    .setParameterExceptionHandler((problem, given) -> refuse(problem, err))
                    .setExecutionExceptionHandler((problem, command, parsed) -> {
                        if (!(problem instanceof InputException)) {
                            throw problem;
                        }
                        err.println(problem.getMessage());
                        return BAD_INPUT;
                    })
                    .execute(args);
        } catch (OutOfMemoryError e) {
            err.println("There was not enough memory. Give Java more, as in: java -Xmx4g -jar outrider.jar ...");
            return CommandLine.ExitCode.SOFTWARE;
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int wholeNumber(String text) {
        try {
            return Integer.parseInt(text.strip());
        } catch (NumberFormatException e) {
            throw new CommandLine.TypeConversionException("'" + text + "' is not a whole number, or is too large.");
        }
    }

    private static int refuse(ParameterException problem, PrintWriter err) {
        err.println(problem.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(problem, err);
        err.println("See '" + problem.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return BAD_INPUT;
    }
}
