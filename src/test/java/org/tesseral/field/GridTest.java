package org.tesseral.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tesseral.field.grid.Grid;
import org.tesseral.field.grid.Region;
import org.tesseral.field.grid.Registration;
import org.tesseral.text.BadInputException;

class GridTest {
    @ParameterizedTest
    @CsvSource({
        "1, NODE, 181, 360, 90, -180",
        "1, CELL, 180, 360, 89.5, -179.5",
        "0.7, NODE, 258, 515, 90, -180",
        "0.083333333, NODE, 2161, 4320, 90, -180",
        "0.0833333334, NODE, 2161, 4320, 90, -180"
    })
    void theGlobeHasNoMeridianTwice(
            double step, Registration registration, int rows, int columns, double north, double west) {
        assertThat(Grid.of(null, step, registration, 0))
                .isEqualTo(new Grid(west, north, step, columns, rows, 0, registration));
    }

    @Test
    void coordinatesAreTheNumbersThatPeopleType() {
        Grid grid = Grid.of(new Region(14.1, 24.2, -49, 55), 0.1, Registration.NODE, 0);
        assertThat(grid.latitude(27)).isEqualTo(52.3);
        assertThat(Double.toString(grid.latitude(550))).isEqualTo("0.0");
        assertThat(grid.longitude(grid.columns() - 1)).isEqualTo(24.2);
    }

    @Test
    void longitudesKeepRisingAcrossTheDateLine() {
        Grid grid = Grid.of(new Region(170, -170, 0, 10), 5, Registration.NODE, 0);
        assertThat(grid.longitude(grid.columns() - 1)).isEqualTo(190);
    }

    @ParameterizedTest
    @CsvSource({
        "10, 10, 0, 5, 1, empty",
        "0, 10, 5, 5, 1, empty",
        "0, 10, 9, 5, 1, W/E/S/N",
        "180, -180, 0, 5, 1, empty",
        "0, 10, 0, 91, 1, between -90 and 90",
        "0, 400, 0, 5, 1, 360 apart",
        "0, 1, 0, 1, 2, no whole cell",
        "0, 1, 0, 1, 0, above 0",
        "0, 1, 0, 1, NaN, above 0",
        "0, 360, -90, 90, 1e-9, past the limit"
    })
    void badGridsAreRefused(double west, double east, double south, double north, double step, String cause) {
        assertThatThrownBy(() -> Grid.of(new Region(west, east, south, north), step, Registration.CELL, 0))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }
}
