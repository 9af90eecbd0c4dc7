package org.tesseral.result;

import java.util.List;

/**
 * The names in a stored result that its writers and readers share. Users' programs rely on them, so they never change.
 * A name that only one class needs is declared in that class.
 */
public final class StoredNames {
    // The tables of an orbits result. Every other result has only the table TableSchema.MAIN.
    public static final String SUMMARY = "summary";
    public static final String STATES = "states";
    public static final String PASSES = "passes";

    // The columns that give a place and a time, in any table.
    public static final String LAT = "lat";
    public static final String LON = "lon";
    public static final String HEIGHT = "height";
    public static final String TIME = "time";

    // The columns of an orbits result.
    public static final String ORBIT_ID = "orbit_id";
    public static final String NAME = "name";
    public static final String STATUS = "status";
    public static final String MESSAGE = "message";
    public static final String EPOCH = "epoch";
    public static final String ELAPSED = "elapsed";
    public static final List<String> STATE = List.of("x", "y", "z", "vx", "vy", "vz");
    public static final String STATION_ID = "station_id";
    public static final String STATION = "station";
    public static final String RISE_TIME = "rise_time";
    public static final String SET_TIME = "set_time";

    // Values of the column STATUS.
    public static final String COMPLETED = "completed";
    public static final String IMPACTED = "impacted";
    public static final String INVALID = "invalid";

    private StoredNames() {}
}
