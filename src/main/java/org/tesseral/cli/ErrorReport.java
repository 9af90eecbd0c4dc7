package org.tesseral.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Optional;
import org.tesseral.engine.JobFailedException;
import org.tesseral.io.Failures;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Message;
import org.tesseral.text.Messages;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;

/** What a failed command prints, and its exit status. */
final class ErrorReport {
    private ErrorReport() {}

    static int print(Throwable thrown, PrintWriter err, boolean verbose) {
        Throwable failure = thrown;
        while ((failure instanceof CommandLine.ExecutionException || failure instanceof UncheckedIOException)
                && failure.getCause() != null) {
            failure = failure.getCause();
        }
        boolean badInput = failure instanceof BadInputException
                || failure instanceof ParameterException
                || failure instanceof OutOfMemoryError;
        boolean explained = badInput || failure instanceof JobFailedException || failure instanceof IOException;
        err.println("tesseral: " + (explained ? message(failure) : "internal error: " + failure));
        if (!explained || (verbose && !badInput)) {
            failure.printStackTrace(err);
        }
        return badInput ? ExitCode.USAGE : ExitCode.SOFTWARE;
    }

    private static String message(Throwable failure) {
        if (failure instanceof ParameterException wrong) {
            return usageMessage(wrong);
        }
        if (failure instanceof OutOfMemoryError) {
            return "the heap of " + Messages.bytes(Runtime.getRuntime().maxMemory())
                    + " is too small for this; raise it with --conf spark.driver.memory=SIZE, or lower --degree";
        }
        return failure instanceof IOException io ? Failures.describe(io) : String.valueOf(failure.getMessage());
    }

    private static String usageMessage(ParameterException wrong) {
        if (wrong.getCause() instanceof BadInputException cause
                && wrong.getArgSpec() instanceof CommandLine.Model.OptionSpec option) {
            return Message.of("%s: %s", option.longestName(), cause).toString();
        }
        Optional<String> suggestion = Suggestions.forUnknown(wrong);
        if (suggestion.isPresent()) {
            return suggestion.get();
        }
        String text = String.valueOf(wrong.getMessage());
        return text.substring(0, 1).toLowerCase(Locale.ROOT) + text.substring(1) + ". See '"
                + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help'.";
    }
}
