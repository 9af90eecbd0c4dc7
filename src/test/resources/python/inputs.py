# Follows the session of docs/sql.md.
import numpy as np
import pandas as pd


def points(path):
    return spark.read.format("tesseral").options(job="points", input=path, quantities="gravity").load().toPandas()


table = pd.DataFrame(
    {"lat": [52.5, -16.25, 0], "lon": [13.25, 68.125, 200], "height": [144.0, 1685, 0], "id": [7, 9, 11]}
)
table.to_csv("clean.csv", index=False)
clean = points("clean.csv")


def check(path):
    pd.testing.assert_frame_equal(points(path)[clean.columns], clean, check_exact=True, check_dtype=False)


table.to_csv("indexed.csv")
check("indexed.csv")
np.savetxt("saved.txt", table, header=" ".join(table))
check("saved.txt")
for number, (frame, options) in enumerate(
    [
        (table.set_index("id"), {}),
        (table.set_index(["lat", "lon"]), {"compression": "lz4"}),
        (
            table.astype({"lat": "Float32", "lon": "category", "height": "UInt16", "id": "uint32"}),
            {"data_page_version": "2.0"},
        ),
        (table.assign(part=["a", "a", "b"]).set_index("id"), {"partition_cols": ["part"], "index": True}),
    ]
):
    frame.to_parquet(f"{number}.parquet", **options)
    check(f"{number}.parquet")

table.astype("float16").to_parquet("half.parquet")
try:
    check("half.parquet")
except Exception as error:
    assert spark.version < "4" and "newer than this Spark" in str(error), error
print("checked")
