package org.tesseral;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;

/** Reads results with DuckDB, which shares no code with the writer. */
public final class Duck {
    private Duck() {}

    /** The parts in a directory, as they stand after FROM. */
    public static String table(Path directory) {
        return "'" + directory.toString().replace("'", "''") + "/*.parquet'";
    }

    public static List<List<Object>> rows(String sql) {
        try (Connection connection = DriverManager.getConnection("jdbc:duckdb:");
                Statement statement = connection.createStatement()) {
            statement.execute("SET autoinstall_known_extensions = false");
            List<List<Object>> rows = new ArrayList<>();
            if (statement.execute(sql)) {
                ResultSet found = statement.getResultSet();
                while (found.next()) {
                    List<Object> row = new ArrayList<>();
                    for (int i = 1; i <= found.getMetaData().getColumnCount(); i++) {
                        row.add(found.getObject(i));
                    }
                    rows.add(row);
                }
            }
            return rows;
        } catch (SQLException e) {
            throw new AssertionError(sql, e);
        }
    }

    /** Every row of a table, in stored order. Lists of doubles are equal only if their bits are. */
    public static List<List<Object>> all(Path directory) {
        return rows("SELECT * FROM " + table(directory));
    }

    /** The first value of the first row. */
    public static double number(String sql) {
        return ((Number) rows(sql).get(0).get(0)).doubleValue();
    }
}
