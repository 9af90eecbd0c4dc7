package org.tesseral.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tesseral.text.Message;
import org.tesseral.text.Messages;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/**
 * A text file, plain or compressed, whose encoding is known. It can be read any number of times.
 *
 * @param source names the member, if the file is an archive
 * @param checksum the SHA-256 of the stored file
 * @param notes sentences for the user
 */
public record TextFile(FileSource source, Charset charset, String checksum, List<Note> notes) {
    private static final int START_CHARACTERS = 1 << 18;
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final Pattern XML_ENCODING = Pattern.compile("\\s*<\\?xml[^>]*encoding=[\"']([A-Za-z][\\w-]*)");
    private static final Pattern ACCOMPANYING = Pattern.compile("(?i)(readme|licen[cs]e).*|.*\\.(pdf|md|html?)");
    private static final String WANTED = "the table that belongs here";
    private static final Set<FileKind> NEVER_TEXT =
            Set.of(FileKind.GEOTIFF, FileKind.NETCDF, FileKind.SRTM_TILE, FileKind.VERTICAL_GRID, FileKind.PICTURE);
    private static final String WORKBOOK = "is a spreadsheet workbook; save the sheet as CSV";
    private static final String SAVE_AGAIN = "; save the table as Parquet or CSV";
    private static final Map<String, String> NOT_TEXT = Map.of(
            "\u00d0\u00cf\u0011\u00e0", WORKBOOK,
            "application/vnd.oasis", WORKBOOK,
            "PAR1\u0015", "is a packed Parquet file; unpack it",
            "ARROW1\0", "is a Feather or Arrow file" + SAVE_AGAIN,
            "\u0093NUMPY", "holds NumPy arrays" + SAVE_AGAIN,
            "\u0080\u0004\u0095", "is a Python pickle" + SAVE_AGAIN,
            "\u0080\u0005\u0095", "is a Python pickle" + SAVE_AGAIN);

    /** Reads the file once to find its encoding and checksum. A byte-order mark overrules the given encoding. */
    public static TextFile of(FileSource source, Optional<Charset> encoding) {
        return of(source, encoding, /* hasOption= */ true);
    }

    /** The same for a job that has no {@code --encoding}, so that no message advises it. */
    public static TextFile of(FileSource source) {
        return of(source, Optional.empty(), /* hasOption= */ false);
    }

    private static TextFile of(FileSource source, Optional<Charset> encoding, boolean hasOption) {
        try (Contents contents = source.open()) {
            Member member =
                    nextOfInterest(contents).orElseThrow(() -> Refusal.MISSING.of("%s holds no file to read", source));
            Optional<FileKind> binary = FileKind.of(member).filter(NEVER_TEXT::contains);
            if (binary.isPresent()) {
                throw binary.get().refusal(member.name(), WANTED);
            }
            List<Note> notes = new ArrayList<>();
            Charset charset = settleEncoding(member, encoding, hasOption, notes);
            Optional<Member> another = nextOfInterest(contents);
            if (another.isPresent()) {
                throw Refusal.AMBIGUOUS.of(
                        "%s holds several files; choose one, as in %s",
                        source,
                        Messages.printable(
                                member.name() + " or " + another.get().name()));
            }
            return new TextFile(member.source(), charset, contents.checksum(), notes);
        } catch (IOException e) {
            throw Messages.unreadable(source.toString(), e);
        }
    }

    /** Refuses a file that is known to be of one of these kinds, by saying what it is and where it belongs. */
    public static void refuseOtherKind(FileSource source, Predicate<FileKind> unwanted) {
        Optional<FileKind> kind = FileKind.of(source).filter(unwanted);
        if (kind.isPresent()) {
            throw kind.get().refusal(source, WANTED);
        }
    }

