package org.tesseral.cli;

import static org.tesseral.cli.Remedy.gfc;
import static org.tesseral.cli.Remedy.rows;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tesseral.Months;

/** Follows the advice of messages about models, fields and points. The models have degree 2, and so closed forms. */
@Tag("slow")
class FieldRemediesTest {
    // WGS 84, with its normal gravity at the equator and at the pole.
    private static final double GM = 3.986004418e14;
    private static final double A = 6378137;
    private static final double B = 6356752.314245;
    private static final double C20 = -4.84166774985e-4;
    private static final double U0 = 62636851.7146;
    private static final double AT_EQUATOR = 9.7803253359;
    private static final double AT_POLE = 9.8321849378;

    private static final double C22 = 2e-6;

    /** Bruns's formula at 0° N, 0° E, where C22 is the whole disturbance. It adds nothing at the pole. */
    private static final double GEOID = GM / A * Math.sqrt(15) / 2 * C22 / AT_EQUATOR;

    /** The zero-tide C20 less the tide-free one, A₀ H₀ k₂₀: IERS Conventions 2010, equation 6.14. */
    private static final double TIDE = 4.4228e-8 * -0.31460 * 0.30190;

    /** The attraction 2πGρH of 1000 m of rock. */
    private static final double SLAB = 2 * Math.PI * 6.6743e-11 * 2670 * 1000;

    private static final double MOON_GM = 4.9028e12;
    private static final double MOON_R = 1738e3;
    private static final double ROCK_GM = 4e5;
    private static final double ROCK_R = 1e4;

    private static final String POLE = "points --input @pole.csv --quantities potential --model @earth.gfc ";
    private static final String CHANGE = POLE + "--quantities disturbing_potential ";
    private static final String EQUATOR = "points --input @equator.csv --quantities geoid --model @earth.gfc ";

    @TempDir
    static Path files;

    private static void write(String name, String text) throws IOException {
        Files.writeString(files.resolve(name), text + "\n");
    }

