package org.tesseral.input.terrain;

import java.lang.ref.SoftReference;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What was decoded last from all rasters, in a bounded part of the heap that the collector may take back. */
final class RecentPieces {
    private static final long MOST_BYTES =
            Math.min(512L << 20, Runtime.getRuntime().maxMemory() / 4);
    private static final Map<Key, Piece> PIECES = new LinkedHashMap<>(16, 0.75f, true);
    private static long bytes;

    private record Key(UUID owner, long index) {}

    private record Piece(SoftReference<Object> value, long bytes) {}

    private RecentPieces() {}

    /** The piece that an owner knows by this index, of about so many bytes, which is made if it is not at hand. */
    static <T> T get(UUID owner, long index, Class<T> type, long size, Supplier<T> maker) {
        Key key = new Key(owner, index);
        Object kept = find(key);
        if (kept != null) {
            return type.cast(kept);
        }
        T made = maker.get();
        keep(key, new Piece(new SoftReference<>(made), size + 200));
        return made;
    }

    private static synchronized @Nullable Object find(Key key) {
        Piece piece = PIECES.get(key);
        return piece == null ? null : piece.value().get();
    }

    private static synchronized void keep(Key key, Piece piece) {
        Piece replaced = PIECES.put(key, piece);
        bytes += piece.bytes() - (replaced == null ? 0 : replaced.bytes());
        // The last two stay at any size: a file that was unpacked, and what was decoded from it.
        for (Iterator<Piece> oldest = PIECES.values().iterator(); bytes > MOST_BYTES && PIECES.size() > 2; ) {
            bytes -= oldest.next().bytes();
            oldest.remove();
        }
    }
}
