package org.tesseral.store.commit;

import java.io.IOException;
import java.util.Collection;
import java.util.HashSet;
import org.tesseral.result.Totals;

/**
 * The store has dropped parts that waited for the commit. Their units have lost their commit records, and can run
 * again.
 */
public final class LostPartsException extends IOException {
    private static final long serialVersionUID = 1L;

    private final HashSet<Totals.Part> parts;

    LostPartsException(Collection<Totals.Part> parts) {
        super("the store no longer holds " + parts.size() + " of the parts");
        this.parts = new HashSet<>(parts);
    }

    boolean touches(CommitRecord record) {
        return record.totals().parts().stream().anyMatch(parts::contains);
    }
}
