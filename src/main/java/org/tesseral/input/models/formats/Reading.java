package org.tesseral.input.models.formats;

import org.tesseral.io.Lines;
import org.tesseral.io.Member;
import org.tesseral.text.Messages;

/** An open file that a format's reader is about to read, and what is wanted of it. */
record Reading(Member member, ReadSettings settings) {
    Lines lines() {
        return new Lines(member.name(), member.bytes());
    }

    /** The name for a model that does not state one: the file's, without the usual endings. */
    String defaultName() {
        return Messages.printable(member.fileName())
                .replaceFirst("(?i)(?<=.)(\\.(gz|bz2|gfc|cof|grv|tab|txt|dat|csv|ascii|bshc))+$", "");
    }
}
