package org.tesseral.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.tesseral.field.Fields.asking;
import static org.tesseral.field.Fields.at;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.tesseral.model.Coefficients;
import org.tesseral.model.Ellipsoid;
import org.tesseral.model.GeoidCorrection;
import org.tesseral.model.GravityModel;
import org.tesseral.model.NormalField;
import org.tesseral.text.BadInputException;

/** The definitions of the quantities and the references, against closed forms and published constants. */
class QuantitiesTest {
    private static final GravityModel EARTH = Fields.randomEarth(30, 4);
    private static final GravityModel MOON = GravityModel.of("moon", 4.9028e12, 1_738_000, EARTH.coefficients());
    private static final GravityModel ASTEROID = GravityModel.of("asteroid", 1.7e10, 265_000, EARTH.coefficients());

    /** The potential and the gravity at equator and pole are those of NIMA TR8350.2 and of Moritz's GRS80 report. */
    @ParameterizedTest
    @CsvSource({"WGS84, 62636851.7146, 9.7803253359, 9.8321849378", "GRS80, 62636860.850, 9.7803267715, 9.8321863685"})
    void aNormalFieldHasItsPublishedPotentialAndGravity(
            Reference reference, double potential, double equator, double pole) {
        NormalField field = reference.normalField().orElseThrow();
        Coefficients coefficients = Coefficients.zeros(20);
        System.arraycopy(field.zonals(4e14 - 1.3e12, 6.4e6), 0, coefficients.cosines(0), 0, 21);
        GravityModel model = GravityModel.of("normal", 4e14 - 1.3e12, 6.4e6, coefficients);
        assertThat(at(model, asking("potential").reference(reference), 90, 0, 0))
                .isCloseTo(potential, within(5e-4));
        assertThat(field.potential()).isCloseTo(potential, within(5e-4));
        assertThat(at(model, asking("gravity_potential").reference(reference), 37, 0, 0))
                .isCloseTo(potential, within(5e-4));
        assertThat(at(EARTH, asking("normal_gravity").reference(reference), 0, 0, 0))
                .isCloseTo(1e5 * equator, within(1e-5));
        assertThat(at(model, asking("gravity").reference(reference), 0, 0, 0)).isCloseTo(1e5 * equator, within(1e-5));
        assertThat(at(model, asking("gravity").reference(reference), 90, 0, 0)).isCloseTo(1e5 * pole, within(1e-5));
        assertThat(at(model, asking("gravity_anomaly").reference(reference), 37, 0, 900))
                .isCloseTo(0, within(1e-9));
    }

    @ParameterizedTest
    @EnumSource
    void thePotentialIsWholeWhateverIsTakenFromT(Reference reference) {
        Ellipsoid surface =
                asking("potential").reference(reference).build(EARTH).surface();
        Geocentric place = Geocentric.of(surface, 41, 500);
        DirectSum whole = DirectSum.of(EARTH, 0, place, 12);
        double across =
                Math.hypot(whole.latitudinal(), whole.longitudinal() / Math.cos(place.latitude())) / place.radius();
        for (int minDegree : new int[] {0, 2, 25}) {
            assertThat(at(EARTH, asking("potential").reference(reference).minDegree(minDegree), 41, 12, 500))
                    .isCloseTo(whole.potential(), within(1e-6));
            assertThat(at(EARTH, asking("gravitation").reference(reference).minDegree(minDegree), 41, 12, 500))
                    .isCloseTo(1e5 * Math.hypot(whole.radial(), across), within(1e-8));
        }
    }

    @Test
    void aMinimumDegreeLeavesTheLowerOnesOutOfTAndOfAnotherBodysGeoid() {
        double latitude = Math.toRadians(41);
        double fromFive = DirectSum.of(EARTH, 5, new Geocentric(EARTH.radius(), latitude), 12)
                .potential();
        assertThat(at(
                        EARTH,
                        asking("disturbing_potential")
                                .surface(Surface.SPHERE)
                                .reference(Reference.NONE)
                                .minDegree(5),
                        41,
                        12,
                        0))
                .isCloseTo(fromFive, within(1e-9));
        // Bruns's formula holds to second order, since this geoid is within a metre of the sphere.
        GravityModel body = GravityModel.of("body", 1.7e10, 265_000, EARTH.coefficients());
        double potential = DirectSum.of(body, 5, new Geocentric(body.radius(), latitude), 12)
                .potential();
        assertThat(at(body, asking("geoid").minDegree(5), 41, 12, 0))
                .isCloseTo(potential * body.radius() * body.radius() / body.gm(), within(1e-4));
    }

    @Test
    void degreeOneStaysInADifferenceOfTwoModelsOfAnotherBody() {
        Coefficients change = Coefficients.zeros(2);
        change.set(1, 0, 1e-4, 0);
        assertThat(at(MOON.withCoefficients(change), asking("disturbing_potential"), 90, 0, 0))
                .isCloseTo(MOON.gm() / MOON.radius() * Math.sqrt(3) * 1e-4, within(1e-9));
    }

    @Test
    void pointMassTakesTwoDegreesAndOblateTheFlatteningToo() {
        Geocentric place = new Geocentric(EARTH.radius(), Math.toRadians(41));
        double fromDegreeTwo = DirectSum.of(EARTH, 2, place, 12).potential();
        double flattening = EARTH.gm()
                / EARTH.radius()
                * EARTH.coefficients().c(2, 0)
                * Math.sqrt(5)
                * (1.5 * Math.pow(Math.sin(place.latitude()), 2) - 0.5);
        Asked spec = asking("disturbing_potential").surface(Surface.SPHERE);
        assertThat(at(EARTH, spec.reference(Reference.POINT_MASS), 41, 12, 0)).isCloseTo(fromDegreeTwo, within(1e-9));
        assertThat(at(EARTH, spec.reference(Reference.OBLATE), 41, 12, 0))
                .isCloseTo(fromDegreeTwo - flattening, within(1e-9));
    }

