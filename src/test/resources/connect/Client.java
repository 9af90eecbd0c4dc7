import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Prints a grid that a Connect server computes. It has none of Tesseral's classes. */
public class Client {
    public static void main(String[] args) {
        SparkSession spark = SparkSession.builder().remote("sc://127.0.0.1:15002").getOrCreate();
        for (Row row : spark.read()
                .format("tesseral")
                .option("job", "grid")
                .option("step", "10")
                .option("quantities", "geoid,t_rr")
                .load()
                .collectAsList()) {
            System.out.println("row [" + row.mkString(", ") + "]");
        }
        System.exit(0);
    }
}
