package org.tesseral.harmonics.fourier;

import static org.tesseral.harmonics.Simd.LANES;
import static org.tesseral.harmonics.Simd.SPECIES;
import static org.tesseral.harmonics.fourier.VectorSpectral.STRIDE;

import jdk.incubator.vector.DoubleVector;

/**
 * The stages of the FFT, with offsets counted in doubles. Each lane is a transform of its own, so nothing is shuffled.
 * One loop runs through all the blocks, because the late stages have only a butterfly or two in each.
 */
final class VectorButterflies {
    private static final double SIN_120 = Math.sqrt(3) / 2;
    private static final double COS_72 = (Math.sqrt(5) - 1) / 4;
    private static final double COS_144 = -(Math.sqrt(5) + 1) / 4;
    private static final double SIN_72 = Math.sqrt(10 + 2 * Math.sqrt(5)) / 4;
    private static final double SIN_144 = Math.sqrt(10 - 2 * Math.sqrt(5)) / 4;

    private VectorButterflies() {}

    static void radix2(double[] data, int from, int to, int gap, double[] twiddles) {
        int at = from;
        int w = 0;
        while (at < to) {
            DoubleVector re0 = DoubleVector.fromArray(SPECIES, data, at);
            DoubleVector im0 = DoubleVector.fromArray(SPECIES, data, at + LANES);
            DoubleVector re1 = DoubleVector.fromArray(SPECIES, data, at + gap);
            DoubleVector im1 = DoubleVector.fromArray(SPECIES, data, at + gap + LANES);
            re0.add(re1).intoArray(data, at);
            im0.add(im1).intoArray(data, at + LANES);
            DoubleVector re = re0.sub(re1);
            DoubleVector im = im0.sub(im1);
            DoubleVector cos = DoubleVector.broadcast(SPECIES, twiddles[w]);
            DoubleVector sin = DoubleVector.broadcast(SPECIES, twiddles[w + 1]);
            re.mul(cos).sub(im.mul(sin)).intoArray(data, at + gap);
            re.fma(sin, im.mul(cos)).intoArray(data, at + gap + LANES);
            at += STRIDE;
            w += 2;
            if (w == twiddles.length) {
                w = 0;
                at += gap;
            }
        }
    }

    static void radix3(double[] data, int from, int to, int gap, double[] twiddles) {
        DoubleVector cos120 = DoubleVector.broadcast(SPECIES, -0.5);
        DoubleVector sin120 = DoubleVector.broadcast(SPECIES, SIN_120);
        int at = from;
        int w = 0;
        while (at < to) {
            DoubleVector re0 = DoubleVector.fromArray(SPECIES, data, at);
            DoubleVector im0 = DoubleVector.fromArray(SPECIES, data, at + LANES);
            DoubleVector re1 = DoubleVector.fromArray(SPECIES, data, at + gap);
            DoubleVector im1 = DoubleVector.fromArray(SPECIES, data, at + gap + LANES);
            DoubleVector re2 = DoubleVector.fromArray(SPECIES, data, at + 2 * gap);
            DoubleVector im2 = DoubleVector.fromArray(SPECIES, data, at + 2 * gap + LANES);
            DoubleVector sumRe = re1.add(re2);
            DoubleVector sumIm = im1.add(im2);
            DoubleVector midRe = sumRe.fma(cos120, re0);
            DoubleVector midIm = sumIm.fma(cos120, im0);
            DoubleVector sideRe = re1.sub(re2).mul(sin120);
            DoubleVector sideIm = im1.sub(im2).mul(sin120);
            re0.add(sumRe).intoArray(data, at);
            im0.add(sumIm).intoArray(data, at + LANES);
            DoubleVector re = midRe.sub(sideIm);
            DoubleVector im = midIm.add(sideRe);
            DoubleVector cos = DoubleVector.broadcast(SPECIES, twiddles[w]);
            DoubleVector sin = DoubleVector.broadcast(SPECIES, twiddles[w + 1]);
            re.mul(cos).sub(im.mul(sin)).intoArray(data, at + gap);
            re.fma(sin, im.mul(cos)).intoArray(data, at + gap + LANES);
            re = midRe.add(sideIm);
            im = midIm.sub(sideRe);
            cos = DoubleVector.broadcast(SPECIES, twiddles[w + 2]);
            sin = DoubleVector.broadcast(SPECIES, twiddles[w + 3]);
            re.mul(cos).sub(im.mul(sin)).intoArray(data, at + 2 * gap);
            re.fma(sin, im.mul(cos)).intoArray(data, at + 2 * gap + LANES);
            at += STRIDE;
            w += 4;
            if (w == twiddles.length) {
                w = 0;
                at += 2 * gap;
            }
        }
    }

