package org.tesseral.options.cases;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.tesseral.ReferenceData;

/**
 * A use of one option, which the commands and the library must agree on.
 *
 * @param jobs the names of the jobs that it is tried with
 * @param beside other options that it needs; an empty value takes away one of the job's usual options
 * @param matters whether the result must differ from that without the option
 */
public record OptionCase(
        List<String> jobs, String name, Supplier<Object> value, Map<String, Supplier<Object>> beside, boolean matters) {
    /** The jobs are separated by spaces. A value may be a supplier, as for reference data that may be missing. */
    public static OptionCase of(String jobs, String name, Object value) {
        return new OptionCase(List.of(jobs.split(" ")), name, lazy(value), Map.of(), true);
    }

    /** A file of the reference data; without it the case is skipped. */
    public static Supplier<Object> reference(String path) {
        return () -> ReferenceData.path(path);
    }

    public OptionCase with(String other, Object otherValue) {
        Map<String, Supplier<Object>> more = new LinkedHashMap<>(beside);
        more.put(other, lazy(otherValue));
        return new OptionCase(jobs, name, value, more, matters);
    }

    /** For an option that changes no value and no note. */
    public OptionCase withoutEffect() {
        return new OptionCase(jobs, name, value, beside, false);
    }

    private static Supplier<Object> lazy(Object value) {
        return value instanceof Supplier<?> supplier ? supplier::get : () -> value;
    }
}
