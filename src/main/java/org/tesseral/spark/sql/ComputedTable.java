package org.tesseral.spark.sql;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.apache.spark.sql.connector.catalog.SupportsRead;
import org.apache.spark.sql.connector.catalog.TableCapability;
import org.apache.spark.sql.connector.read.Scan;
import org.apache.spark.sql.connector.read.ScanBuilder;
import org.apache.spark.sql.connector.read.SupportsPushDownFilters;
import org.apache.spark.sql.connector.read.SupportsPushDownRequiredColumns;
import org.apache.spark.sql.sources.Filter;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;
import org.tesseral.job.Pushdown;

/**
 * A table whose rows are computed for each query.
 *
 * @param notes are found again through the schema for as long as this table holds them
 * @param scan makes the scan for the columns that a query reads and the ranges that its filters leave
 */
record ComputedTable(
        String name,
        StructType declared,
        TableNotes notes,
        BiFunction<StructType, Map<String, Pushdown.Range>, Scan> scan)
        implements SupportsRead {
    /** Spark 4 prefers a method that Spark 3.5 derives from this one. */
    @Override
    @SuppressWarnings("deprecation")
    public StructType schema() {
        return declared;
    }

    @Override
    public Set<TableCapability> capabilities() {
        return Set.of(TableCapability.BATCH_READ);
    }

    @Override
    public ScanBuilder newScanBuilder(CaseInsensitiveStringMap options) {
        return new Query();
    }

    private final class Query implements SupportsPushDownRequiredColumns, SupportsPushDownFilters {
        private final Map<String, Pushdown.Range> ranges = new HashMap<>();
        private final List<Filter> pushed = new ArrayList<>();
        private StructType columns = declared;

        @Override
        public void pruneColumns(StructType required) {
            columns = required;
        }

        @Override
        public Filter[] pushFilters(Filter[] filters) {
            for (Filter filter : filters) {
                for (String column : Set.copyOf(List.of(filter.references()))) {
                    Pushdown.Range range = FilterRanges.range(column, filter);
                    if (!range.equals(Pushdown.Range.ALL)) {
                        ranges.merge(column, range, Pushdown.Range::intersection);
                        pushed.add(filter);
                    }
                }
            }
            return filters;
        }

        @Override
        public Filter[] pushedFilters() {
            return pushed.stream().distinct().toArray(Filter[]::new);
        }

        @Override
        public Scan build() {
            return scan.apply(columns, ranges);
        }
    }
}
