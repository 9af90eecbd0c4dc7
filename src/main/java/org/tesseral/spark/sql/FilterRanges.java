package org.tesseral.spark.sql;

import java.util.Arrays;
import org.apache.spark.sql.sources.And;
import org.apache.spark.sql.sources.EqualNullSafe;
import org.apache.spark.sql.sources.EqualTo;
import org.apache.spark.sql.sources.Filter;
import org.apache.spark.sql.sources.GreaterThan;
import org.apache.spark.sql.sources.GreaterThanOrEqual;
import org.apache.spark.sql.sources.In;
import org.apache.spark.sql.sources.LessThan;
import org.apache.spark.sql.sources.LessThanOrEqual;
import org.apache.spark.sql.sources.Or;
import org.jspecify.annotations.Nullable;
import org.tesseral.job.Pushdown;

/** The range of a column that a query's filters leave. It may be too wide, since Spark applies them to the rows too. */
final class FilterRanges {
    private FilterRanges() {}

    static Pushdown.Range range(String column, Filter filter) {
        if (filter instanceof And both) {
            return range(column, both.left()).intersection(range(column, both.right()));
        }
        if (filter instanceof Or either) {
            return range(column, either.left()).hull(range(column, either.right()));
        }
        return Arrays.equals(filter.references(), new String[] {column}) ? comparison(filter) : Pushdown.Range.ALL;
    }

    private static Pushdown.Range comparison(Filter filter) {
        if (filter instanceof EqualTo equal) {
            return point(equal.value());
        }
        if (filter instanceof EqualNullSafe equal) {
            return point(equal.value());
        }
        if (filter instanceof In among) {
            return Arrays.stream(among.values())
                    .map(FilterRanges::point)
                    .reduce(Pushdown.Range::hull)
                    .orElse(Pushdown.Range.ALL);
        }
        if (filter instanceof GreaterThan above) {
            return from(above.value());
        }
        if (filter instanceof GreaterThanOrEqual above) {
            return from(above.value());
        }
        if (filter instanceof LessThan below) {
            return upTo(below.value());
        }
        return filter instanceof LessThanOrEqual below ? upTo(below.value()) : Pushdown.Range.ALL;
    }

    private static Pushdown.Range from(@Nullable Object value) {
        return new Pushdown.Range(point(value).least(), Double.POSITIVE_INFINITY);
    }

    private static Pushdown.Range upTo(@Nullable Object value) {
        return new Pushdown.Range(Double.NEGATIVE_INFINITY, point(value).greatest());
    }

    private static Pushdown.Range point(@Nullable Object value) {
        return value instanceof Number number && !Double.isNaN(number.doubleValue())
                ? new Pushdown.Range(number.doubleValue(), number.doubleValue())
                : Pushdown.Range.ALL;
    }
}
