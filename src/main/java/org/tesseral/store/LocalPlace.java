package org.tesseral.store;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.apache.parquet.io.DelegatingSeekableInputStream;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.SeekableInputStream;
import org.tesseral.model.BadInputException;

/**
 * A place on the local disk. Hadoop's own local file system would add a checksum file for each part and start a process
 * for each change of permissions.
 *
 * @param address an absolute path
 */
record LocalPlace(String address) implements Place {
    /** Follows links, since a result replaces what a link points to and not the link. */
    static LocalPlace at(Path path) {
        try {
            Path existing = nearestExisting(path);
            Path real = existing.toRealPath();
            for (int i = existing.getNameCount(); i < path.getNameCount(); i++) {
                real = real.resolve(path.getName(i));
            }
            return new LocalPlace(real.normalize().toString());
        } catch (IOException e) {
            throw new BadInputException("cannot use " + path + ": " + Failures.describe(e), e);
        }
    }

    private static Path nearestExisting(Path path) {
        Path parent = path.getParent();
        return parent == null || Files.exists(path) ? path : nearestExisting(parent);
    }

    private Path path() {
        return Path.of(address);
    }

    @Override
    public String name() {
        return String.valueOf(path().getFileName());
    }

    @Override
    public Optional<Place> parent() {
        return Optional.ofNullable(path().getParent()).map(parent -> new LocalPlace(parent.toString()));
    }

    @Override
    public Place child(String name) {
        return new LocalPlace(path().resolve(name).toString());
    }

    @Override
    public boolean exists() {
        return Files.exists(path(), LinkOption.NOFOLLOW_LINKS);
    }

    @Override
    public boolean isDirectory() {
        return Files.isDirectory(path());
    }

    @Override
    public List<String> list() throws IOException {
        try (Stream<Path> entries = Files.list(path())) {
            return entries.map(entry -> entry.getFileName().toString()).sorted().toList();
        }
    }

    @Override
    public long size() throws IOException {
        return Files.size(path());
    }

    @Override
    public OptionalLong freeSpace() {
        var disk = nearestExisting(path()).toFile();
        // Some network and user-space file systems report no size at all.
        return disk.getTotalSpace() == 0 ? OptionalLong.empty() : OptionalLong.of(disk.getUsableSpace());
    }

    @Override
    public void createDirectories() throws IOException {
        Files.createDirectories(path());
    }

    @Override
    public OutputStream create() throws IOException {
        return new BufferedOutputStream(Files.newOutputStream(path()));
    }

    @Override
    public InputStream open() throws IOException {
        return Files.newInputStream(path());
    }

    @Override
    public InputFile parquetFile() {
        return new InputFile() {
            @Override
            public long getLength() throws IOException {
                return size();
            }

            @Override
            public SeekableInputStream newStream() throws IOException {
                SeekableByteChannel channel = Files.newByteChannel(path());
                return new DelegatingSeekableInputStream(Channels.newInputStream(channel)) {
                    @Override
                    public long getPos() throws IOException {
                        return channel.position();
                    }

                    @Override
                    public void seek(long position) throws IOException {
                        channel.position(position);
                    }
                };
            }

            @Override
            public String toString() {
                return address;
            }
        };
    }

    @Override
    public boolean moveTo(Place target) throws IOException {
        if (target.exists()) {
            return false;
        }
        try {
            Files.move(path(), Path.of(target.toString()), StandardCopyOption.ATOMIC_MOVE);
            return true;
        } catch (IOException e) {
            if (target.exists()) {
                return false;
            }
            throw e;
        }
    }

    @Override
    public boolean movesAtomically() {
        return true;
    }

    @Override
    public boolean isMountPoint() {
        Path parent = path().getParent();
        try {
            return isDirectory()
                    && parent != null
                    && !Files.getFileStore(path()).equals(Files.getFileStore(parent));
        } catch (IOException noTableOfMounts) {
            return false;
        }
    }

    @Override
    public void delete() throws IOException {
        if (Files.isDirectory(path(), LinkOption.NOFOLLOW_LINKS)) {
            try {
                for (String name : list()) {
                    child(name).delete();
                }
            } catch (NoSuchFileException deletedMeanwhile) {
                return;
            }
        }
        Files.deleteIfExists(path());
    }

    @Override
    public String toString() {
        return address;
    }
}
