package org.tesseral.spark.sql;

import static org.apache.spark.sql.functions.col;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.tesseral.input.points.PointColumns;
import org.tesseral.input.tables.TableOptions;
import org.tesseral.input.tables.columns.CellSample;
import org.tesseral.input.tables.columns.Header;
import org.tesseral.input.tables.columns.Rows;
import org.tesseral.input.tables.columns.StatedUnits;
import org.tesseral.options.Options;

/** Presents a Spark table of positions to the code that finds the columns of a file of points. */
final class ViewColumns {
    private ViewColumns() {}

    /** The names, with the user's choices and with the units in the columns' metadata. */
    static Header header(String name, StructType schema, Options options) {
        Header chosen =
                TableOptions.format(options).columns().header(name, List.of(schema.fieldNames()), PointColumns.LAYOUT);
        return StatedUnits.fromMetadata(name, chosen, StatedUnits.inSparkSchema(schema.json()), PointColumns.LAYOUT);
    }

    /** Each column that is looked into costs one small query. A stream cannot be looked into. */
    static CellSample sample(Dataset<Row> positions) {
        String[] numbered = IntStream.range(0, positions.columns().length)
                .mapToObj(i -> "c" + i)
                .toArray(String[]::new);
        Map<Integer, List<String>> known = new HashMap<>();
        return column -> positions.isStreaming()
                ? List.of()
                : known.computeIfAbsent(
                        column,
                        key -> positions
                                .toDF(numbered)
                                .select(col(numbered[column]).cast("string"))
                                .limit(CellSample.MOST_ROWS)
                                .distinct()
                                .takeAsList(CellSample.MOST_VALUES)
                                .stream()
                                .map(row ->
                                        row.isNullAt(0) ? "" : row.getString(0).strip())
                                .filter(cell -> !Rows.MISSING_WORDS.contains(cell))
                                .toList());
    }
}
