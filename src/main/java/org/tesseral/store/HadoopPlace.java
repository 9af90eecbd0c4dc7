package org.tesseral.store;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.parquet.io.InputFile;
import org.tesseral.input.HadoopFile;
import org.tesseral.model.BadInputException;

/**
 * A place on a Hadoop file system.
 *
 * @param address a URI with its scheme and authority, so that it means the same on every machine
 */
record HadoopPlace(String address) implements Place {
    private static final Set<String> ATOMIC_SCHEMES = Set.of("hdfs", "viewfs", "webhdfs", "swebhdfs", "ofs");

    static HadoopPlace parse(String uri) {
        try {
            Path path = new Path(uri);
            return new HadoopPlace(path.getFileSystem(HadoopFile.configuration())
                    .makeQualified(path)
                    .toString());
        } catch (IOException | RuntimeException e) {
            throw new BadInputException(
                    "cannot reach " + uri + ": " + e.getMessage()
                            + "; check the address, and that Spark has the jars for this file system",
                    e);
        }
    }

    private Path path() {
        return new Path(address);
    }

    private FileSystem system() throws IOException {
        return path().getFileSystem(HadoopFile.configuration());
    }

    @Override
    public String name() {
        return path().getName();
    }

    @Override
    public Optional<Place> parent() {
        return Optional.ofNullable(path().getParent()).map(parent -> new HadoopPlace(parent.toString()));
    }

    @Override
    public Place child(String name) {
        return name.isEmpty() ? this : new HadoopPlace(address + (address.endsWith("/") ? "" : "/") + name);
    }

    @Override
    public boolean exists() throws IOException {
        return system().exists(path());
    }

    @Override
    public boolean isDirectory() throws IOException {
        try {
            return system().getFileStatus(path()).isDirectory();
        } catch (FileNotFoundException absent) {
            return false;
        }
    }

    @Override
    public List<String> list() throws IOException {
        return Arrays.stream(system().listStatus(path()))
                .map(status -> status.getPath().getName())
                .sorted()
                .toList();
    }

    @Override
    public long size() throws IOException {
        return system().getFileStatus(path()).getLen();
    }

    @Override
    public OptionalLong freeSpace() {
        return OptionalLong.empty();
    }

    @Override
    public void createDirectories() throws IOException {
        if (!system().mkdirs(path())) {
            throw new IOException("cannot create " + address);
        }
    }

    @Override
    public OutputStream create() throws IOException {
        // Hadoop would create the missing directories, and so let a straggling task revive a finished job's draft.
        if (!system().exists(path().getParent())) {
            throw new FileNotFoundException(path().getParent() + " does not exist");
        }
        return system().create(path(), true);
    }

    @Override
    public InputStream open() throws IOException {
        return system().open(path());
    }

    @Override
    public InputFile parquetFile() throws IOException {
        return HadoopInputFile.fromPath(path(), HadoopFile.configuration());
    }

    @Override
    public boolean moveTo(Place target) throws IOException {
        if (target.exists()) {
            return false;
        }
        if (!system().rename(path(), new Path(target.toString()))) {
            if (target.exists()) {
                return false;
            }
            throw new IOException("cannot rename " + address + " to " + target);
        }
        // If a directory took the name in between, Hadoop has put this inside it.
        Place nested = target.child(name());
        if (target.isDirectory() && nested.exists()) {
            system().rename(new Path(nested.toString()), path());
            return false;
        }
        return true;
    }

    @Override
    public boolean movesAtomically() {
        return ATOMIC_SCHEMES.contains(path().toUri().getScheme());
    }

    @Override
    public boolean isMountPoint() {
        return false;
    }

    @Override
    public void delete() throws IOException {
        system().delete(path(), true);
    }

    @Override
    public String toString() {
        return address;
    }
}
