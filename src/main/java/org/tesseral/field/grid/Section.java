package org.tesseral.field.grid;

import java.io.Serializable;

/** Consecutive rows of a grid. */
public record Section(int firstRow, int rows) implements Serializable {}
