package org.tesseral.input.models.download;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A model that ICGEM serves.
 *
 * @param key the part of its address that ICGEM files it under
 * @param sha256 the file's checksum, or null if none has been published
 */
public record PublishedModel(
        String name, int degree, String key, @Nullable String sha256) {
    public static final List<PublishedModel> ALL = List.of(
            new PublishedModel(
                    "EGM2008",
                    2190,
                    "c50128797a9cb62e936337c890e4425f03f0461d7329b09a8cc8561504465340",
                    "ab5b524da073e63b5bdceb7ca47a0de07a26dd44a1c5798f39fc98dc80af70fd"),
            new PublishedModel(
                    "EIGEN-6C4",
                    2190,
                    "7fd8fe44aa1518cd79ca84300aef4b41ddb2364aef9e82b7cdaabdb60a9053f1",
                    "2ac274a66a25fb25bdddcec7074669867939345ad003bbc1ece3967450d48dc1"),
            new PublishedModel(
                    "XGM2019e_2159",
                    2190,
                    "eeb03971cf6e533e6eeb6b010336463286dcda0846684248d5530acf8e800055",
                    "ee24f7cf68f45b44cdbf3ccbf57e7382c7667869356061419f00f2ca951861e4"),
            new PublishedModel(
                    "GGM05C",
                    360,
                    "778a683780a5b0ad3163f4772b97b9075a0a13c389d2bd8ea3f891b64cfa383d",
                    "efb1781e748969dab2721f45365cd060b5963ffe4fd497006cc786f9e5241bf2"),
            new PublishedModel(
                    "GOCO06s",
                    300,
                    "32ec2884630a02670476f752d2a2bf1c395d8c8d6d768090ed95b4f04b0d5863",
                    "351d9d20b84cd2c0f52ce77146b1e3b774f408200b579ffaf98593cf3d271819"),
            new PublishedModel(
                    "EGM96",
                    360,
                    "971b0a3b49a497910aad23cd85e066d4cd9af0aeafe7ce6301a696bed8570be3",
                    "5247a9e9c316dd2c8f8fd491d53be0e163cb5cb3676b021754240cc9e44cb43b"),
            new PublishedModel(
                    "GOCO2025s", 300, "b9bd89dd63d94f2191246753b8cc9616593804c098ad363782a9d189586a77f2", null),
            new PublishedModel("GGM05S", 180, "06a6faa24892df587d29c8a345e09e7031428cf97d4fcc9435b31ae8e4ccc021", null),
            new PublishedModel("JGM3", 70, "a3375e01a717ac162962138a5e94f10466b71aa4a130d7f7d5b18ab3d5f90c3d", null),
            new PublishedModel(
                    "GRGM660PRIM", 660, "50844d1a07b40af4d19592e360f93304a9b63362af1643f4fe135b4a7f517c40", null),
            new PublishedModel(
                    "ggm2bc80", 80, "9dceb9535c3aee1b189e84025852ca7c34c118982fc42e8a5c05416238657009", null));

    String fileName() {
        return name + ".gfc";
    }
}
