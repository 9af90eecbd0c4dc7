package org.tesseral.text;

import java.util.function.UnaryOperator;

/** A fault in the user's options or files. The message names the cause and the remedy. {@link Refusal} makes these. */
public final class BadInputException extends IllegalArgumentException implements Message.Part {
    private static final long serialVersionUID = 2L;

    private final Refusal code;
    private final Message message;

    BadInputException(Refusal code, Message message) {
        super(message.toString());
        this.code = code;
        this.message = message;
    }

    /** The same refusal for a front end that spells options in its own way. */
    public BadInputException(BadInputException original, UnaryOperator<String> spelling) {
        super(original.message.render(spelling), original);
        code = original.code;
        message = original.message;
    }

    public Refusal code() {
        return code;
    }

    @Override
    public Message message() {
        return message;
    }
}
