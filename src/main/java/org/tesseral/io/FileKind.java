package org.tesseral.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Message;
import org.tesseral.text.Refusal;

/** The kind of a file, by its first bytes. A file given to the wrong option can then be sent to the right one. */
public enum FileKind {
    GEOTIFF("a TIFF raster", "heights go to {--terrain}", "\\A(II[*+]\0|MM\0[*+])"),
    NETCDF("a netCDF raster", "heights go to {--terrain}", "\\A(CDF[\1\2\5]|\u0089HDF\r\n)"),
    ASCII_GRID("an ESRI ASCII raster", "heights go to {--terrain}", "(?i)\\A\\s*+ncols\\s++\\d++\\s++nrows"),
    SRTM_TILE("an SRTM raster", "heights go to {--terrain}", "(?!)"),
    VERTICAL_GRID("a vertical grid for PROJ", "Tesseral writes those with export, and does not read them", "(?!)"),
    RESULT("a result of Tesseral's", "info, plot and export take its directory", "\\A\\s*+\\{\\s*+\"format_version\""),
    PARQUET("a Parquet table", "points and orbits take a table as {--input}", "\\APAR1"),
    PICTURE("a picture or a PDF document", "no option takes one", "\\A(\u0089PNG|\u00ff\u00d8\u00ff|%PDF-)"),
    WEB_PAGE("a web page", "the download may have failed, or needed a login", "(?i)\\A\\s*+<(!doctype html|html)"),
    DEGREE_ONE_NOTE(
            "a table of degree 1 by month (GRACE's TN-13)",
            "it goes to {--replace}",
            "(?im)\\A\\s*+GRACE Technical Note 13|^GRCOF2 ++1 ++0 .*+\\R++GRCOF2 ++1 ++1 .*+\\R++GRCOF2 ++1 ++0 "),
    ZONAL_NOTE(
            "a table of C20 and C30 by month (GRACE's TN-14)",
            "it goes to {--replace}",
            "(?m)^ *+\\d{5}\\.\\d++ ++\\d{4}\\.\\d++ ++-(4\\.841\\d++[eEdD]-0?4|0?\\.4841\\d++[eEdD]-0?3) "),
    MODEL(
            "a gravity model",
            "it goes to {--model}",
            "(?im)^[ \t]*+(gfct?[ \t]++\\d++[ \t]++\\d|GRCO(F2|EF)[ \t]++\\d|POTFIELD[ \t]*+\\d|EGMF-\\d|BEGIN Coefficients"
                    + "|AE ++1/F ++GM|META ++\\d++ ++\\d{4}\\.|\\(2A10,2E20"
                    + "|2,?[ \t]*+0,?[ \t]*+-[\\d.]{8,}+[ed]-0\\d.*+\\R[ \t]*+(2,?[ \t]*+1|3,?[ \t]*+0)[ \t,])"),
    TWO_LINE_ELEMENTS(
            "a list of two-line element sets",
            "orbits takes it as {--input}",
            "(?m)^1 [ \\w]{5}[A-Z ] .{50,}+\\R++2 [ \\w]{5} "),
    CCSDS_MESSAGE(
            "a CCSDS orbit message",
            "orbits takes it as {--input}",
            "(?m)^\\s?CCSDS_(OPM|OMM|OEM|CDM)_VERS|<(opm|omm|oem|cdm|ndm)[\\s>]"),
    PRECISE_ORBIT("an SP3 orbit", "orbits takes it as {--input}", "\\A#[a-d][PV]\\d{4} "),
    SPACE_WEATHER(
            "a table of space weather",
            "orbits takes it as {--space-weather}",
            "\\A(DATATYPE CssiSpaceWeather|DATE,BSRN,ND,KP1)"),
    EARTH_ORIENTATION(
            "a table of Earth orientation",
            "orbits takes it as {--eop}",
            "(?m)\\A(DATE,MJD,X,Y,UT1-UTC|MJD;Year;Month;Day;)|^[ \\d]{6} \\d{5}\\.00 [IP] [ -]\\d?\\.\\d{6}"),
    GEOJSON(
            "a GeoJSON file",
            "grid takes its polygons as {--mean-over}",
            "\\A\\s*+\\{(?s:.{0,2000}?)\"type\"\\s*+:\\s*+\"(Feature(Collection)?|(Multi)?Polygon)\"");

    /** How many bytes are inspected, which is more than any published header has. */
    public static final int BYTES = 1 << 15;

    private final String description;
    private final String advice;
    private final String signature;

    FileKind(String description, String advice, String signature) {
        this.description = description;
        this.advice = advice;
        this.signature = signature;
    }

    /** The kind of a file or of a result's directory; empty if it is of none of these kinds, or cannot be read. */
    public static Optional<FileKind> of(FileSource source) {
        try {
            if (source.file().isDirectory()) {
                return source.file().child("_tesseral.json").exists() ? Optional.of(RESULT) : Optional.empty();
            }
            try (Contents contents = source.open()) {
                Optional<Member> first = contents.next();
                return first.isPresent() ? of(first.get()) : Optional.empty();
            }
        } catch (IOException | BadInputException unreadable) {
            return Optional.empty();
        }
    }

    /** The kind of an open file, whose bytes stay unread. */
    public static Optional<FileKind> of(Member member) throws IOException {
        // These two have no signature.
        String name = member.fileName().toLowerCase(Locale.ROOT);
        if (name.matches(".*\\.(hgt|gtx)(\\.gz)?")) {
            return Optional.of(name.contains(".hgt") ? SRTM_TILE : VERTICAL_GRID);
        }
        String start =
                new String(Member.peek(member.bytes(), BYTES), ISO_8859_1).replaceFirst("\\A\u00ef\u00bb\u00bf", "");
        return Arrays.stream(values())
                .filter(kind -> Pattern.compile(kind.signature).matcher(start).find())
                .findFirst();
    }

    /**
     * Says what a file is, and which option takes it.
     *
     * @param wanted what belongs where it was given, such as "a gravity model"
     */
    public BadInputException refusal(Object file, Object wanted) {
        return Refusal.UNSUPPORTED.of(
                "%s is %s, not %s; %s", file, description, wanted, new Message(advice, List.of()));
    }
}
