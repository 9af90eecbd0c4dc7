# Follows the Python of docs/sql.md.
import numpy as np


def same(computed, stored, order):
    pd.testing.assert_frame_equal(
        computed.sort_values(order, ignore_index=True),
        stored.sort_values(order, ignore_index=True),
        check_exact=True,
        check_dtype=False,
    )


def refusal(action):
    try:
        action()
    except Exception as error:
        return str(error)
    return "it was accepted"


assert len(europe) == 457 * 841
same(europe, pd.read_parquet("out/grid").query("34 <= lat <= 72 and -25 <= lon <= 45"), ["lat", "lon"])
summary = pd.read_parquet("out/sweep/summary")
summary["time"] = summary["time"].dt.tz_localize(None)
columns = ["i", "time", "x", "vz", "node_drift", "status"]
same(sweep[columns], summary[columns], "i")

# Normal gravity at 59.91 degrees is 981,911 mGal, and Norway's anomalies are some tens.
measured = gravity.toPandas().set_index("name")["gravity"]
assert abs(measured["Oslo"] - 981_911) < 50 and np.isnan(measured["unsurveyed"]), measured
assert gravity.schema["gravity"].metadata["unit"] == "mGal"
assert "scalar" not in str(gravity.schema["gravity"].metadata["notes"])

assert tesseral(job="grid", step=30, model=None).count() == 7 * 12
angles = np.linspace(0, 90, 8)
for given in (angles.tolist(), list(angles), tuple(angles)):
    assert (
        tesseral(job="orbits", table="summary", a="7000km", i=given, duration=60).toPandas()["i"].tolist()
        == angles.tolist()
    )
assert "option `i`" in refusal(lambda: tesseral(job="orbits", a="7000km", i=angles))

assert "CREATE TEMPORARY VIEW" in refusal(
    lambda: spark.sql("CREATE TABLE kept USING tesseral OPTIONS (job 'grid')") and spark.table("kept").count()
)
spark.sql("DROP TABLE IF EXISTS kept")
spark.sql("CREATE TEMPORARY VIEW coarse USING tesseral OPTIONS (job 'grid', step '30')")
spark.sql("CREATE TABLE kept USING parquet AS SELECT * FROM coarse")
assert spark.table("kept").count() == 7 * 12
print("checked")
