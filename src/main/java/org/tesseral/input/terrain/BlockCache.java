package org.tesseral.input.terrain;

import java.lang.ref.SoftReference;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The most recently decoded blocks of all rasters. Its size is bounded, and the garbage collector may empty it. */
final class BlockCache {
    private static final long MOST_BYTES =
            Math.min(512L << 20, Runtime.getRuntime().maxMemory() / 4);
    private static final Map<Key, Block> BLOCKS = new LinkedHashMap<>(16, 0.75f, true);
    private static long bytes;

    private record Key(UUID owner, long index) {}

    private record Block(SoftReference<Object> value, long bytes) {}

    private BlockCache() {}

    /** A block of one raster, which is decoded if it is not in the cache. The size is in bytes, and may be rough. */
    static <T> T get(UUID owner, long index, Class<T> type, long size, Supplier<T> maker) {
        Key key = new Key(owner, index);
        Object kept = find(key);
        if (kept != null) {
            return type.cast(kept);
        }
        T made = maker.get();
        keep(key, new Block(new SoftReference<>(made), size + 200));
        return made;
    }

    private static synchronized @Nullable Object find(Key key) {
        Block block = BLOCKS.get(key);
        return block == null ? null : block.value().get();
    }

    private static synchronized void keep(Key key, Block block) {
        Block replaced = BLOCKS.put(key, block);
        bytes += block.bytes() - (replaced == null ? 0 : replaced.bytes());
        // The three newest entries always stay, since they may be an unpacked file, its index and a block of it.
        for (Iterator<Block> oldest = BLOCKS.values().iterator(); bytes > MOST_BYTES && BLOCKS.size() > 3; ) {
            bytes -= oldest.next().bytes();
            oldest.remove();
        }
    }
}
