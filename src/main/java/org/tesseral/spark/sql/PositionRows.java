package org.tesseral.spark.sql;

import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.tesseral.engine.JobType;
import org.tesseral.engine.JobTypes;
import org.tesseral.field.FieldOptions;
import org.tesseral.field.FieldSpec;
import org.tesseral.field.PointField;
import org.tesseral.field.Quantity;
import org.tesseral.input.models.ModelOptions;
import org.tesseral.input.models.ModelProvider;
import org.tesseral.job.points.PointsJob;
import org.tesseral.model.GravityModel;
import org.tesseral.options.Caller;
import org.tesseral.options.Options;
import org.tesseral.spark.ChunkedBroadcast;
import org.tesseral.table.Column;
import org.tesseral.text.BadInputException;

/** A user's rows of positions, to which a field's quantities are added where the rows are. */
public final class PositionRows {
    private final Dataset<Row> positions;
    private final GravityModel model;
    private final FieldSpec spec;
    private final Options options;
    private final Caller caller;
    private final int[] coordinates;

    /** The options are those of {@code points}. */
    public PositionRows(Dataset<Row> positions, Options options, ModelProvider models, Caller caller) {
        this.positions = positions;
        this.options = options;
        this.caller = caller;
        coordinates = PointRows.coordinatesIn(positions.schema());
        if (PointRows.find(positions.schema(), "height").isPresent() && options.get(FieldOptions.HEIGHT) != 0) {
            throw new BadInputException("the positions have their own heights; leave out --height");
        }
        model = models.model(ModelOptions.request(options).build());
        spec = FieldOptions.spec(options, model);
        for (Quantity quantity : spec.quantities()) {
            if (PointRows.find(positions.schema(), quantity.column()).isPresent()) {
                throw new BadInputException(
                        "the positions already have a column " + quantity.column() + "; drop or rename it");
            }
        }
        TesseralSource.logged(notes());
    }

    static PositionRows ofView(SparkSession spark, String view, JobType type, Options options) {
        if (!type.equals(JobTypes.POINTS) || options.has(PointsJob.INPUT)) {
            throw new BadInputException(
                    "--view gives the job points its positions, in place of --input; leave one of them out");
        }
        return new PositionRows(spark.table(view), options, ModelProvider.FILES, Caller.SQL);
    }

    List<String> notes() {
        return caller.reword(
                Stream.concat(model.notes().stream(), spec.notes().stream()).toList());
    }

    /** The rows with all the quantities. */
    public Dataset<Row> withQuantities() {
        return with(spec);
    }

    ComputedTable asTable() {
        return ComputedTables.ofPlan("tesseral points", schema(spec), columns -> with(spec.keeping(columns::contains)));
    }

    private Dataset<Row> with(FieldSpec wanted) {
        JavaSparkContext spark =
                JavaSparkContext.fromSparkContext(positions.sparkSession().sparkContext());
        ChunkedBroadcast<PointField> field = caller.call(
                () -> ChunkedBroadcast.inPieces(spark, new PointField(model, wanted), ChunkedBroadcast.PIECE_BYTES));
        return positions.mapPartitions(
                new PointRows(
                        field, coordinates, options.get(FieldOptions.HEIGHT), options.get(FieldOptions.PRECISION)),
                Encoders.row(schema(wanted)));
    }

    private StructType schema(FieldSpec wanted) {
        List<Column> columns = wanted.columns(options.get(FieldOptions.PRECISION)).stream()
                .map(column -> Column.optional(column.name(), column.type(), column.unit()))
                .toList();
        return SparkTypes.extended(positions.schema(), columns, notes());
    }
}
