"""Has GDAL write one terrain in many random ways, and says what GDAL and PROJ read back from each.

Usage: rasters.py DIRECTORY SEED COUNT. Each case gets a folder, and an entry in cases.json.
"""

import json
import os
import random
import sys
import zipfile

import numpy as np
from osgeo import gdal, osr

gdal.UseExceptions()
gdal.PushErrorHandler("CPLQuietErrorHandler")
ROWS, COLUMNS, STEP = 19, 37, 0.125
TYPES = {"Byte": 250, "Int16": 30000, "UInt16": 60000, "Int32": 1e6, "UInt32": 1e6, "Float32": 0, "Float64": 0}
HEIGHTS = ["EPSG:4326"] * 4 + [
    "EPSG:" + code
    for code in (
        "4258 4269 4283 4490 9518 4326+5773 4269+5703 4326+5714 4326+8050 4269+6360 4269+8228 4326+5754 4326+5715 "
        "4326+5831 4326+8051 4269+6358"
    ).split()
]
OTHER_DATUMS = ["EPSG:4214", "EPSG:4618", "EPSG:4121", "+proj=longlat +ellps=intl"]
REFUSED = {
    "EPSG:4979": "above the ellipsoid",
    "EPSG:6319": "above the ellipsoid",
    "EPSG:7912": "above the ellipsoid",
    "IAU_2015:49900": "another body",
    "IAU_2015:30100": "another body",
    "EPSG:32632": "is projected",
    "EPSG:2263+6360": "is projected",
    "EPSG:4807": "from Greenwich",
    "EPSG:4806": "from Greenwich",
}
UNITS = {
    "m": 1,
    "metre": 1,
    "meters": 1,
    "ft": 0.3048,
    "foot": 0.3048,
    "US survey foot": 1200 / 3937,
    "cm": 0.01,
    "British foot (1936)": 0.3048007491,
}


def terrain(rng, case):
    """The terrain as a data set in memory. Its numbers are random choices too."""
    kind = case["type"] = rng.choice(list(TYPES))
    rows, columns = np.mgrid[:ROWS, :COLUMNS]
    values = 0.5 + 0.45 * np.sin(0.37 * rows * rows + 1.3 * columns)
    scale = case["scale"] = rng.choice([1, 1, 0.1, 0.25, -0.5])
    values = np.rint(values * min(TYPES[kind], 4000)) if TYPES[kind] else 4000 * values - 900
    gaps = (rows + 3 * columns) % 41 == 0
    gaps[:16, :16] |= rng.random() < 0.3
    source = gdal.GetDriverByName("MEM").Create("", COLUMNS, ROWS, 1, gdal.GetDataTypeByName(kind))
    band = source.GetRasterBand(1)
    case["gaps"] = rng.choice(["none", "no-data", "no-data", "sidecar", "mask", "external mask", "mask and no-data"])
    case["marker"] = rng.choice(
        [0, 255 if kind == "Byte" else 8888]
        + [-999, -32768] * (kind[0] in "IF")
        + [float("nan"), -999.9] * (kind[0] == "F")
    )
    values[gaps] = 0 if case["gaps"] in ("none", "mask", "external mask") else case["marker"]
    band.WriteArray(values)
    if "no-data" in case["gaps"]:
        band.SetNoDataValue(float(np.float32(case["marker"])) if kind == "Float32" else case["marker"])
    if "mask" in case["gaps"]:
        source.CreateMaskBand(gdal.GMF_PER_DATASET)
        band.GetMaskBand().WriteArray(255 * ~(gaps | (columns == 30)))
    band.SetScale(scale)
    band.SetOffset(case.setdefault("offset", rng.choice([0, 0, -120, 33.5])))
    if case.setdefault("unit", rng.choice([""] * 12 + list(UNITS))):
        band.SetUnitType(case["unit"])
    west, north = rng.choice([(7, 46), (178, -10), (-71.5, 0.5), (250, 60)])
    if case.setdefault("south-up", case["format"] in ("GTiff", "COG") and rng.random() < 0.15):
        source.SetGeoTransform((west, STEP, 0, north - ROWS * STEP, 0, STEP))
    else:
        source.SetGeoTransform((west, STEP, 0, north, 0, -STEP))
    source.SetMetadataItem("AREA_OR_POINT", case.setdefault("registration", rng.choice(["Area", "Point"])))
    system = osr.SpatialReference()
    system.SetFromUserInput(case.setdefault("system", rng.choice(HEIGHTS * 2 + OTHER_DATUMS + list(REFUSED))))
    source.SetSpatialRef(system)
    return source


