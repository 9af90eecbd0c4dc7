package org.tesseral.input;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;

record LocalFile(Path path) implements Location {
    @Override
    public InputStream open() throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
        if (attributes.isDirectory()) {
            throw new IOException("it is a directory; name a file in it");
        }
        // Readers go through their input more than once.
        if (!attributes.isRegularFile()) {
            throw new IOException("it is a pipe or a device; save its contents to a file first");
        }
        return Files.newInputStream(path);
    }

    @Override
    public boolean exists() {
        return Files.exists(path);
    }

    @Override
    public boolean isDirectory() {
        return Files.isDirectory(path);
    }

    @Override
    public List<Location> children() throws IOException {
        try (Stream<Path> files = Files.list(path)) {
            return files.sorted().<Location>map(LocalFile::new).toList();
        }
    }

    @Override
    public long size() throws IOException {
        return Files.size(path);
    }

    @Override
    public String stamp() throws IOException {
        // Unlike the modification time, the change time cannot be set back by cp -p or rsync.
        boolean unix = path.getFileSystem().supportedFileAttributeViews().contains("unix");
        String attributes = unix ? "unix:size,lastModifiedTime,ctime,ino" : "size,lastModifiedTime,creationTime";
        return new TreeMap<>(Files.readAttributes(path, attributes)).toString();
    }

    @Override
    public String fileName() {
        return String.valueOf(path.getFileName());
    }

    @Override
    public URI uri() {
        return path.toAbsolutePath().normalize().toUri();
    }

    @Override
    public Location sibling(String fileName) {
        return new LocalFile(path.resolveSibling(fileName));
    }

    @Override
    public String toString() {
        return path.toString();
    }
}
