package org.tesseral.input.tables;

import java.util.List;
import java.util.function.Predicate;

/**
 * What a kind of table must hold, which is how its header is told from a title.
 *
 * @param numeric all fields that are read as numbers
 * @param suffices whether a table with these headings can be read
 * @param expected the columns, in words for a message
 */
public record Layout(List<ColumnRole> numeric, Predicate<List<String>> suffices, String expected) {}