    /** The encoding with this name, as a user types it. */
    public static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw Refusal.BAD_VALUE.of(
                    e, "%s is not a known encoding; examples are windows-1251 and Shift_JIS", Messages.quote(name));
        }
    }

    private static Optional<Member> nextOfInterest(Contents contents) throws IOException {
        for (Optional<Member> next = contents.next(); next.isPresent(); next = contents.next()) {
            FileSource source = next.get().source();
            if (source.member()
                    .filter(path -> path.matches("\\[Content_Types].xml|(xl|docProps)/.*"))
                    .isPresent()) {
                throw Refusal.UNSUPPORTED.of("%s %s", source.file(), WORKBOOK);
            }
            if (source.member().isEmpty()
                    || !ACCOMPANYING.matcher(next.get().fileName()).matches()) {
                return next;
            }
        }
        return Optional.empty();
    }

    private static Charset settleEncoding(Member member, Optional<Charset> given, boolean hasOption, List<Note> notes)
            throws IOException {
        String start = new String(Member.peek(member.bytes(), 200), ISO_8859_1);
        NOT_TEXT.forEach((magic, problem) -> {
            if (start.startsWith(magic)) {
                throw Refusal.UNSUPPORTED.of("%s %s", member.source().file(), problem);
            }
        });
        Optional<Charset> known = Encodings.evident(member.bytes()).or(() -> given);
        if (known.isPresent()) {
            try {
                new InputStreamReader(member.bytes(), known.get().newDecoder()).transferTo(Writer.nullWriter());
                return known.get();
            } catch (CharacterCodingException e) {
                throw Refusal.DAMAGED.of(
                        e, "%s is not valid %s throughout; save it again as UTF-8", member.name(), known.get());
            }
        }
        Matcher declared = XML_ENCODING.matcher(start);
        Encodings.Survey survey = Encodings.survey(member.bytes());
        if (survey.invalid() == 0) {
            return UTF_8;
        }
        if (declared.lookingAt() && !Charset.isSupported(declared.group(1))) {
            throw Refusal.UNSUPPORTED.of(
                    "%s declares the encoding %s, which is not known; save it as UTF-8",
                    member.name(), Messages.quote(declared.group(1)));
        }
        if (declared.lookingAt() && !charset(declared.group(1)).equals(UTF_8)) {
            return charset(declared.group(1));
        }
        if (survey.valid() > survey.invalid()) {
            notes.add(Note.of(
                    "text-encoding",
                    "%s is UTF-8 but for %s bytes, which are replaced.",
                    member.fileName(),
                    survey.invalid()));
            return UTF_8;
        }
        if (survey.wholeWordsInvalid()) {
            throw Refusal.AMBIGUOUS.of(
                    "%s is in a legacy code page that it does not name; save it as UTF-8%s",
                    member.name(),
                    hasOption
                            ? Message.of(", or give {--encoding}, such as windows-1251, GBK, Shift_JIS or EUC-KR")
                            : "");
        }
        notes.add(Note.of(
                "text-encoding",
                "%s is not UTF-8, and is read as Windows-1252; if names look wrong, %s.",
                member.fileName(),
                hasOption ? Message.of("give its code page with {--encoding}") : "save it as UTF-8"));
        return WESTERN;
    }

    public String name() {
        return source.toString();
    }

    /** The text, without its byte-order mark. */
    public RecordReader open() throws IOException {
        Contents contents = source.open();
        try {
            Member member = contents.next().orElseThrow(() -> new IOException("it changed while it was being read"));
            Encodings.evident(member.bytes());
            return new RecordReader(name(), new InputStreamReader(member.bytes(), charset), contents);
        } catch (IOException | RuntimeException e) {
            contents.close();
            throw e;
        }
    }

    /** The start of the text, from which to detect its format. It ends with a whole line, unless the first is huge. */
    public String start() throws IOException {
        char[] start = new char[START_CHARACTERS];
        int length = 0;
        try (Reader text = open()) {
            for (int count = 0;
                    count >= 0 && length < start.length;
                    count = text.read(start, length, start.length - length)) {
                length += count;
            }
        }
        String text = new String(start, 0, length);
        int lastBreak = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r'));
        return length == start.length && lastBreak > 0 ? text.substring(0, lastBreak) : text;
    }
}
