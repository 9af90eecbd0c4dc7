package org.tesseral.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.tesseral.text.Refusal;

/** A file or directory, on the local disk or on a Hadoop file system. Hadoop is loaded only for a URI. */
public sealed interface Location extends Serializable permits LocalLocation, HadoopLocation {
    /** A local path or any Hadoop URI, which prints as it was typed. */
    static Location of(String pathOrUri) {
        return pathOrUri.matches("[A-Za-z][A-Za-z0-9+.-]+:/.*") && !pathOrUri.startsWith("file:")
                ? HadoopLocation.parse(pathOrUri)
                : LocalLocation.parse(pathOrUri);
    }

    /** Parses a path or URI to its absolute form, which means the same on every machine. */
    static Location absolute(String pathOrUri) {
        if (pathOrUri.isBlank()) {
            throw Refusal.BAD_VALUE.of("a path is empty; name a directory, such as out/grid");
        }
        return of(pathOrUri).resolved();
    }

    /** This location in absolute form. Links are followed, since a result replaces what a link points to. */
    Location resolved();

    URI uri();

    String name();

    /** Empty for the root of a file system. */
    Optional<Location> parent();

    Location child(String name);

    boolean exists() throws IOException;

    boolean isDirectory() throws IOException;

    /** The names in this directory, sorted. On an object store a directory with nothing in it need not exist. */
    List<String> list() throws IOException;

    /** In bytes. */
    long size() throws IOException;

    /** The bytes that may still be written here, where that is known. */
    OptionalLong freeSpace() throws IOException;

    void createDirectories() throws IOException;

    /** Creates or replaces this file. */
    OutputStream create() throws IOException;

    /** Like {@link #create}, but the bytes are on the disk once the stream is closed, and survive a power cut. */
    OutputStream createDurable() throws IOException;

    /** Makes this directory's entries survive a power cut, on file systems that need a separate step for it. */
    void syncDirectory();

    /** The bytes as they are stored. */
    default InputStream open() throws IOException {
        return openAt(0);
    }

    InputStream openAt(long position) throws IOException;

    /** A text that changes whenever the file does. */
    String stamp() throws IOException;

    Location sibling(String name);

    /** What this directory holds, sorted by name. */
    default List<Location> children() throws IOException {
        return list().stream().map(this::child).toList();
    }

    /**
     * Renames this file or directory, unless the target exists. The target's directory must exist.
     *
     * @return false if the target exists
     */
    boolean moveTo(Location target) throws IOException;

    /** Whether a directory is renamed in one step. Object stores copy its files one by one. */
    boolean movesAtomically();

    /** Whether another disk is mounted here, so that this cannot be renamed. */
    boolean isMountPoint() throws IOException;

    /** Deletes this and everything below it, if it exists. */
    void delete() throws IOException;

    /** Deletes this directory unless something is in it. */
    void deleteIfEmpty() throws IOException;

    /** Creates or replaces this file, durably. Only on an object store is that atomic. */
    default void writeText(String text) throws IOException {
        try (OutputStream out = createDurable()) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
    }

    default String readText() throws IOException {
        try (InputStream in = open()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
