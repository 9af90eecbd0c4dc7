package org.tesseral.io;

import java.io.IOException;

/** Work that may read or write files. */
@FunctionalInterface
public interface IoWork<R> {
    R run() throws IOException;
}
