package org.tesseral.table;

import java.io.IOException;

/** Where one unit of work puts all that it computes: files, memory or a Spark task. */
public interface ResultSink {
    /**
     * Starts a run of rows of a table. It is closed when the unit ends, if not before.
     *
     * @param key from 0 to below 10¹², unique in the table; the parts are read in the order of their keys
     */
    TableSink openPart(String table, long key) throws IOException;

    /** Failed and repeated attempts at a unit do not count. */
    Tallies tallies();
}