    static void radix4(double[] data, int from, int to, int gap, double[] twiddles) {
        int at = from;
        int w = 0;
        while (at < to) {
            DoubleVector re0 = DoubleVector.fromArray(SPECIES, data, at);
            DoubleVector im0 = DoubleVector.fromArray(SPECIES, data, at + LANES);
            DoubleVector re1 = DoubleVector.fromArray(SPECIES, data, at + gap);
            DoubleVector im1 = DoubleVector.fromArray(SPECIES, data, at + gap + LANES);
            DoubleVector re2 = DoubleVector.fromArray(SPECIES, data, at + 2 * gap);
            DoubleVector im2 = DoubleVector.fromArray(SPECIES, data, at + 2 * gap + LANES);
            DoubleVector re3 = DoubleVector.fromArray(SPECIES, data, at + 3 * gap);
            DoubleVector im3 = DoubleVector.fromArray(SPECIES, data, at + 3 * gap + LANES);
            DoubleVector evenRe = re0.add(re2);
            DoubleVector evenIm = im0.add(im2);
            DoubleVector oddRe = re1.add(re3);
            DoubleVector oddIm = im1.add(im3);
            DoubleVector midRe = re0.sub(re2);
            DoubleVector midIm = im0.sub(im2);
            DoubleVector sideRe = re1.sub(re3);
            DoubleVector sideIm = im1.sub(im3);
            evenRe.add(oddRe).intoArray(data, at);
            evenIm.add(oddIm).intoArray(data, at + LANES);
            DoubleVector re = midRe.sub(sideIm);
            DoubleVector im = midIm.add(sideRe);
            DoubleVector cos = DoubleVector.broadcast(SPECIES, twiddles[w]);
            DoubleVector sin = DoubleVector.broadcast(SPECIES, twiddles[w + 1]);
            re.mul(cos).sub(im.mul(sin)).intoArray(data, at + gap);
            re.fma(sin, im.mul(cos)).intoArray(data, at + gap + LANES);
            re = evenRe.sub(oddRe);
            im = evenIm.sub(oddIm);
            cos = DoubleVector.broadcast(SPECIES, twiddles[w + 2]);
            sin = DoubleVector.broadcast(SPECIES, twiddles[w + 3]);
            re.mul(cos).sub(im.mul(sin)).intoArray(data, at + 2 * gap);
            re.fma(sin, im.mul(cos)).intoArray(data, at + 2 * gap + LANES);
            re = midRe.add(sideIm);
            im = midIm.sub(sideRe);
            cos = DoubleVector.broadcast(SPECIES, twiddles[w + 4]);
            sin = DoubleVector.broadcast(SPECIES, twiddles[w + 5]);
            re.mul(cos).sub(im.mul(sin)).intoArray(data, at + 3 * gap);
            re.fma(sin, im.mul(cos)).intoArray(data, at + 3 * gap + LANES);
            at += STRIDE;
            w += 6;
            if (w == twiddles.length) {
                w = 0;
                at += 3 * gap;
            }
        }
    }

