package org.tesseral.input;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.tesseral.model.BadInputException;

/** A file on one of Hadoop's file systems. */
public final class HadoopFile implements Location {
    private static final String SPARK_PREFIX = "spark.hadoop.";

    private final Path path;

    private HadoopFile(Path path) {
        this.path = path;
    }

    static Location at(String uri) {
        try {
            return new HadoopFile(new Path(uri));
        } catch (IllegalArgumentException e) {
            throw new BadInputException(Messages.quote(uri) + " is not a valid URI: " + e.getMessage(), e);
        }
    }

    /** Hadoop's settings as Spark will have them, since input is checked before Spark starts. */
    public static Configuration configuration() {
        Configuration configuration = new Configuration();
        for (String key : System.getProperties().stringPropertyNames()) {
            if (key.startsWith(SPARK_PREFIX)) {
                configuration.set(key.substring(SPARK_PREFIX.length()), System.getProperty(key));
            }
        }
        return configuration;
    }

    private FileSystem fileSystem() throws IOException {
        try {
            return path.getFileSystem(configuration());
        } catch (RuntimeException e) {
            // Hadoop reports an unknown host or a missing connector this way.
            throw new IOException(e.getMessage(), e);
        }
    }

    @Override
    public InputStream open() throws IOException {
        if (isDirectory()) {
            throw new IOException("it is a directory; name a file in it");
        }
        return fileSystem().open(path);
    }

    @Override
    public boolean exists() throws IOException {
        return fileSystem().exists(path);
    }

    @Override
    public boolean isDirectory() throws IOException {
        return exists() && fileSystem().getFileStatus(path).isDirectory();
    }

    @Override
    public List<Location> children() throws IOException {
        return Arrays.stream(fileSystem().listStatus(path))
                .map(FileStatus::getPath)
                .sorted()
                .<Location>map(HadoopFile::new)
                .toList();
    }

    @Override
    public long size() throws IOException {
        return fileSystem().getFileStatus(path).getLen();
    }

    @Override
    public String stamp() throws IOException {
        FileStatus status = fileSystem().getFileStatus(path);
        return status.getLen() + " " + status.getModificationTime();
    }

    @Override
    public String fileName() {
        return path.getName();
    }

    @Override
    public URI uri() {
        return path.toUri();
    }

    @Override
    public Location sibling(String fileName) {
        return new HadoopFile(new Path(path.getParent(), new Path(null, null, fileName)));
    }

    @Override
    public String toString() {
        return path.toString();
    }
}
