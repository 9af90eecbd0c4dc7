package org.tesseral.text;

import com.google.errorprone.annotations.FormatMethod;
import org.jspecify.annotations.Nullable;

/** The reasons for which input is refused. Code that must tell two refusals apart looks at this, never at the text. */
public enum Refusal {
    /** A value cannot be read, or lies outside its range. */
    BAD_VALUE,
    /** A value could mean two things, such as the date 01/02/2024. */
    AMBIGUOUS,
    /** An option, a column or a key is needed and was not given. */
    MISSING,
    /** Each choice is valid alone, but they do not go together. */
    CONFLICT,
    /** A file or a directory cannot be opened or written. */
    NO_ACCESS,
    /** A file is cut off, or breaks the rules of its format. */
    DAMAGED,
    /** The input may be sound, but is of a kind that Tesseral does not handle. */
    UNSUPPORTED,
    /** The job is past a stated limit, or does not fit the memory or the disk. */
    TOO_LARGE,
    /** The place for the result is taken, by another job or by files that would be lost. */
    OUTPUT_IN_USE;

    /** The arguments are those of {@link Message#of}. */
    @FormatMethod
    public BadInputException of(String template, @Nullable Object... arguments) {
        return new BadInputException(this, Message.of(template, arguments));
    }

    /** The same, with the failure that led to it. */
    @FormatMethod
    public BadInputException of(Throwable cause, String template, @Nullable Object... arguments) {
        BadInputException refusal = of(template, arguments);
        refusal.initCause(cause);
        return refusal;
    }
}
