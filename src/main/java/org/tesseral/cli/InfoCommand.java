package org.tesseral.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.tesseral.store.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "info", description = "Describe a model or a result.")
final class InfoCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "DIR")
    private String subject = "";

    @Override
    public Integer call() throws IOException {
        ResultDescription.info(Result.open(subject)).forEach(spec.commandLine().getOut()::println);
        return ExitCode.OK;
    }
}
