package org.tesseral.store;

import java.io.Serializable;

/**
 * The proof that a unit of work is done.
 *
 * @param unit its place in the job's list of units
 * @param kernel what computed it
 */
public record Receipt(int unit, String kernel, Totals totals) implements Serializable {}
