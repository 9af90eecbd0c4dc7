package org.tesseral.cluster;

import org.apache.spark.sql.SparkSession;

/** Runs each argument as a statement of Spark SQL, and calls nothing of Tesseral's. */
public final class SqlDriver {
    private SqlDriver() {}

    public static void main(String[] statements) {
        SparkSession spark = SparkSession.builder().getOrCreate();
        try {
            for (String statement : statements) {
                spark.sql(statement).collectAsList();
            }
        } finally {
            spark.stop();
        }
    }
}
