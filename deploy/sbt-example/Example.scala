import org.apache.spark.sql.SparkSession
import org.tesseral.spark.Datasets
import org.tesseral.{Field, Model}

object Example {
  def main(args: Array[String]): Unit = {
    val field = Field.of(Model.bundled(), "height_anomaly")
    println(f"South of India: ${field.at(4.7, 78.8, 0)(0)}%.0f m")

    val spark = SparkSession.builder().master("local[2]").config("spark.ui.enabled", "false").getOrCreate()
    println(s"${Datasets.grid(spark, field, 10).count()} nodes")
    spark.stop()
  }
}
