package org.tesseral.input.orbits.ccsds;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The keywords of CCSDS orbit and conjunction messages (502.0-B and 508.0-B) that are read, or that change no value. */
final class Keywords {
    static final List<String> STATE = List.of("X", "Y", "Z", "X_DOT", "Y_DOT", "Z_DOT");

    /** The lower triangle of a covariance, row by row. */
    static final List<String> COVARIANCE = lowerTriangle();

    private static final Set<String> READ = words("""
            OBJECT_NAME OBJECT_ID NORAD_CAT_ID CENTER_NAME REF_FRAME REF_FRAME_EPOCH TIME_SYSTEM EPOCH
            X Y Z X_DOT Y_DOT Z_DOT MASS SOLAR_RAD_AREA SOLAR_RAD_COEFF DRAG_AREA DRAG_COEFF COV_REF_FRAME
            MEAN_ELEMENT_THEORY EPHEMERIS_TYPE MEAN_MOTION ECCENTRICITY INCLINATION RA_OF_ASC_NODE ARG_OF_PERICENTER
            MEAN_ANOMALY BSTAR BTERM AGOM USEABLE_START_TIME USEABLE_STOP_TIME
            TCA OBJECT OBJECT_DESIGNATOR CATALOG_NAME ORBIT_CENTER AREA_DRG AREA_SRP CD_AREA_OVER_MASS CR_AREA_OVER_MASS
            THRUST_ACCELERATION COV_CONFIDENCE MAN_EPOCH_IGNITION MAN_DV_1 MAN_DV_2 MAN_DV_3
            """);

    /** These describe the message or the object, repeat the state in other terms, or tell how it was determined. */
    private static final Set<String> HARMLESS = words("""
            COMMENT CLASSIFICATION CREATION_DATE ORIGINATOR MESSAGE_ID MESSAGE_FOR
            SEMI_MAJOR_AXIS TRUE_ANOMALY GM X_DDOT Y_DDOT Z_DDOT MAN_REF_FRAME MAN_DURATION MAN_DELTA_MASS
            CLASSIFICATION_TYPE ELEMENT_SET_NO REV_AT_EPOCH MEAN_MOTION_DOT MEAN_MOTION_DDOT
            START_TIME STOP_TIME INTERPOLATION INTERPOLATION_DEGREE
            SEMIMAJOR_AXIS PERIOD APOAPSIS PERIAPSIS OBJECT_TYPE COUNTRY_CODE LAUNCH_DATE SITE DECAY_DATE DECAYED FILE GP_ID
            TLE_LINE0 TLE_LINE1 TLE_LINE2 RMS DATA_SOURCE
            CONJUNCTION_ID MISS_DISTANCE MAHALANOBIS_DISTANCE APPROACH_ANGLE INTERNATIONAL_DESIGNATOR EPHEMERIS_NAME
            ODM_MSG_LINK ADM_MSG_LINK COVARIANCE_METHOD COVARIANCE_SOURCE COV_CONFIDENCE_METHOD MANEUVERABLE
            GRAVITY_MODEL ATMOSPHERIC_MODEL N_BODY_PERTURBATIONS SOLAR_RAD_PRESSURE EARTH_TIDES INTRACK_THRUST
            RECOMMENDED_OD_SPAN ACTUAL_OD_SPAN RESIDUALS_ACCEPTED WEIGHTED_RMS OD_EPOCH REFLECTANCE HBR SEDR
            APOAPSIS_ALTITUDE PERIAPSIS_ALTITUDE ALT_COV_TYPE ALT_COV_REF_FRAME
            """);

    /** Whole families of either kind. Of a covariance, the rows beyond the sixth are not about the state. */
    private static final Pattern FAMILIES = Pattern.compile("CCSDS_\\w{3}_VERS|USER_DEFINED.*"
            + "|C([XYZ](_DOT)?|[RTN](DOT)?|DRG|SRP|THR)_([XYZ](_DOT)?|[RTN](DOT)?|DRG|SRP|THR)"
            + "|(RELATIVE|COLLISION|SEFI|OPERATOR|OBS|TRACKS|TIME_LASTOB|OEB|VM|AREA_ALONG|DCP|(NEXT|PREVIOUS)_MESSAGE)_\\w+"
            + "|(START_|STOP_)?SCREEN\\w+|(AREA_PC|RCS)\\w*|DENSITY_FORECAST_UNCERTAINTY|CSCALE_FACTOR\\w*");

    private Keywords() {}

    static boolean isKnown(String keyword) {
        return READ.contains(keyword)
                || HARMLESS.contains(keyword)
                || FAMILIES.matcher(keyword).matches();
    }

    private static Set<String> words(String text) {
        return Set.of(text.strip().split("\\s+", -1));
    }

    private static List<String> lowerTriangle() {
        List<String> terms = new ArrayList<>();
        for (int row = 0; row < STATE.size(); row++) {
            for (int column = 0; column <= row; column++) {
                terms.add("C" + STATE.get(row) + "_" + STATE.get(column));
            }
        }
        return List.copyOf(terms);
    }
}