    /** Without its twiddles, with which it would be too long to compile well. As the last stage it has none. */
    static void radix5(double[] data, int from, int to, int gap) {
        DoubleVector cos72 = DoubleVector.broadcast(SPECIES, COS_72);
        DoubleVector sin72 = DoubleVector.broadcast(SPECIES, SIN_72);
        DoubleVector cos144 = DoubleVector.broadcast(SPECIES, COS_144);
        DoubleVector sin144 = DoubleVector.broadcast(SPECIES, SIN_144);
        int at = from;
        int w = 0;
        while (at < to) {
            DoubleVector re0 = DoubleVector.fromArray(SPECIES, data, at);
            DoubleVector im0 = DoubleVector.fromArray(SPECIES, data, at + LANES);
            DoubleVector re1 = DoubleVector.fromArray(SPECIES, data, at + gap);
            DoubleVector im1 = DoubleVector.fromArray(SPECIES, data, at + gap + LANES);
            DoubleVector re2 = DoubleVector.fromArray(SPECIES, data, at + 2 * gap);
            DoubleVector im2 = DoubleVector.fromArray(SPECIES, data, at + 2 * gap + LANES);
            DoubleVector re3 = DoubleVector.fromArray(SPECIES, data, at + 3 * gap);
            DoubleVector im3 = DoubleVector.fromArray(SPECIES, data, at + 3 * gap + LANES);
            DoubleVector re4 = DoubleVector.fromArray(SPECIES, data, at + 4 * gap);
            DoubleVector im4 = DoubleVector.fromArray(SPECIES, data, at + 4 * gap + LANES);
            DoubleVector outerRe = re1.add(re4);
            DoubleVector outerIm = im1.add(im4);
            DoubleVector innerRe = re2.add(re3);
            DoubleVector innerIm = im2.add(im3);
            DoubleVector outerGapRe = re1.sub(re4);
            DoubleVector outerGapIm = im1.sub(im4);
            DoubleVector innerGapRe = re2.sub(re3);
            DoubleVector innerGapIm = im2.sub(im3);
            DoubleVector nearRe = outerRe.fma(cos72, innerRe.fma(cos144, re0));
            DoubleVector nearIm = outerIm.fma(cos72, innerIm.fma(cos144, im0));
            DoubleVector farRe = outerRe.fma(cos144, innerRe.fma(cos72, re0));
            DoubleVector farIm = outerIm.fma(cos144, innerIm.fma(cos72, im0));
            DoubleVector nearSideRe = outerGapRe.fma(sin72, innerGapRe.mul(sin144));
            DoubleVector nearSideIm = outerGapIm.fma(sin72, innerGapIm.mul(sin144));
            DoubleVector farSideRe = outerGapRe.mul(sin144).sub(innerGapRe.mul(sin72));
            DoubleVector farSideIm = outerGapIm.mul(sin144).sub(innerGapIm.mul(sin72));
            re0.add(outerRe).add(innerRe).intoArray(data, at);
            im0.add(outerIm).add(innerIm).intoArray(data, at + LANES);
            nearRe.sub(nearSideIm).intoArray(data, at + gap);
            nearIm.add(nearSideRe).intoArray(data, at + gap + LANES);
            farRe.sub(farSideIm).intoArray(data, at + 2 * gap);
            farIm.add(farSideRe).intoArray(data, at + 2 * gap + LANES);
            farRe.add(farSideIm).intoArray(data, at + 3 * gap);
            farIm.sub(farSideRe).intoArray(data, at + 3 * gap + LANES);
            nearRe.add(nearSideIm).intoArray(data, at + 4 * gap);
            nearIm.sub(nearSideRe).intoArray(data, at + 4 * gap + LANES);
            at += STRIDE;
            w += STRIDE;
            if (w == gap) {
                w = 0;
                at += 4 * gap;
            }
        }
    }

    /** The twiddles that follow {@link #radix5}. */
    static void twiddle5(double[] data, int from, int to, int gap, double[] twiddles) {
        for (int arm = from / gap; arm < to / gap; arm++) {
            int k = (arm - from / gap) % 5;
            for (int at = arm * gap, w = 2 * (k - 1); k > 0 && w < twiddles.length; at += STRIDE, w += 8) {
                DoubleVector re = DoubleVector.fromArray(SPECIES, data, at);
                DoubleVector im = DoubleVector.fromArray(SPECIES, data, at + LANES);
                re.mul(twiddles[w]).sub(im.mul(twiddles[w + 1])).intoArray(data, at);
                re.mul(twiddles[w + 1]).add(im.mul(twiddles[w])).intoArray(data, at + LANES);
            }
        }
    }
}
