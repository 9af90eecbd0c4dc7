package org.tesseral.input.tables;

import java.nio.charset.Charset;
import org.tesseral.io.TextFile;
import org.tesseral.options.Option;
import org.tesseral.options.OptionGroup;

/** The options about how an input table is read. */
public final class TableOptions {
    public static final Option<Charset> ENCODING = Option.of(
            "encoding",
            "NAME",
            "The code page of a text that is not Unicode. Default: windows-1252.",
            TextFile::charset);

    public static final OptionGroup GROUP = OptionGroup.of("Input tables", ENCODING);

    private TableOptions() {}
}
