package org.tesseral.input.tables.text;

import java.util.AbstractList;
import java.util.Arrays;

/** One record of a text table, as ranges of a reused character array. Strings are made only on request. */
final class Cells extends AbstractList<String> {
    private char[] characters = new char[256];
    private int length;
    private int[] bounds = new int[32];
    private int count;

    /** The array that the cells lie in. Appending text may replace it. */
    char[] characters() {
        return characters;
    }

    int length() {
        return length;
    }

    /** Cells past the last are empty. */
    int start(int cell) {
        return cell < count ? bounds[2 * cell] : 0;
    }

    int end(int cell) {
        return cell < count ? bounds[2 * cell + 1] : 0;
    }

    @Override
    public String get(int cell) {
        return new String(characters, start(cell), end(cell) - start(cell));
    }

    @Override
    public int size() {
        return count;
    }

    @Override
    public void clear() {
        length = 0;
        count = 0;
    }

    /** Whether a cell equals a word. To ignore case, give the word in lower case. */
    boolean is(int cell, String word, boolean anyCase) {
        int from = start(cell);
        boolean same = end(cell) - from == word.length();
        for (int i = 0; same && i < word.length(); i++) {
            same = (characters[from + i] | (anyCase ? 0x20 : 0)) == word.charAt(i);
        }
        return same;
    }

    void append(char[] source, int from, int to) {
        if (length + to - from > characters.length) {
            characters = Arrays.copyOf(characters, 2 * (length + to - from));
        }
        System.arraycopy(source, from, characters, length, to - from);
        length += to - from;
    }

    /** Adds a range of characters as the next cell, without the white space around it. */
    void addCell(int from, int to) {
        int start = from;
        int end = to;
        while (start < end && isInvisible(characters[start])) {
            start++;
        }
        while (start < end && isInvisible(characters[end - 1])) {
            end--;
        }
        if (2 * count == bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * bounds.length);
        }
        bounds[2 * count] = start;
        bounds[2 * count++ + 1] = end;
    }

    static boolean isInvisible(char c) {
        return c <= ' ' || (c >= '\u00a0' && (Character.isSpaceChar(c) || c == '\ufeff' || c == '\u200b'));
    }
}
