package org.tesseral.input.orbits.ccsds;

import java.io.IOException;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tesseral.io.RecordReader;

/**
 * Reads an ephemeris in Space-Track's "modified ITC" format, which Starlink publishes, as if it were an OEM. Three free lines
 * and the name of the covariances' axes are followed by states in km and km/s, dated in UTC, each with three lines of
 * covariance. Only the file's name gives the object and the frame: {@code MEME_44713_STARLINK-1007_...}.
 */
public final class ItcMessages {
    /** The year, the day of the year, the hour, the minute and the second, and then the state. */
    private static final Pattern STATE =
            Pattern.compile("(\\d{4})(\\d{3})(\\d\\d)(\\d\\d)(\\d\\d(?:\\.\\d*+)?)(\\h.*)");

    private static final Pattern SIGNATURE =
            Pattern.compile("(?m)^\\h*+[A-Za-z]\\w{1,15}\\h*+\\R\\s*+\\d{13}(\\.\\d*+)?(\\h++[-+.\\deE]++){6}\\h*+$");

    private static final Pattern FILE_NAME =
            Pattern.compile("([A-Za-z]\\w{2,7}?)_(\\d{1,9}|[A-Z]\\d{4})_([^_]+)_\\d{7}_.*");

    private final MessageStream messages;
    private final String fileName;
    private String previousLine = "";
    private boolean inSegment;

    private ItcMessages(MessageStream messages, String fileName) {
        this.messages = messages;
        this.fileName = fileName;
    }

    public static boolean recognises(String start) {
        return SIGNATURE
                .matcher(start.substring(0, Math.min(start.length(), 2000)))
                .find();
    }

    /** Whether the file's name follows Space-Track's convention, and so states the frame. */
    public static boolean namesItsFrame(String fileName) {
        return FILE_NAME.matcher(fileName).matches();
    }

    /** The file's name is given without its directory. */
    public static void read(RecordReader text, String fileName, Consumer<CcsdsMessage> action) throws IOException {
        ItcMessages reader = new ItcMessages(new MessageStream(fileName, action), fileName);
        reader.messages.begin("OEM", 1);
        text.forEachLine((line, number) -> reader.accept(line.strip(), number));
        reader.messages.next(0);
    }

    private void accept(String line, long number) {
        Matcher state = STATE.matcher(line);
        if (state.matches()) {
            if (!inSegment) {
                beginSegment(number);
            }
            previousLine = state.replaceFirst("$1-$2T$3:$4:$5");
            messages.addState(previousLine + state.group(6), number);
        } else if (inSegment && !line.isEmpty() && !Character.isLetter(line.charAt(0))) {
            if (!messages.isInCovariance()) {
                messages.beginPart(CcsdsMessage.Kind.OEM_COVARIANCE, number);
                messages.put("EPOCH", previousLine, number);
            }
            messages.addCovarianceTerms(line);
        } else if (!line.isEmpty()) {
            inSegment = false;
            previousLine = line;
        }
    }

    /** MEME is the mean equator and mean equinox of J2000, which the format prescribes. */
    private void beginSegment(long line) {
        inSegment = true;
        Matcher name = FILE_NAME.matcher(fileName);
        boolean conventional = name.matches();
        messages.beginSegment(line);
        messages.put("OBJECT_NAME", conventional ? name.group(3) : fileName.replaceFirst("\\..*", ""), line);
        messages.put("NORAD_CAT_ID", conventional ? name.group(2) : "", line);
        String frame = conventional ? name.group(1).toUpperCase(Locale.ROOT) : "MEME";
        messages.put("REF_FRAME", frame.replace("MEME", "EME2000"), line);
        messages.put("COV_REF_FRAME", previousLine.replace("MEME", "EME2000"), line);
        messages.put("CENTER_NAME", "EARTH", line);
        messages.put("TIME_SYSTEM", "UTC", line);
    }
}
