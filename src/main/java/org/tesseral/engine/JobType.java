package org.tesseral.engine;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.tesseral.export.ExportFormat;
import org.tesseral.input.models.ModelProvider;
import org.tesseral.job.Job;
import org.tesseral.job.RunOptions;
import org.tesseral.options.OptionGroup;
import org.tesseral.options.Options;
import org.tesseral.plot.Picture;
import org.tesseral.result.Metadata;
import org.tesseral.store.StoredResult;

/** A kind of job: its options, how it is made from them, and what becomes of its result. {@link JobTypes} lists them. */
public interface JobType {
    /** The command's name, which results record. */
    String name();

    /** One sentence for the help. */
    String description();

    /** Command lines for the help, without the program's and the command's name. */
    List<String> examples();

    /** The options that decide the values, the most used first. */
    List<OptionGroup> optionGroups();

    /** Checks the options and reads the input. The quick checks come first: Spark starts if this takes a while. */
    Job<?> prepare(Options options, ModelProvider models) throws IOException;

    List<Picture> pictures();

    List<ExportFormat> exports();

    /** What describes the job beside its model, as texts by their labels, in order. */
    default List<Map.Entry<String, String>> heading(Metadata metadata) {
        return List.of();
    }

    /** The same about what came of it. */
    default List<Map.Entry<String, String>> outcome(StoredResult result) {
        return List.of();
    }

    /** Those, and the options of the run, which come second in the help. */
    default List<OptionGroup> allOptionGroups() {
        List<OptionGroup> groups = new ArrayList<>(optionGroups());
        groups.add(1, RunOptions.GROUP);
        return groups;
    }

    /** Every option that it takes, with none given. */
    default Options options() {
        return Options.of(allOptionGroups());
    }
}
