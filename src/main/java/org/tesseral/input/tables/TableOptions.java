package org.tesseral.input.tables;

import java.nio.charset.Charset;
import org.tesseral.input.tables.columns.ColumnChoices;
import org.tesseral.io.TextFile;
import org.tesseral.options.Option;
import org.tesseral.options.OptionGroup;
import org.tesseral.options.Options;
import org.tesseral.text.Message;

/** The options about how an input table is read. */
public final class TableOptions {
    public static final Option<Charset> ENCODING = Option.of(
                    "encoding",
                    "NAME",
                    "The code page of a text that is not Unicode. Default: windows-1252.",
                    TextFile::charset)
            .mattersOnly(
                    Message.of("for a text file given as {--input} or {--stations}"),
                    job -> job.has("input", "stations"));

    public static final Option<ColumnChoices> COLUMNS = Option.of(
            "columns",
            "NAME=COLUMN,...",
            "Which column is which, by heading or by number from 1, as in lat=3,lon=2,height=H-ell."
                    + " Default: by the headings.",
            ColumnChoices::parse);

    public static final OptionGroup GROUP = OptionGroup.of("Input tables", COLUMNS, ENCODING);

    private TableOptions() {}

    public static TableFormat format(Options options) {
        return new TableFormat(options.find(ENCODING), options.find(COLUMNS).orElse(ColumnChoices.NONE));
    }
}
