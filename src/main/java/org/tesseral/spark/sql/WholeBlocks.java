package org.tesseral.spark.sql;

import java.util.List;
import java.util.UUID;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.tesseral.job.points.PointSample;
import org.tesseral.job.points.PointSchedule;
import scala.Tuple2;

/**
 * Regroups rows of positions into the blocks that the command would evaluate together. A value's rounding depends on the
 * other points of its block, so only then are the results bitwise identical.
 */
final class WholeBlocks {
    private final Dataset<Row> rows;
    private final JavaPairRDD<Row, Long> numbered;

    /** This counts all but the last partition at once. */
    WholeBlocks(Dataset<Row> rows) {
        this.rows = rows;
        numbered = rows.javaRDD().zipWithIndex();
    }

    /** The rows that {@link PointSample} would keep of so many. */
    List<Row> sample(long count) {
        long stride = PointSample.stride(count);
        return numbered.filter(pair -> pair._2() % stride == 0).keys().collect();
    }

    /** The same rows in the same order, in partitions that each start a call, and that read alike each time. */
    Dataset<Row> cut(PointSchedule schedule, long count) {
        if (numbered.getNumPartitions() <= 1 && !schedule.interpolates()) {
            return rows;
        }
        String index = "row_" + UUID.randomUUID().toString().replace('-', '_');
        long calls = (count + schedule.rowsPerCall() - 1) / schedule.rowsPerCall();
        return rows.sparkSession()
                .createDataFrame(
                        numbered.map(WholeBlocks::withNumber), rows.schema().add(index, DataTypes.LongType, false))
                .repartitionByRange(
                        schedule.interpolates() ? (int) calls : numbered.getNumPartitions(),
                        functions.expr(index + " div " + schedule.rowsPerCall()))
                .sortWithinPartitions(index)
                .drop(index);
    }

    private static Row withNumber(Tuple2<Row, Long> pair) {
        Row row = pair._1();
        Object[] fields = new Object[row.size() + 1];
        for (int i = 0; i < row.size(); i++) {
            fields[i] = row.get(i);
        }
        fields[row.size()] = pair._2();
        return RowFactory.create(fields);
    }
}
