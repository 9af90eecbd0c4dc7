package org.tesseral.input;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.tesseral.model.BadInputException;

/** A local path or a Hadoop URI. Its {@code toString} is the name to show. Hadoop is loaded only for a URI. */
public sealed interface Location permits LocalFile, HadoopFile {
    static Location of(String pathOrUri) {
        if (pathOrUri.matches("[A-Za-z][A-Za-z0-9+.-]+:/.*") && !pathOrUri.startsWith("file:")) {
            return HadoopFile.at(pathOrUri);
        }
        try {
            return new LocalFile(localPath(pathOrUri));
        } catch (InvalidPathException e) {
            throw new BadInputException(Messages.quote(pathOrUri) + " is not a path: " + e.getReason(), e);
        }
    }

    private static Path localPath(String text) {
        if (text.startsWith("file:")) {
            try {
                return Path.of(URI.create(text));
            } catch (IllegalArgumentException notEscaped) {
                return Path.of(text.replaceFirst("^file:(//)?", ""));
            }
        }
        // No shell expands the tilde in a job file or after --option=.
        return text.startsWith("~/") ? Path.of(System.getProperty("user.home"), text.substring(2)) : Path.of(text);
    }

    /** The bytes as they are stored. */
    InputStream open() throws IOException;

    boolean exists() throws IOException;

    boolean isDirectory() throws IOException;

    /** What a directory holds, sorted by name. */
    List<Location> children() throws IOException;

    /** Bytes. */
    long size() throws IOException;

    /** A text that changes whenever the file does. */
    String stamp() throws IOException;

    String fileName();

    /** The absolute address. */
    URI uri();

    Location sibling(String fileName);
}
