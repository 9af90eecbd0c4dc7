package org.tesseral.engine;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.tesseral.export.ExportFormat;
import org.tesseral.input.models.ModelProvider;
import org.tesseral.job.Job;
import org.tesseral.job.RunOptions;
import org.tesseral.options.OptionGroup;
import org.tesseral.options.Options;
import org.tesseral.plot.Picture;
import org.tesseral.result.Metadata;
import org.tesseral.store.StoredResult;

/**
 * A kind of job: its options, how it is made from them, and what becomes of its result. {@link JobTypes} lists them.
 *
 * @param name the command's name, which results record
 * @param description one sentence for the help
 * @param examples command lines for the help, without the program's and the command's name
 * @param optionGroups the options that decide the values, the most used first
 * @param heading the summary's lines that describe the job beside its model, each as a label and a text
 * @param outcome the summary's lines about its result
 */
public record JobType(
        String name,
        String description,
        List<String> examples,
        List<OptionGroup> optionGroups,
        Factory factory,
        List<Picture> pictures,
        List<ExportFormat> exports,
        Function<Metadata, List<Map.Entry<String, String>>> heading,
        Function<StoredResult, List<Map.Entry<String, String>>> outcome) {
    /** Checks the options and reads the input. The quick checks come first, since Spark may start if this takes a while. */
    public interface Factory {
        Job<?> prepare(Options options, ModelProvider models) throws IOException;
    }

    public Job<?> prepare(Options options, ModelProvider models) throws IOException {
        return factory.prepare(options, models);
    }

    /** Its own options, and those of the run, which come second in the help. */
    public List<OptionGroup> allOptionGroups() {
        List<OptionGroup> groups = new ArrayList<>(optionGroups());
        groups.add(1, RunOptions.GROUP);
        return groups;
    }

    /** Every option that it takes, with none given. */
    public Options options() {
        return Options.of(allOptionGroups());
    }
}
