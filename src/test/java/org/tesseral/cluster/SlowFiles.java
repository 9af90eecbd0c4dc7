package org.tesseral.cluster;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URI;
import java.util.concurrent.locks.LockSupport;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;

/** The local disk as {@code slow:///}, where no file opens before the JVM is {@code fs.slow.seconds} old. */
public final class SlowFiles extends RawLocalFileSystem {
    @Override
    public URI getUri() {
        return URI.create("slow:///");
    }

    @Override
    public FSDataInputStream open(Path file, int bufferSize) throws IOException {
        while (ManagementFactory.getRuntimeMXBean().getUptime()
                < 1000 * getConf().getLong("fs.slow.seconds", 0)) {
            LockSupport.parkNanos(100_000_000);
        }
        return super.open(file, bufferSize);
    }
}
