package org.tesseral.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;

/**
 * A location on the local disk. Hadoop's own local file system would add a checksum file for each part and start a
 * process for each change of permissions.
 */
public record LocalLocation(String address) implements Location {
    static LocalLocation parse(String text) {
        try {
            return new LocalLocation(pathOf(text).toString());
        } catch (InvalidPathException e) {
            throw Refusal.BAD_VALUE.of(e, "%s is not a path: %s", Messages.quote(text), e.getReason());
        }
    }

    private static Path pathOf(String text) {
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

    @Override
    public URI uri() {
        return path().toAbsolutePath().normalize().toUri();
    }

    @Override
    public Location resolved() {
        Path path = Path.of(uri());
        try {
            Path existing = nearestExisting(path);
            Path real = existing.toRealPath();
            for (int i = existing.getNameCount(); i < path.getNameCount(); i++) {
                real = real.resolve(path.getName(i));
            }
            return new LocalLocation(real.normalize().toString());
        } catch (IOException e) {
            throw Refusal.NO_ACCESS.of(e, "cannot use %s: %s", path, Failures.describe(e));
        }
    }

    private static Path nearestExisting(Path path) {
        Path parent = path.getParent();
        return parent == null || Files.exists(path) ? path : nearestExisting(parent);
    }

    public Path path() {
        return Path.of(address);
    }

    @Override
    public String name() {
        return String.valueOf(path().getFileName());
    }

    @Override
    public Optional<Location> parent() {
        return Optional.ofNullable(path().getParent()).map(parent -> new LocalLocation(parent.toString()));
    }

    @Override
    public Location child(String name) {
        return new LocalLocation(path().resolve(name).toString());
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
    public OutputStream createDurable() throws IOException {
        return new DurableStream(path());
    }

    @Override
    public void syncDirectory() {
        try (FileChannel directory = FileChannel.open(path())) {
            directory.force(true);
        } catch (IOException notOffered) {
            // Windows and some network file systems cannot sync a directory, and need no such step.
        }
    }

    @Override
    public InputStream openAt(long position) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(path(), BasicFileAttributes.class);
        if (attributes.isDirectory()) {
            throw new IOException("it is a directory; name a file in it");
        }
        // Readers go through their input more than once.
        if (!attributes.isRegularFile()) {
            throw new IOException("it is a pipe or a device; save its contents to a file first");
        }
        return Channels.newInputStream(Files.newByteChannel(path()).position(position));
    }

    @Override
    public String stamp() throws IOException {
        // Unlike the modification time, the change time cannot be set back by cp -p or rsync.
        boolean unix = path().getFileSystem().supportedFileAttributeViews().contains("unix");
        String attributes = unix ? "unix:size,lastModifiedTime,ctime,ino" : "size,lastModifiedTime,creationTime";
        return new TreeMap<>(Files.readAttributes(path(), attributes)).toString();
    }

    @Override
    public Location sibling(String name) {
        return new LocalLocation(path().resolveSibling(name).toString());
    }

    @Override
    public boolean moveTo(Location target) throws IOException {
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
    public void deleteIfEmpty() throws IOException {
        try {
            Files.deleteIfExists(path());
        } catch (DirectoryNotEmptyException inUse) {
            // A directory that is in use is kept.
        }
    }

    @Override
    public String toString() {
        return address;
    }
}