    @BeforeAll
    static void writeFiles() throws IOException {
        String free = "tide_system tide_free";
        write("earth.gfc", gfc(GM, A, free, rows(C20, C22)));
        write("other.gfc", gfc(GM, A, free, rows(C20 + 1e-9, C22)));
        write("untold.gfc", gfc(GM, A, "", rows(C20, C22)));
        write("residual.gfc", gfc(GM, A, "", rows(1e-9, 0)).replace("gfc 0 0 1", "gfc 0 0 0"));
        write("moon.gfc", gfc(MOON_GM, MOON_R, "", rows(0, 0)));
        write("rock.gfc", gfc(ROCK_GM, ROCK_R, "", rows(0, 0)));
        write("j2.gfc", gfc(GM, A, free, rows(-C20, C22)));
        write("plain-j2.gfc", gfc(GM, A, free, rows(-C20 * Math.sqrt(5), C22)));
        write("rates.txt", "2 0 1e-11 0\n2 1 0 0\n2 2 0 0");
        write("plain.gfc", gfc(GM, A, free, rows(C20 * Math.sqrt(5), 0)));
        write("told.gfc", gfc(GM, A, free + "\nnorm unnormalized", rows(C20 * Math.sqrt(5), 0)));
        write("cut.gfc", gfc(GM, A, free, rows(C20, C22) + "\ngfc 3 0 1e-6 0").replace("degree 2", "degree 4"));
        String rest = "\ngfc 2 1 0 0\ngfc 2 2 0 0";
        write("trend.gfc", gfc(GM, A, free, "gfct 2 0 " + C20 + " 0 20000101\ntrnd 2 0 1e-10 0" + rest));
        write(
                "spans.gfc",
                gfc(
                        GM,
                        A,
                        free + "\nformat icgem2.0",
                        "gfct 2 0 " + C20 + " 0 20000101.0000 20100101.0000\n" + "gfct 2 0 " + (C20 + 1e-9)
                                + " 0 20100101.0000 20200101.0000" + rest));
        String bare = "0 0 1 0\n1 0 0 0\n1 1 0 0\n2 0 %s 0\n2 1 0 0\n2 2 0 0";
        write("bare.txt", bare.formatted(C20));
        write("rock.txt", "400 1000\n" + bare.formatted(0));

        write("unclear.txt", "3 5\n" + bare.formatted(C20));
        write("a-2010-01.gfc", gfc(GM, A, "", rows(C20, C22)));
        write("a-2010-02.gfc", gfc(GM, A, free, rows(C20 + 2e-9, C22)));
        write("zonals.txt", Months.ZONALS);

        write("south.csv", "lat,ns,lon\n10,S,20");
        write("sud.csv", "lat,ns,lon\n10,below,20");
        write("pole.csv", "lat,lon\n90,0");
        write("equator.csv", "lat,lon\n0,0");
        for (String column : new String[] {"H", "height", "elevation", "h_ell", "depth", "height_gps"}) {
            write("column-" + (column.equals("H") ? "capital" : column) + ".csv", "lat,lon," + column + "\n0,0,100");
        }
        write("two.csv", "lat,lon,height,h_ell\n0,0,100,200");
        write("twins.csv", "lat,lon,alt,hgt\n0,0,100,200");
        write("msl.csv", "lat,lon,height,vertical_datum\n0,0,100,EGM96");
        write("ellipsoid.csv", "lat,lon,height,vertical_datum\n0,0,100,ellipsoid");
        write("feet.csv", "lat,lon,height,height_unit\n0,0,100,ft");
        write("title.csv", "# Heights in feet\nlat,lon,height\n0,0,100");
        write("unknown.csv", "lat,lon,height [pieds]\n0,0,100");
        write("radians.csv", "lat,lon,angle_unit\n0.5,1,rad");
        write("renamed.csv", "lat_rad,lon_rad,angle_unit\n0.5,1,rad");
        write("headless.csv", "10,20,30");
        write("foreign.csv", "p,q\n10,20");
        write("map.csv", "x,y,z\n500000,6400000,100");
        write("land.asc", "ncols 2\nnrows 2\nxllcorner -1\nyllcorner -1\ncellsize 1\n1000 1000\n1000 1000");
        write("centreless.gfc", gfc(GM, A, free, rows(C20, C22)).replace("gfc 0 0 1", "gfc 0 0 0"));
        write("round.gfc", gfc(GM, A, free, rows(1e-9, 0)).replace("gfc 0 0 1 0\n", ""));
        write("egm96.gfc", gfc(GM, A, free, rows(C20, C22)).replace("made-up", "EGM96"));
        write("correction.txt", "0 0 -5 0\n1 0 0 0\n1 1 0 0\n2 0 0 0\n2 1 0 0\n2 2 0 0");
        write("islet.geojson", "{\"type\": \"Polygon\", \"coordinates\": [[[1, 1], [2, 1], [2, 2], [1, 2], [1, 1]]]}");
        Files.writeString(
                files.resolve("russian.csv"), "name,lat,lon\nМосква,55,37\n", Charset.forName("windows-1251"));
    }

    /** The potential of a coefficient C20 at the pole of the ellipsoid. */
    private static double zonal(double c20) {
        return GM / B * Math.sqrt(5) * c20 * (A / B) * (A / B);
    }

    private static Remedy withC20(Remedy remedy, double c20) {
        return remedy.gives("potential", GM / B + zonal(c20), 0.01);
    }

    private static Remedy withChange(Remedy remedy, double c20) {
        return remedy.gives("disturbing_potential", zonal(c20), 0.001);
    }

