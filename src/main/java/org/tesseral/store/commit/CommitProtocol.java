package org.tesseral.store.commit;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import org.tesseral.io.Location;
import org.tesseral.result.Totals;
import org.tesseral.store.StoredResult;
import org.tesseral.table.TableSchema;

/** How the parts of a staging area become a result, on one kind of file system. */
sealed interface CommitProtocol permits DirectoryRename, FileByFile {
    /** One attempt's copy of a part. */
    interface PartFile {
        String name();

        OutputStream stream();

        /** Once the stream is closed: keeps it for the commit, and adds to the commit record's lists. */
        void keep(Totals.Part written, List<Totals.Part> parts, List<CommitRecord.Waiting> waiting) throws IOException;

        /** Leaves nothing of it, unless it was kept. */
        void dropUnlessKept() throws IOException;
    }

    /** Sets up an empty staging area, whose plan comes last. */
    void begin(CommitPlan plan) throws IOException;

    /** Whether the staging area is there, and has not become a result. */
    boolean isOpen() throws IOException;

    PartFile create(String table, long key) throws IOException;

    /** Writes one of a unit's own files whole, such as its commit record. An earlier attempt's copy may stay. */
    void put(Location file, byte[] content) throws IOException;

    /** Whether all the parts of a unit are there as they were written. */
    boolean isIntact(CommitRecord record) throws IOException;

    /** Deletes the staging area's other parts, which would stand in the way of those to come. */
    void keepOnly(Totals intact, List<TableSchema> tables) throws IOException;

    /**
     * Puts the result in its place. After a failure, doing so again finishes it.
     *
     * @return false if another job has put its own there
     */
    boolean publish(StoredResult result, List<CommitRecord.Waiting> waiting, List<String> folders) throws IOException;

    /** After a job was killed in its commit: leaves one whole result, the old or the new, if there was one. */
    void recover(List<String> folders) throws IOException;

    /** Deletes the staging area, and whatever it left in the output that no result lists. */
    void remove(List<String> folders) throws IOException;

    static String partName(long key, String suffix) {
        return String.format(Locale.ROOT, "part-%012d%s.parquet", key, suffix);
    }
}
