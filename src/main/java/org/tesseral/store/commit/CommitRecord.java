package org.tesseral.store.commit;

import java.io.Serializable;
import org.tesseral.store.Totals;

/**
 * The proof that a unit of work is done.
 *
 * @param unit its place in the job's list of units
 * @param kernel what computed it
 */
public record CommitRecord(int unit, String kernel, Totals totals) implements Serializable {}
