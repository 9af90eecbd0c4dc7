package org.tesseral.input.models.parsing;

import java.time.Instant;
import java.util.Optional;
import org.tesseral.io.Lines;
import org.tesseral.io.Member;
import org.tesseral.text.Messages;

/** A file about to be read, how much of it is wanted for which date, and whether its standard deviations are. */
public record Reading(Member member, DegreeLimit limit, Optional<Instant> epoch, boolean withErrors) {
    public Lines lines() {
        return new Lines(member.name(), member.bytes());
    }

    /** The name for a model that does not state one: the file's, without the usual endings. */
    public String defaultName() {
        return Messages.printable(member.fileName())
                .replaceFirst("(?i)(?<=.)(\\.(gz|bz2|gfc|cof|grv|tab|txt|dat|csv|ascii|bshc))+$", "");
    }
}