    static Stream<Remedy> models() {
        String bare = POLE + "--model @bare.txt ";
        String constants = "--model-gm " + GM + " --model-radius " + A;
        String moon = POLE + "--model @moon.gfc ";
        return Stream.of(
                withC20(
                        Remedy.of(
                                        POLE + "--model @unclear.txt",
                                        "remove the line, and give --model-gm and --model-radius")
                                .by("--model @bare.txt " + constants),
                        C20),
                withC20(
                        Remedy.of(
                                        POLE + "--model @a-2010-01.gfc --replace @zonals.txt",
                                        "give the model's with --model-tide-system")
                                .by("--model-tide-system tide-free"),
                        -4.8416950e-4 * Math.pow(6378136.3 / A, 2) * 3.986004415e14 / GM - TIDE),
                withChange(
                        Remedy.of(
                                        "points --input @pole.csv --quantities disturbing_potential --series @a-2010-*.gfc --minus mean",
                                        "give that of the other with --model-tide-system")
                                .by("--model-tide-system tide-free"),
                        -1e-9),
                withC20(
                        Remedy.of(bare, "give them with --model-gm (m^3/s^2) and --model-radius")
                                .by(constants),
                        C20),
                withC20(
                        Remedy.of(bare + constants + " --model-gm 398600.4418", "give it in m^3/s^2, as 3.986004418E14")
                                .by("--model-gm 3.986004418E14"),
                        C20),
                withC20(
                        Remedy.of(bare + constants + " --model-radius 6378.137m", "give it in metres")
                                .by(constants),
                        C20),
                withC20(
                        Remedy.of(POLE + "--model-gm 3.9e14", "leave the option out")
                                .by("leave out --model-gm"),
                        C20),
                Remedy.of(POLE + "--model @rock.txt", "--model-radius and --model-gm choose the other unit")
                        .by("--model-gm 4e11 --model-radius 1e6")
                        .gives("potential", 4e5, 1e-3),
                withC20(
                        Remedy.of(
                                        POLE + "--model @untold.gfc --tide-system zero-tide",
                                        "give it with --model-tide-system")
                                .by("--model-tide-system tide-free"),
                        C20 + TIDE),
                withC20(
                        Remedy.of(POLE + "--model-tide-system zero-tide", "to convert it, use --tide-system")
                                .by("--model-tide-system tide-free --tide-system zero-tide"),
                        C20 + TIDE),
                Remedy.of(moon + "--tide-system zero-tide", "leave out --tide-system")
                        .gives("potential", MOON_GM / MOON_R, 1e-6),
                withChange(
                        Remedy.of(CHANGE + "--model @residual.gfc --tide-system zero-tide", "leave out --tide-system"),
                        1e-9),
                withChange(Remedy.of(CHANGE + "--model @residual.gfc --minus @earth.gfc", "leave out --minus"), 1e-9),
                withChange(Remedy.of(CHANGE + "--model @centreless.gfc", "give --model-kind residual"), C20),
                withC20(Remedy.of(POLE + "--model @round.gfc", "give --model-kind whole"), 1e-9),
                Remedy.of(CHANGE + "--minus @round.gfc", "give --minus-kind whole")
                        .gives("disturbing_potential", zonal(C20 - 1e-9), 0.001),
                withC20(
                        Remedy.of(POLE + "--model @j2.gfc", "if the file holds J2, change its sign.")
                                .by("--model @earth.gfc"),
                        C20),
                withC20(
                        Remedy.of(
                                        POLE + "--model @plain-j2.gfc",
                                        "change its sign and divide it by the square root of 5")
                                .by("--model @earth.gfc"),
                        C20),
                Remedy.of(CHANGE + "--model @rates.txt", "it goes to --minus-trend")
                        .by("--model @trend.gfc --minus-trend @rates.txt --minus mean --epochs 2000-01-01,2020-01-01")
                        .gives("disturbing_potential", zonal(-1e-9 + 1e-10), 0.001),
                withC20(
                        Remedy.of(POLE + "--model @plain.gfc", "say so in its header")
                                .by("--model @told.gfc"),
                        C20),
                withC20(Remedy.of(POLE + "--model @cut.gfc", "give --degree 2"), C20),
                withC20(Remedy.of(POLE + "--degree 3", "lower --degree").by("--degree 2"), C20));
    }

