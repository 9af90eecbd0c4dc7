package org.tesseral.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tesseral.ReferenceData;

class FileKindTest {
    @ParameterizedTest
    @CsvSource({
        "terrain/Rome-30m-DEM.tif, GEOTIFF",
        "terrain/Iceland.nc, NETCDF",
        "terrain/etopo60.cdf, NETCDF",
        "terrain/N43E007.hgt.zip, SRTM_TILE",
        "terrain/SRTMGL3_40.09_-105.56_40.209999999999994_-105.44.asc, ASCII_GRID",
        "models/grace/TN-13_GEOC_CSR_RL0602.txt, DEGREE_ONE_NOTE",
        "models/grace/TN-14_C30_C20_GSFC_SLR.txt, ZONAL_NOTE",
        "models/grace/GSM-2_2002095-2002120_GRAC_UTCSR_BB01_0600.gz, MODEL",
        "models/icgem/GGM05C.gfc.zip, MODEL",
        "models/nga/egm96_to360.ascii.gz, MODEL",
        "models/pds/gmm3_120_sha.tab, MODEL",
        "models/gmat/JGM3.cof, MODEL",
        "orbits/catalogue_satellite-js_tle.txt, TWO_LINE_ELEMENTS",
        "orbits/stations.xml, CCSDS_MESSAGE",
        "orbits/ccsds/OPMExample1.txt, CCSDS_MESSAGE",
        "reference/precise-orbits/mcc14000.sp3, PRECISE_ORBIT",
        "reference/space-weather/SW-All.csv.gz, SPACE_WEATHER",
        "reference/eop/finals.all.iau2000.txt, EARTH_ORIENTATION",
        "reference/basins.geojson, GEOJSON",
        "reference/icgem/EGM96PolandGeoid.gdf,",
        "reference/icgem/point20001_GGM.dat.gz,",
        "reference/levelling/gps_levelling_data.txt,",
        "orbits/stations.csv,"
    })
    void publishedFilesAreKnownAndTablesAreLeftAlone(String file, @Nullable FileKind kind) {
        assertThat(FileKind.of(FileSource.of(ReferenceData.path(file).toString())))
                .isEqualTo(Optional.ofNullable(kind));
    }
}
