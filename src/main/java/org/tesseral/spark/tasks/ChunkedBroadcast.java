package org.tesseral.spark.tasks;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.WeakHashMap;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/**
 * A value of any size on its way to the executors, each of which ends up with one copy.
 *
 * <p>The value is serialised without its arrays of doubles, and those are broadcast in pieces of bounded size. No
 * buffer comes near Java's or Spark's 2 GB limits, and the value that an executor rebuilds points at the very arrays
 * that Spark caches. Embedded Spark shares the driver's heap, so there nothing is sent at all.
 */
public final class ChunkedBroadcast<T extends Serializable> implements Serializable {
    /** Below the 64 MB that Kryo's buffer may reach by default. */
    private static final int PIECE_BYTES = 32 << 20;

    private static final long serialVersionUID = 1L;
    private static final int SHORTEST_SENT_APART = 64;

    /** The driver's own instance keeps an entry alive; a task's copy has an equal key. */
    private static final Map<UUID, WeakReference<Serializable>> IN_THIS_JVM =
            Collections.synchronizedMap(new WeakHashMap<>());

    /** The value that was last borrowed in this JVM, unless memory ran short. */
    private static SoftReference<Map.Entry<UUID, Serializable>> lastBorrowed = new SoftReference<>(null);

    /** An executor keeps the value of the last job alone, since a notebook's application may run any number. */
    private static Map.@Nullable Entry<UUID, Serializable> lastRebuilt;

    /** Stands for an array in the serialised value. */
    private record Slot(int piece, int index) implements Serializable {}

    private final UUID id = UUID.randomUUID();
    /** Kryo knows {@code Object[]} and {@code double[]} without being told, but not {@code double[][]}. */
    private final ArrayList<Broadcast<Object[]>> pieces = new ArrayList<>();

    private @Nullable Broadcast<byte[]> skeleton;

    /** On the driver of embedded Spark, whose plan of a job or a Dataset holds this instance. */
    private transient @Nullable Serializable kept;

    private ChunkedBroadcast() {}

    public static <T extends Serializable> ChunkedBroadcast<T> of(JavaSparkContext spark, T value) throws IOException {
        if (spark.isLocal()) {
            ChunkedBroadcast<T> sent = new ChunkedBroadcast<>();
            sent.kept = value;
            IN_THIS_JVM.put(sent.id, new WeakReference<>(sent.kept));
            return sent;
        }
        return inPieces(spark, value, PIECE_BYTES);
    }

    static <T extends Serializable> ChunkedBroadcast<T> inPieces(JavaSparkContext spark, T value, int pieceBytes)
            throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ChunkedBroadcast<T> sent = new ChunkedBroadcast<>();
        try (Packer packer = new Packer(bytes, pieceBytes)) {
            packer.writeObject(value);
            packer.groups.forEach(group -> sent.pieces.add(spark.broadcast(group.toArray())));
        }
        sent.skeleton = spark.broadcast(bytes.toByteArray());
        return sent;
    }

    int pieceCount() {
        return pieces.size();
    }

    /** The value. Of the tasks that ask at once, one rebuilds it and the others wait. */
    @SuppressWarnings("unchecked")
    public T get() {
        Serializable own = inThisJvm();
        if (own != null) {
            return (T) own;
        }
        synchronized (ChunkedBroadcast.class) {
            if (lastRebuilt == null || !lastRebuilt.getKey().equals(id)) {
                // Dropped first, so that the heap need not hold two models.
                lastRebuilt = null;
                lastRebuilt = Map.entry(id, unpack());
            }
            return (T) lastRebuilt.getValue();
        }
    }

    /** The same for a Dataset, whose end nobody announces: its tasks share a copy that the collector may take. */
    @SuppressWarnings("unchecked")
    public T borrow() {
        Serializable own = inThisJvm();
        if (own != null) {
            return (T) own;
        }
        synchronized (ChunkedBroadcast.class) {
            Map.Entry<UUID, Serializable> last = lastBorrowed.get();
            if (last == null || !last.getKey().equals(id)) {
                last = Map.entry(id, unpack());
                lastBorrowed = new SoftReference<>(last);
            }
            return (T) last.getValue();
        }
    }

    private @Nullable Serializable inThisJvm() {
        WeakReference<Serializable> entry = IN_THIS_JVM.get(id);
        return entry == null ? null : entry.get();
    }

    /** Frees the driver's copy and Spark's. An executor's own goes when the next job comes. */
    public void release() {
        kept = null;
        IN_THIS_JVM.remove(id);
        pieces.forEach(Broadcast::unpersist);
    }

    /** Rebuilds the value around the arrays that Spark caches, and keeps no hold on it. */
    @SuppressWarnings("unchecked")
    T unpack() {
        if (skeleton == null) {
            throw new IllegalStateException("the job has ended");
        }
        try (ObjectInputStream in = new Unpacker(skeleton.value(), pieces)) {
            return (T) in.readObject();
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException("the broadcast cannot be read", e);
        }
    }

    private static final class Packer extends ObjectOutputStream {
        private final List<List<double[]>> groups = new ArrayList<>();
        private final int pieceBytes;
        private long room;

        Packer(ByteArrayOutputStream bytes, int pieceBytes) throws IOException {
            super(bytes);
            this.pieceBytes = pieceBytes;
            enableReplaceObject(true);
        }

        @Override
        protected Object replaceObject(Object object) {
            if (!(object instanceof double[] array) || array.length < SHORTEST_SENT_APART) {
                return object;
            }
            long size = (long) array.length * Double.BYTES;
            if (size > room) {
                groups.add(new ArrayList<>());
                room = pieceBytes;
            }
            room -= size;
            List<double[]> group = groups.get(groups.size() - 1);
            group.add(array);
            return new Slot(groups.size() - 1, group.size() - 1);
        }
    }

    private static final class Unpacker extends ObjectInputStream {
        private final List<Object[]> arrays;

        Unpacker(byte[] skeleton, List<Broadcast<Object[]>> pieces) throws IOException {
            super(new ByteArrayInputStream(skeleton));
            arrays = pieces.stream().map(Broadcast::value).toList();
            enableResolveObject(true);
        }

        @Override
        protected Object resolveObject(Object object) {
            return object instanceof Slot slot ? arrays.get(slot.piece())[slot.index()] : object;
        }
    }
}