def creation_options(rng, case):
    if case["format"] == "netCDF":
        form = rng.choice(["NC", "NC2", "NC4", "NC4C"] if case["type"][0] != "U" else ["NC4"])
        return ["FORMAT=" + form, "WRITE_BOTTOMUP=" + rng.choice(["YES", "NO"])] + (
            ["COMPRESS=DEFLATE"] if "4" in form and rng.random() < 0.6 else []
        )
    if case["format"] == "AAIGrid":
        return rng.choice([[], ["SIGNIFICANT_DIGITS=9"]])
    compression = rng.choice(
        ["NONE", "LZW", "DEFLATE", "DEFLATE", "ZSTD", "LZMA"] + ["PACKBITS"] * (case["format"] != "COG")
    )
    options = [
        "COMPRESS=" + compression,
        "BIGTIFF=" + rng.choice(["YES", "NO"]),
        "SPARSE_OK=" + rng.choice(["YES", "NO"]),
    ]
    if case["format"] == "GTiff":
        order = rng.choice(["LITTLE", "BIG"])
        options += ["ENDIANNESS=" + order, "PROFILE=" + rng.choice(["GDALGeoTIFF"] * 4 + ["GeoTIFF", "BASELINE"])]
        options += rng.choice([[], ["BLOCKYSIZE=5"], ["TILED=YES", "BLOCKXSIZE=16", "BLOCKYSIZE=16"]])
        if compression in ("LZW", "DEFLATE", "ZSTD"):
            # Some versions of libtiff write predictor 3 wrongly in the machine's other byte order.
            options.append(
                "PREDICTOR="
                + rng.choice(
                    "13" if case["type"][0] == "F" and order == "LITTLE" else "1" if case["type"][0] == "F" else "12"
                )
            )
    return options


def read_back(path, case):
    """The heights in metres, upward, as GDAL reads the numbers and PROJ the vertical axis."""
    data = gdal.Open(path)
    band, system = data.GetRasterBand(1), data.GetSpatialRef()
    axis = {}
    for part in json.loads(system.ExportToPROJJSON()).get("components", [])[1:] if system else []:
        axis = part["coordinate_system"]["axis"][0]
    unit = axis.get("unit", "metre")
    metres = UNITS[band.GetUnitType()] if band.GetUnitType() else 1 if unit == "metre" else unit["conversion_factor"]
    heights = band.ReadAsArray().astype(float)
    gaps = (band.GetMaskBand().ReadAsArray() == 0) | np.isnan(heights)
    # Where a file has a mask as well, GDAL's programs respect both.
    if band.GetNoDataValue() is not None:
        gaps |= heights.astype(np.float32) == np.float32(band.GetNoDataValue())
    heights = (heights * (band.GetScale() or 1) + (band.GetOffset() or 0)) * metres
    heights *= -1 if axis.get("direction") == "down" else 1
    case["transform"] = data.GetGeoTransform()
    case["heights"] = np.where(gaps, None, heights).tolist()
    case["two units"] = bool(axis) and bool(case["unit"])
    # Not every format can hold every system.
    case["refusal"] = REFUSED.get(case["system"], "") if system else ""
    case["other datum"] = bool(system) and case["system"] in OTHER_DATUMS
    if case["format"] == "netCDF" and os.path.exists(path + ".msk"):
        case["refusal"] = case["refusal"] or "mask"


def write(folder, rng):
    case = {"format": rng.choice(["GTiff"] * 4 + ["COG", "netCDF", "netCDF", "AAIGrid"])}
    source = terrain(rng, case)
    name = "dem." + {"netCDF": "nc", "AAIGrid": "asc"}.get(case["format"], "tif")
    path = case["path"] = os.path.join(folder, name)
    case["options"] = creation_options(rng, case)
    gdal.SetConfigOption("GDAL_TIFF_INTERNAL_MASK", "NO" if case["gaps"] == "external mask" else "YES")
    gdal.GetDriverByName(case["format"]).CreateCopy(path, source, 0, case["options"])
    if case["gaps"] == "sidecar" and case["format"] in ("GTiff", "COG"):
        # A GeoTIFF that is opened for reading keeps its changes in the .aux.xml.
        data = gdal.Open(path)
        data.GetRasterBand(1).SetNoDataValue(case["marker"])
        data = None
    elif case["gaps"] == "sidecar":
        case["gaps"] = "undeclared"
    read_back(path, case)
    if case["gaps"] == "undeclared" and case["marker"] == -32768:
        # This usual marker is no data even where the file does not say so.
        raw = gdal.Open(path).ReadAsArray()
        case["heights"] = np.where(raw == -32768, None, np.array(case["heights"], dtype=object)).tolist()
    if rng.random() < 0.2:
        names = sorted(os.listdir(folder), reverse=rng.random() < 0.5)
        with zipfile.ZipFile(os.path.join(folder, "all.zip"), "w") as archive:
            for each in names:
                archive.write(os.path.join(folder, each), "data/" + each)
                os.remove(os.path.join(folder, each))
        case["path"] = os.path.join(folder, "all.zip") + rng.choice(["", "#data/" + name])
    elif rng.random() < 0.2:
        case["path"] = folder
    case["marker"] = str(case["marker"])
    return case


def main(directory, seed, count):
    cases = []
    for index in range(int(count)):
        folder = os.path.join(directory, str(index))
        os.mkdir(folder)
        cases.append(write(folder, random.Random(f"{seed}/{index}")))
    with open(os.path.join(directory, "cases.json"), "w") as out:
        json.dump(cases, out)


main(*sys.argv[1:])
