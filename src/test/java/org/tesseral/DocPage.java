package org.tesseral;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The examples of the manual, so that tests run the very text that users copy. */
public final class DocPage {
    private DocPage() {}

    /** The fenced blocks in one language, from the first line that starts with {@code heading} to the next section. */
    public static List<String> blocks(String page, String heading, String language) throws IOException {
        String text = "\n" + Files.readString(Path.of("docs", page));
        String section = text.substring(text.indexOf("\n" + heading) + 1).split("\n## ", -1)[0];
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(section)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
