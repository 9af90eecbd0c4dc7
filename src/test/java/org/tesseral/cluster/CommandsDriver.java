package org.tesseral.cluster;

import java.io.PrintWriter;
import org.tesseral.cli.Main;
import org.tesseral.spark.SparkRuntime;

/** Runs each argument as a command, all in one Spark application, which spares the tests many starts. */
public final class CommandsDriver {
    private CommandsDriver() {}

    public static void main(String[] commands) {
        try {
            for (String command : commands) {
                if (Main.run(new PrintWriter(System.out), new PrintWriter(System.err), command.split(" ")) != 0) {
                    throw new IllegalStateException(command);
                }
            }
        } finally {
            SparkRuntime.stop();
        }
    }
}