    @Test
    void anotherBodyGetsNoEarthConstant() {
        FieldSpec spec = asking("all").build(MOON);
        assertThat(spec.surface()).isEqualTo(Ellipsoid.sphere(MOON.radius()));
        assertThat(spec.quantities()).doesNotContain(Quantity.WATER_HEIGHT);
        assertThat(2 * Math.PI / spec.rotationRate() / 86_400).isCloseTo(27.32166, within(1e-5));
        assertThat(asking("all").build(ASTEROID).quantities()).doesNotContain(Quantity.GRAVITY);
        double t = DirectSum.of(MOON, 2, new Geocentric(MOON.radius(), Math.toRadians(10)), 20)
                .potential();
        assertThat(at(MOON, asking("height_anomaly").rotationRate(0.0), 10, 20, 0))
                .isCloseTo(t * MOON.radius() * MOON.radius() / MOON.gm(), within(1e-9));
        GravityModel ball = MOON.truncated(0);
        assertThat(at(ball, asking("gravity").rotationRate(Math.toDegrees(1e-4)), 0, 0, 0))
                .isCloseTo(1e5 * (MOON.gm() / MOON.radius() / MOON.radius() - 1e-8 * MOON.radius()), within(1e-8));
    }

    @Test
    void theGeoidAddsItsCorrectionToTheHeightAnomalyOnTheEllipsoid() {
        double anomaly = at(EARTH, asking("height_anomaly"), 90, 0, 0);
        assertThat(at(EARTH, asking("geoid"), 90, 0, 8000)).isCloseTo(anomaly, within(1e-11));
        assertThat(at(EARTH, asking("geoid").surface(Surface.SPHERE), 90, 0, 0)).isCloseTo(anomaly, within(1e-11));
        assertThat(asking("geoid").build(EARTH).notes())
                .singleElement()
                .asString()
                .contains("leaves out", "--terrain");

        // 2 km of land at the north pole, and as much sea at the south pole.
        Coefficients heights = Coefficients.zeros(1);
        heights.set(1, 0, 2000 / Math.sqrt(3), 0);
        GravityModel withLand = EARTH.withGeoidCorrection(new GeoidCorrection.Terrain(heights));
        double bouguerPlate = 0.11197e-5 * 2000;
        assertThat(at(withLand, asking("geoid"), 90, 0, 0))
                .isCloseTo(anomaly - bouguerPlate * 2000 / 9.83218, within(1e-5));
        assertThat(at(withLand, asking("geoid"), -90, 0, 0)).isEqualTo(at(EARTH, asking("geoid"), -90, 0, 0));
        assertThat(asking("geoid").build(withLand).notes()).isEmpty();
    }

    /** A layer of water h P̄ₙₘ gives C̄ₙₘ = 3 ρ_water (1 + kₙ) h/(ρ_Earth a (2n + 1)). */
    @ParameterizedTest
    @CsvSource({"1, 0.027", "2, -0.303", "11, -0.0665", "400, -0.0035"})
    void waterHeightRecoversALayerFromTheChangeInTheField(int degree, double love) {
        Coefficients change = Coefficients.zeros(degree);
        double polarHeight = 0.25;
        change.set(
                degree,
                0,
                3 * 1000 * (1 + love) * polarHeight / (5495 * EARTH.radius() * Math.pow(2 * degree + 1, 1.5)),
                0);
        GravityModel difference = EARTH.withCoefficients(change);
        assertThat(at(difference, asking("water_height"), 90, 0, 100)).isCloseTo(polarHeight, within(2e-5));
        assertThat(asking("all").build(difference).quantities()).doesNotContain(Quantity.GRAVITY, Quantity.GRAVITATION);
    }

    @Test
    void whatCannotBeComputedIsRefusedWithARemedy() {
        assertThatThrownBy(() -> asking("geiod"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("Did you mean geoid?");
        refused(asking("standard").reference(Reference.WGS84), MOON, "point-mass");
        refused(asking("standard").surface(Surface.ELLIPSOID), MOON, "--surface sphere");
        refused(asking("standard").surface(Surface.ELLIPSOID).radius(7e6), EARTH, "--surface sphere");
        refused(asking("gravity"), ASTEROID, "--rotation-rate");
        refused(asking("gravity").rotationRate(2.66e-6), MOON, "2.66E-6rad");
        refused(asking("gravity").rotationRate(1e-4), EARTH, "fixes the rate");
        refused(asking("geoid").reference(Reference.NONE), EARTH, "other than none");
        refused(asking("standard").minDegree(31), EARTH, "0 to 30");
        assertThatThrownBy(() -> at(EARTH, asking("geoid"), 90.1, 0, 0))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("latitude 90.1");
        assertThatThrownBy(() -> at(EARTH, asking("geoid"), 0, Double.NaN, 0))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("longitude");
        assertThatThrownBy(() -> at(EARTH, asking("geoid"), 0, 0, -6.4e6))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("too far inside");
    }

    private static void refused(Asked spec, GravityModel model, String remedy) {
        assertThatThrownBy(() -> spec.build(model))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(remedy);
    }
}
