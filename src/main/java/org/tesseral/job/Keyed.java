package org.tesseral.job;

import java.io.Serializable;

/**
 * A value on its way from one stage of a job to the next.
 *
 * @param key which call of {@link Stage#run} gets it
 * @param order its place among the values of that key
 */
public record Keyed(int key, long order, Serializable value) implements Serializable {}
