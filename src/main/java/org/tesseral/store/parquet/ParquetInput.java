package org.tesseral.store.parquet;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.parquet.io.DelegatingSeekableInputStream;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.SeekableInputStream;
import org.tesseral.io.HadoopSettings;
import org.tesseral.io.LocalLocation;
import org.tesseral.io.Location;

/** A location in the form that Parquet's reader takes. */
public final class ParquetInput {
    private ParquetInput() {}

    public static InputFile of(Location file) throws IOException {
        return file instanceof LocalLocation local
                ? new Local(local)
                : HadoopInputFile.fromPath(new Path(file.uri()), HadoopSettings.configuration());
    }

    private record Local(LocalLocation file) implements InputFile {
        @Override
        public long getLength() throws IOException {
            return file.size();
        }

        @Override
        public SeekableInputStream newStream() throws IOException {
            SeekableByteChannel channel = Files.newByteChannel(file.path());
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
            return file.toString();
        }
    }
}
