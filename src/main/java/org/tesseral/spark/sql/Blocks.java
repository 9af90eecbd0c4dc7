package org.tesseral.spark.sql;

import java.util.Collections;
import java.util.Iterator;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Rows that are computed a block at a time, as Spark asks for them. */
final class Blocks {
    private Blocks() {}

    static <T> Iterator<T> flatten(BooleanSupplier moreBlocks, Supplier<Iterator<T>> nextBlock) {
        return new Iterator<>() {
            private Iterator<T> block = Collections.emptyIterator();

            @Override
            public boolean hasNext() {
                while (!block.hasNext() && moreBlocks.getAsBoolean()) {
                    block = nextBlock.get();
                }
                return block.hasNext();
            }

            @Override
            public T next() {
                return hasNext() ? block.next() : Collections.<T>emptyIterator().next();
            }
        };
    }
}
