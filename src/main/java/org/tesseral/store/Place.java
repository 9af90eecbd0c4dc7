package org.tesseral.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.UUID;
import org.apache.parquet.io.InputFile;
import org.tesseral.input.HadoopFile;
import org.tesseral.input.Location;
import org.tesseral.model.BadInputException;

/** A file or directory of a result, on the local disk or on a Hadoop file system. It prints as its full address. */
public sealed interface Place extends Serializable permits LocalPlace, HadoopPlace {
    /** A local path, or any Hadoop URI. */
    static Place of(String address) {
        if (address.isBlank()) {
            throw new BadInputException("a path is empty; name a directory, such as out/grid");
        }
        Location location = Location.of(address);
        return location instanceof HadoopFile ? HadoopPlace.parse(address) : LocalPlace.at(Path.of(location.uri()));
    }

    String name();

    /** Empty for the root of a file system. */
    Optional<Place> parent();

    Place child(String name);

    boolean exists() throws IOException;

    boolean isDirectory() throws IOException;

    /** The names in this directory, sorted. */
    List<String> list() throws IOException;

    /** In bytes. */
    long size() throws IOException;

    /** The bytes that may still be written here, where that is known. */
    OptionalLong freeSpace() throws IOException;

    void createDirectories() throws IOException;

    /** Creates or replaces this file. */
    OutputStream create() throws IOException;

    InputStream open() throws IOException;

    InputFile parquetFile() throws IOException;

    /**
     * Renames this file or directory, unless the target exists. The target's directory must exist.
     *
     * @return false if the target exists
     */
    boolean moveTo(Place target) throws IOException;

    /** Whether a directory is renamed in one step. Object stores copy its files one by one. */
    boolean movesAtomically();

    /** Whether another disk is mounted here, so that this cannot be renamed. */
    boolean isMountPoint() throws IOException;

    /** Deletes this and everything below it, if it exists. */
    void delete() throws IOException;

    default String readText() throws IOException {
        try (InputStream in = open()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** Creates this file whole or not at all, by way of a scratch directory. A file that is there already stays. */
    default void publishText(String text, Place scratch) throws IOException {
        Place draft = scratch.child(UUID.randomUUID().toString());
        try (OutputStream out = draft.create()) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        if (!draft.moveTo(this)) {
            draft.delete();
        }
    }
}
