package org.tesseral.spark.sql;

import java.util.UUID;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.tesseral.input.tables.PointBlock;
import scala.Tuple2;

/** The last bits of a value depend on the other points of its block, so the command's bits need the command's blocks. */
final class WholeBlocks {
    private WholeBlocks() {}

    /** The same rows in the same order, in partitions that each start a block. This counts them at once. */
    static Dataset<Row> of(Dataset<Row> rows) {
        JavaRDD<Row> parts = rows.javaRDD();
        if (parts.getNumPartitions() <= 1) {
            return rows;
        }
        String index = "row_" + UUID.randomUUID().toString().replace('-', '_');
        return rows.sparkSession()
                .createDataFrame(
                        parts.zipWithIndex().map(WholeBlocks::numbered),
                        rows.schema().add(index, DataTypes.LongType, false))
                .repartitionByRange(parts.getNumPartitions(), functions.expr(index + " div " + PointBlock.ROWS))
                .sortWithinPartitions(index)
                .drop(index);
    }

    private static Row numbered(Tuple2<Row, Long> pair) {
        Row row = pair._1();
        Object[] fields = new Object[row.size() + 1];
        for (int i = 0; i < row.size(); i++) {
            fields[i] = row.get(i);
        }
        fields[row.size()] = pair._2();
        return RowFactory.create(fields);
    }
}
