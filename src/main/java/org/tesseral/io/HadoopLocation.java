package org.tesseral.io;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.apache.hadoop.fs.CreateFlag;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.permission.FsCreateModes;
import org.apache.hadoop.fs.permission.FsPermission;
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;

/** A location on one of Hadoop's file systems. */
record HadoopLocation(String address) implements Location {
    private static final Set<String> ATOMIC_SCHEMES = Set.of("hdfs", "viewfs", "webhdfs", "swebhdfs", "ofs");

    private static final int BUFFER_BYTES = 1 << 16;

    static HadoopLocation parse(String uri) {
        try {
            return new HadoopLocation(new Path(uri).toString());
        } catch (IllegalArgumentException e) {
            throw Refusal.BAD_VALUE.of(e, "%s is not a valid URI: %s", Messages.quote(uri), e.getMessage());
        }
    }

    @Override
    public Location resolved() {
        try {
            return new HadoopLocation(system().makeQualified(path()).toString());
        } catch (IOException e) {
            throw Refusal.NO_ACCESS.of(
                    e,
                    "cannot reach %s: %s; check the address, and that Spark has the jars for this file system (the"
                            + " launcher takes more from TESSERAL_JARS)",
                    address,
                    e.getMessage());
        }
    }

    @Override
    public URI uri() {
        return path().toUri();
    }

    Path path() {
        return new Path(address);
    }

    FileSystem system() throws IOException {
        try {
            return path().getFileSystem(HadoopSettings.configuration());
        } catch (RuntimeException | NoClassDefFoundError e) {
            // Hadoop reports an unknown host or a missing connector this way.
            throw new IOException(e.getMessage(), e);
        }
    }

    @Override
    public String name() {
        return path().getName();
    }

    @Override
    public Optional<Location> parent() {
        return Optional.ofNullable(path().getParent()).map(parent -> new HadoopLocation(parent.toString()));
    }

    @Override
    public Location child(String name) {
        return name.isEmpty() ? this : new HadoopLocation(address + (address.endsWith("/") ? "" : "/") + name);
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
        try {
            return Arrays.stream(system().listStatus(path()))
                    .map(status -> status.getPath().getName())
                    .sorted()
                    .toList();
        } catch (FileNotFoundException absent) {
            if (movesAtomically()) {
                throw absent;
            }
            return List.of();
        }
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
        checkParent();
        return system().create(path(), true);
    }

    @Override
    public OutputStream createDurable() throws IOException {
        if (!movesAtomically()) {
            // An object store confirms a write only when the bytes are stored safely.
            return create();
        }
        checkParent();
        FileSystem system = system();
        return system.create(
                path(),
                FsCreateModes.applyUMask(FsPermission.getFileDefault(), FsPermission.getUMask(system.getConf())),
                EnumSet.of(CreateFlag.CREATE, CreateFlag.OVERWRITE, CreateFlag.SYNC_BLOCK),
                BUFFER_BYTES,
                system.getDefaultReplication(path()),
                system.getDefaultBlockSize(path()),
                null);
    }

    /**
     * Hadoop would create missing directories, so a late task could recreate the staging area of a finished job. Object
     * stores are not checked, because their directories are only markers that come and go.
     */
    private void checkParent() throws IOException {
        if (movesAtomically() && !system().exists(path().getParent())) {
            throw new FileNotFoundException(path().getParent() + " does not exist");
        }
    }

    @Override
    public void syncDirectory() {
        // Nothing to do: HDFS logs a change before it confirms it.
    }

    @Override
    public InputStream openAt(long position) throws IOException {
        if (isDirectory()) {
            throw new IOException("it is a directory; name a file in it");
        }
        FSDataInputStream in = system().open(path());
        in.seek(position);
        return in;
    }

    @Override
    public String stamp() throws IOException {
        FileStatus status = system().getFileStatus(path());
        return status.getLen() + " " + status.getModificationTime();
    }

    @Override
    public Location sibling(String name) {
        return parent().orElse(this).child(name);
    }

    @Override
    public boolean moveTo(Location target) throws IOException {
        if (target.exists()) {
            return false;
        }
        if (!system().rename(path(), new Path(target.toString()))) {
            if (target.exists()) {
                return false;
            }
            throw new IOException("cannot rename " + address + " to " + target);
        }
        // If another program created the target directory meanwhile, Hadoop has moved this one inside it.
        Location nested = target.child(name());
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
        // Some file systems return false both for a failure and for a file that was not there.
        if (!system().delete(path(), true) && exists()) {
            throw new IOException("cannot delete " + address);
        }
    }

    @Override
    public void deleteIfEmpty() throws IOException {
        if (isDirectory() && list().isEmpty()) {
            system().delete(path(), false);
        }
    }

    @Override
    public String toString() {
        return address;
    }
}