    static Stream<Remedy> dates() {
        return Stream.of(
                withC20(
                        Remedy.of(POLE + "--model @trend.gfc", "give --epoch to add the rest")
                                .by("--epoch 2020-01-01"),
                        C20 + 2e-9),
                withC20(Remedy.of(POLE + "--model @spans.gfc", "give --epoch").by("--epoch 2015-01-01"), C20 + 1e-9),
                withC20(
                        Remedy.of(POLE + "--model @spans.gfc --epoch 2021-01-01", "give an --epoch within")
                                .by("--epoch 2005-01-01"),
                        C20),
                withC20(Remedy.of(POLE + "--epochs 2000-01-01,2020-01-01", "leave out --epochs"), C20),
                withChange(
                        Remedy.of(CHANGE + "--minus @other.gfc --minus-epoch 2020-01-01", "leave out --minus-epoch"),
                        -1e-9),
                withChange(
                        Remedy.of(CHANGE + "--model @trend.gfc --minus mean", "give --series or --epochs")
                                .by("--epochs 2000-01-01,2020-01-01"),
                        -1e-9),
                withChange(
                        Remedy.of(
                                CHANGE + "--model @trend.gfc --epochs 2000-01-01,2020-01-01 --destripe P3M6",
                                "--minus mean"),
                        -1e-9));
    }

    static Stream<Remedy> fields() {
        String moon = POLE + "--model @moon.gfc ";
        String rock = EQUATOR + "--model @rock.gfc ";
        double spin = Math.toRadians(0.01);
        double spun = (ROCK_GM / ROCK_R / ROCK_R - spin * spin * ROCK_R) * 1e5;
        return Stream.of(
                Remedy.of(moon + "--surface ellipsoid", "use --surface sphere")
                        .gives("potential", MOON_GM / MOON_R, 1e-6),
                Remedy.of(POLE + "--surface ellipsoid --radius " + B, "use --surface sphere")
                        .gives("potential", GM / B + zonal(C20), 0.01),
                Remedy.of(
                                POLE + "--quantities normal_gravity --reference wgs84 --rotation-rate 0.01",
                                "leave out --rotation-rate")
                        .gives("normal_gravity", AT_POLE * 1e5, 1e-3),
                Remedy.of(POLE + "--quantities normal_gravity --reference none", "choose a --reference other than none")
                        .by("--reference wgs84")
                        .gives("normal_gravity", AT_POLE * 1e5, 1e-3),
                Remedy.of(EQUATOR + "--reference none", "choose a --reference other than none")
                        .by("--reference wgs84")
                        .gives("geoid", GEOID, 1e-3),
                Remedy.of(rock + "--quantities gravity", "give --rotation-rate")
                        .by("--rotation-rate 0.01")
                        .gives("gravity", spun, 1e-6),
                Remedy.of(rock + "--quantities normal_gravity", "give --rotation-rate to include")
                        .by("--rotation-rate 0.01")
                        .gives("normal_gravity", spun, 1e-6),
                Remedy.of(rock + "--rotation-rate 0", "--w0 chooses another")
                        .by("--w0 39.9")
                        .gives("geoid", ROCK_GM / 39.9 - ROCK_R, 1e-3),
                Remedy.of(EQUATOR + "--w0 62636856 --reference oblate", "use --reference wgs84")
                        .gives("geoid", GEOID + (U0 - 62636856) / AT_EQUATOR, 1e-3),
                Remedy.of(EQUATOR + "--w0 62636856 --min-degree 2", "give only one of them")
                        .by("leave out --min-degree")
                        .gives("geoid", GEOID + (U0 - 62636856) / AT_EQUATOR, 1e-3),
                Remedy.of(EQUATOR, "Give --terrain or --geoid-correction")
                        .by("--terrain @land.asc")
                        .gives("geoid", GEOID - SLAB * 1000 / AT_EQUATOR, 1e-3),
                Remedy.of(EQUATOR + "--quantities terrain_height", "give --terrain")
                        .by("--terrain @land.asc")
                        .gives("terrain_height", 1000, 1e-9),
                Remedy.of(
                                EQUATOR + "--model @egm96.gfc --geoid-correction @correction.txt",
                                "give --geoid-offset -0.53")
                        .gives("geoid", GEOID - 0.05 - 0.53, 1e-3),
                Remedy.of(EQUATOR + "--model @moon.gfc --rotation-rate 0 --terrain @land.asc", "leave out --terrain")
                        .gives("geoid", 0, 1e-6),
                Remedy.of(
                                "grid --model @moon.gfc --quantities potential --step 30 --mean-over @islet.geojson",
                                "give a smaller --step")
                        .by("--step 0.5")
                        .gives("potential", MOON_GM / MOON_R, 1e-6),
                Remedy.of(EQUATOR + "--w0 56", "give all of it")
                        .by("--w0 62636856")
                        .gives("geoid", GEOID + (U0 - 62636856) / AT_EQUATOR, 1e-3),
                Remedy.of(POLE + "--quantities geoid --minus @other.gfc --geoid-offset 1", "leave out --geoid-offset")
                        .gives("geoid", zonal(-1e-9) / AT_POLE, 1e-5));
    }

