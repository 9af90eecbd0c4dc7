package org.tesseral.job;

/**
 * The size of a job, before it runs.
 *
 * @param rows in all its tables
 * @param storedBytes on disk
 * @param sharedBytes the heap that the model and its tables take in each executor
 * @param taskBytes the heap that each running task takes beside that, its open parts included
 * @param exact whether the rows are certain, and not just an upper bound; only then is a disk too small refused
 */
public record Estimate(long rows, long storedBytes, long sharedBytes, long taskBytes, boolean exact) {}
