package org.tesseral.io;

import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.hadoop.fs.BBPartHandle;
import org.apache.hadoop.fs.BBUploadHandle;
import org.apache.hadoop.fs.CommonPathCapabilities;
import org.apache.hadoop.fs.MultipartUploader;
import org.apache.hadoop.fs.PartHandle;
import org.apache.hadoop.fs.UploadHandle;

/**
 * A multipart upload to an object store, which stays invisible until it is completed. One machine can write a file in
 * this way, and another can publish it with one small request and no copy.
 *
 * @param id the store's handle of the upload, in Base64
 * @param pieces the same of each of its pieces, in order
 */
public record PendingUpload(String id, List<String> pieces) implements Serializable {
    /** S3 takes up to 10,000 pieces, each but the last of at least 5 MiB. */
    private static final int PIECE_BYTES = 8 << 20;

    public PendingUpload {
        pieces = List.copyOf(pieces);
    }

    /** Whether this location is on an object store that supports multipart uploads. */
    public static boolean suits(Location place) throws IOException {
        return place instanceof HadoopLocation remote
                && !remote.movesAtomically()
                && remote.system().hasPathCapability(remote.path(), CommonPathCapabilities.FS_MULTIPART_UPLOADER);
    }

    /**
     * Publishes the file, replacing any other of that name.
     *
     * @throws FileNotFoundException if the store no longer holds it; a bucket's rules may drop it after some days
     */
    public void complete(Location file) throws IOException {
        Map<Integer, PartHandle> handles = new HashMap<>();
        pieces.forEach(piece -> handles.put(handles.size() + 1, BBPartHandle.from(bytesOf(piece))));
        try {
            ask(file, uploader -> uploader.complete(handle(), ((HadoopLocation) file).path(), handles));
        } catch (IOException e) {
            // S3 reports a lost upload as not found, but some compatible stores report an invalid part instead.
            throw errorCode(e).equals("InvalidPart") ? new FileNotFoundException(e.getMessage()) : e;
        }
    }

    /** S3's code for a failure, or nothing. It is found by reflection, since users bring version 1 or 2 of the SDK. */
    private static String errorCode(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            Optional<Object> code = get(cause, "awsErrorDetails").flatMap(details -> get(details, "errorCode"));
            code = code.isPresent() ? code : get(cause, "getErrorCode");
            if (code.isPresent()) {
                return code.get().toString();
            }
        }
        return "";
    }

    private static Optional<Object> get(Object target, String getter) {
        try {
            return Optional.ofNullable(target.getClass().getMethod(getter).invoke(target));
        } catch (ReflectiveOperationException absent) {
            return Optional.empty();
        }
    }

    /** Aborts the upload, which frees its space in the store. */
    public void abandon(Location file) throws IOException {
        ask(file, uploader -> uploader.abort(handle(), ((HadoopLocation) file).path()));
    }

    /** Aborts every upload into a directory, such as those of tasks that were killed. */
    public static void abandonAllIn(Location directory) throws IOException {
        ask(directory, uploader -> uploader.abortUploadsUnderPath(((HadoopLocation) directory).path()));
    }

    private UploadHandle handle() {
        return BBUploadHandle.from(bytesOf(id));
    }

    /** This upload with one more piece. */
    private PendingUpload put(Location file, byte[] bytes, int count, boolean last) throws IOException {
        List<Object> arguments = new ArrayList<>(List.of(
                handle(),
                pieces.size() + 1,
                ((HadoopLocation) file).path(),
                new ByteArrayInputStream(bytes, 0, count),
                (long) count));
        // Hadoop 3.4.2 gave this method a third parameter, and one jar must serve the Hadoops before and after.
        Method putPart = Arrays.stream(MultipartUploader.class.getMethods())
                .filter(method -> method.getName().equals("putPart"))
                .findFirst()
                .orElseThrow();
        if (putPart.getParameterCount() > arguments.size()) {
            arguments.add(2, last);
        }
        Object piece = ask(file, uploader -> {
            try {
                return (Future<?>) putPart.invoke(uploader, arguments.toArray());
            } catch (InvocationTargetException | IllegalAccessException e) {
                throw failure(e);
            }
        });
        List<String> more = new ArrayList<>(pieces);
        more.add(Base64.getEncoder().encodeToString(((PartHandle) piece).toByteArray()));
        return new PendingUpload(id, more);
    }

    private static ByteBuffer bytesOf(String text) {
        return ByteBuffer.wrap(Base64.getDecoder().decode(text));
    }

    private interface Request {
        Future<?> send(MultipartUploader uploader) throws IOException;
    }

    private static Object ask(Location place, Request request) throws IOException {
        HadoopLocation remote = (HadoopLocation) place;
        try (MultipartUploader uploader =
                remote.system().createMultipartUploader(remote.path()).build()) {
            return request.send(uploader).get();
        } catch (ExecutionException e) {
            throw failure(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the upload was stopped");
        }
    }

    private static IOException failure(Exception wrapper) {
        for (Throwable cause = wrapper.getCause(); cause != null; cause = cause.getCause()) {
            if (cause instanceof IOException failure) {
                return failure;
            }
        }
        Throwable cause = Objects.requireNonNullElse(wrapper.getCause(), wrapper);
        return new IOException(cause.getMessage(), cause);
    }

    /** Uploads a file's bytes. Closing it sends the last of them, but does not publish the file. */
    public static final class Sender extends OutputStream {
        private final Location file;
        private PendingUpload upload;
        private byte[] buffer = new byte[1 << 16];
        private int filled;
        private boolean closed;

        public Sender(Location file) throws IOException {
            this.file = file;
            UploadHandle handle =
                    (UploadHandle) ask(file, uploader -> uploader.startUpload(((HadoopLocation) file).path()));
            upload = new PendingUpload(Base64.getEncoder().encodeToString(handle.toByteArray()), List.of());
        }

        /** What has been sent so far. */
        public PendingUpload upload() {
            return upload;
        }

        @Override
        public void write(int value) throws IOException {
            makeRoom();
            buffer[filled++] = (byte) value;
        }

        @Override
        public void write(byte[] bytes, int from, int count) throws IOException {
            for (int done = 0; done < count; ) {
                makeRoom();
                int length = Math.min(count - done, buffer.length - filled);
                System.arraycopy(bytes, from + done, buffer, filled, length);
                filled += length;
                done += length;
            }
        }

        private void makeRoom() throws IOException {
            if (closed) {
                throw new IOException(file + " is closed");
            }
            if (filled == PIECE_BYTES) {
                upload = upload.put(file, buffer, filled, false);
                filled = 0;
            } else if (filled == buffer.length) {
                buffer = Arrays.copyOf(buffer, 2 * filled);
            }
        }

        @Override
        public void close() throws IOException {
            if (!closed) {
                closed = true;
                upload = upload.put(file, buffer, filled, true);
                buffer = new byte[0];
            }
        }

        /** Aborts the upload, whether or not this stream was closed. */
        public void abandon() {
            closed = true;
            try {
                upload.abandon(file);
            } catch (IOException e) {
                // The upload is invisible. The next commit to its directory, or the bucket's rules, will remove it.
            }
        }
    }
}
