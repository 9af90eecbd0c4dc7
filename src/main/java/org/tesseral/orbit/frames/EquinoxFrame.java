package org.tesseral.orbit.frames;

import java.util.Arrays;
import org.orekit.frames.Frame;
import org.orekit.frames.Frames;
import org.orekit.frames.InterpolatingTransformProvider;
import org.orekit.frames.ShiftingTransformProvider;
import org.orekit.frames.StaticTransform;
import org.orekit.frames.TransformProvider;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.IERSConventions;
import org.tesseral.time.DailySeries;
import org.tesseral.time.Epoch;
import org.tesseral.time.OrekitData;

/** The matrix from GCRF to one of Orekit's frames that are tied to an equinox. */
public enum EquinoxFrame implements DailySeries.Source {
    EME2000,
    MEAN_OF_DATE,
    TOD,
    TEME;

    public Frame frame() {
        Frames frames = OrekitData.context().getFrames();
        return switch (this) {
            case EME2000 -> frames.getEME2000();
            case MEAN_OF_DATE -> frames.getMOD(IERSConventions.IERS_2010);
            case TOD -> frames.getTOD(IERSConventions.IERS_2010, true);
            case TEME -> frames.getTEME();
        };
    }

    @Override
    public double[] at(Epoch date) {
        return Arrays.stream(fromRoot(frame(), date.date()).getRotation().getMatrix())
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    /** Bypasses Orekit's caches, whose rounding depends on the date that they were first asked for. */
    private static StaticTransform fromRoot(Frame frame, AbsoluteDate date) {
        if (frame.getParent() == null) {
            return StaticTransform.getIdentity();
        }
        TransformProvider provider = frame.getTransformProvider();
        if (provider instanceof ShiftingTransformProvider cached) {
            provider = cached.getRawProvider();
        } else if (provider instanceof InterpolatingTransformProvider cached) {
            provider = cached.getRawProvider();
        }
        return StaticTransform.compose(date, fromRoot(frame.getParent(), date), provider.getStaticTransform(date));
    }
}