    private static Remedy table(String name, String options, String printed) {
        return Remedy.of(EQUATOR + "--input @" + name + ".csv " + options, printed);
    }

    static Stream<Remedy> tables() {
        String ground = "--surface terrain --terrain @land.asc";
        String sea = "--heights sea-level";
        return Stream.of(
                table("column-capital", "", "give " + sea).gives("height", 100 + GEOID, 1e-3),
                table("column-elevation", "", "give " + sea).gives("height", 100 + GEOID, 1e-3),
                table("msl", "", "give " + sea).gives("height", 100 + GEOID, 1e-3),
                table("column-depth", "--columns depth=depth", "give " + sea).gives("height", GEOID - 100, 1e-3),
                table("ellipsoid", sea, "leave out --heights").gives("height", 100, 0),
                table("column-h_ell", sea, "leave out " + sea).gives("height", 100, 0),
                table("column-height", "--height 5", "leave out --height").gives("height", 100, 0),
                table("column-depth", "", "give --columns depth=depth").gives("height", -100, 0),
                table("column-depth", "--columns height=depth", "give --columns depth=depth")
                        .gives("height", -100, 0),
                table("column-height_gps", "", "give --columns height=height_gps")
                        .gives("height", 100, 0),
                table("two", "", "--columns chooses another")
                        .by("--columns height=height")
                        .gives("height", 100, 0),
                table("twins", "", "choose one with --columns")
                        .by("--columns height=hgt")
                        .gives("height", 200, 0),
                table("feet", "", "give --columns height_ft=height").gives("height", 30.48, 1e-9),
                table("title", "", "give --columns height_feet=height").gives("height", 30.48, 1e-9),
                table("unknown", "", "put a known unit after its name in --columns")
                        .by("--columns height_ft=3")
                        .gives("height", 30.48, 1e-9),
                table("radians", "", "rename the columns to lat_rad and lon_rad")
                        .by("--input @renamed.csv")
                        .gives("lat", Math.toDegrees(0.5), 1e-12),
                table("map", "", "--columns x=x,y=y,z=z").gives("lon", Math.toDegrees(Math.atan2(64, 5)), 1e-9),
                table("column-height", ground, "name it with --columns")
                        .by("--columns height=height")
                        .gives("height", 1100 + GEOID - SLAB * 1000 / AT_EQUATOR, 1e-3),
                table("equator", ground + " " + sea, "leave out --heights")
                        .gives("height", 1000 + GEOID - SLAB * 1000 / AT_EQUATOR, 1e-3),
                table("sud", "", "lat_hemisphere or lon_hemisphere with --columns")
                        .by("--input @south.csv --columns lat_hemisphere=ns")
                        .gives("lat", -10, 0),
                table("headless", "", "give their numbers with --columns")
                        .by("--columns lon=1,lat=2,height=3")
                        .gives("lat", 20, 0),
                table("foreign", "", "say which they are with --columns")
                        .by("--columns lat=q,lon=p")
                        .gives("lat", 20, 0),
                table("russian", "", "--encoding")
                        .by("--encoding windows-1251")
                        .gives(points -> points.strings("name")[0].codePointAt(0), 'М', 0),
                table("column-height", sea + " --surface sphere", "leave out --surface sphere")
                        .gives("height", 100 + GEOID, 1e-3));
    }

    @ParameterizedTest
    @MethodSource({"models", "dates", "fields", "tables"})
    void theAdviceEndsTheMessageAndGivesTheRightValue(Remedy remedy) throws IOException {
        remedy.follow(files);
    }
}
