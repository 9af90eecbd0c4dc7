package org.tesseral.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;

/** Failures of a file system, in words. */
public final class Failures {
    private Failures() {}

    /** One line. Some of Java's exceptions carry only the path, and Hadoop's carry the server's stack trace. */
    public static String describe(IOException failure) {
        String message =
                String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
        if (failure instanceof AccessDeniedException) {
            return message + ": permission denied";
        }
        if (failure instanceof NoSuchFileException) {
            return message + ": no such file or directory";
        }
        if (failure instanceof FileAlreadyExistsException) {
            return message + ": a file is in the way";
        }
        return failure.getMessage() == null ? failure.getClass().getSimpleName() : message;
    }
}
