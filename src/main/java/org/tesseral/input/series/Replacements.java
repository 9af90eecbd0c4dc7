package org.tesseral.input.series;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.tesseral.input.series.ReplacementReader.Month;
import org.tesseral.io.Contents;
import org.tesseral.io.Encodings;
import org.tesseral.io.FileKind;
import org.tesseral.io.FileSource;
import org.tesseral.io.Lines;
import org.tesseral.io.Member;
import org.tesseral.model.Body;
import org.tesseral.model.GravityModel;
import org.tesseral.model.TideSystem;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Message;
import org.tesseral.text.Messages;
import org.tesseral.text.Names;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/**
 * Coefficients that GRACE measures badly or not at all, from a table by month: degree 1 from TN-13, C̄₂₀ and C̄₃₀ from TN-14,
 * and the like. It remembers which solutions had no row of their own, so that they can all be reported at once.
 */
public final class Replacements {
    private static final Duration FARTHEST = Duration.ofDays(10);
    private static final Set<FileKind> TABLES = Set.of(FileKind.DEGREE_ONE_NOTE, FileKind.ZONAL_NOTE);

    private final String file;
    private final String checksum;
    private final ReplacementReader table;
    private final NavigableMap<Instant, Month> months;
    private final Set<String> names = new TreeSet<>();
    private final TideSystem tideSystem;
    private final double gm;
    private final double radius;
    private final Set<String> matchedByOverlap = new LinkedHashSet<>();
    private final Set<String> unmatched = new LinkedHashSet<>();

    private Replacements(String file, String checksum, ReplacementReader table, NavigableMap<Instant, Month> months) {
        this.file = file;
        this.checksum = checksum;
        this.table = table;
        this.months = months;
        months.values().forEach(month -> names.addAll(month.values().keySet()));
        tideSystem = table.tideSystem();
        gm = table.gm();
        radius = table.radius();
    }

    public static Replacements read(String path) {
        FileSource source = FileSource.of(path);
        try (Contents contents = source.open()) {
            Member member = contents.next().orElseThrow(() -> notATable(source));
            if (FileKind.of(member)
                    .filter(kind -> !TABLES.contains(kind) && kind != FileKind.MODEL)
                    .isPresent()) {
                throw notATable(source);
            }
            ReplacementReader table =
                    new ReplacementReader(new Lines(member.name(), Encodings.asciiCompatible(member.bytes())));
            NavigableMap<Instant, Month> months = table.read();
            if (months.isEmpty()) {
                throw notATable(source);
            }
            return new Replacements(Messages.printable(member.fileName()), contents.checksum(), table, months);
        } catch (IOException e) {
            throw Messages.unreadable(path, e);
        }
    }

    private static BadInputException notATable(FileSource source) {
        Optional<FileKind> kind = FileKind.of(source).filter(found -> !TABLES.contains(found));
        return kind.isPresent()
                ? kind.get().refusal(source, Message.of("a table for {--replace}"))
                : Refusal.UNSUPPORTED.of(
                        "%s is neither GRACE's TN-13 (degree 1 by month) nor TN-14 (C20 and C30), nor a table like them whose"
                                + " header lists its columns; change {--replace}",
                        source);
    }

    /** The coefficients that the table gives, such as {@code C20}. */
    public Set<String> names() {
        return Collections.unmodifiableSet(names);
    }

    /**
     * Puts the values of a solution's month into it, in place, in its constants and tide system. A solution that has no
     * row is left as it is, for {@link #conclude} to refuse.
     *
     * @param label names the solution's file
     */
    public GravityModel apply(GravityModel model, DataSpan span, String label) {
        if (model.body() != Body.EARTH) {
            throw Refusal.CONFLICT.of("%s is about the Earth, and %s is not; leave out {--replace}", file, label);
        }
        monthOf(span, label)
                .ifPresent(month -> month.values().forEach((name, value) -> put(name, value, model, label)));
        String subject = names.equals(Set.of("C10", "C11", "S11"))
                ? "degree 1"
                : names.equals(Set.of("C20", "C30")) ? "C20 (and C30 where it is given)" : String.join(", ", names);
        String less = table.removesDealiasing() ? ", less the de-aliasing model that the table has restored" : "";
        GravityModel changed = model.withInput("replace", checksum)
                .withNote(Note.of("model-processed", "%s takes %s from %s%s.", model.name(), subject, file, less));
        OptionalDouble loveNumber = names.contains("C10") ? table.loveNumber() : OptionalDouble.empty();
        return loveNumber.isPresent() ? changed.withDegreeOneLoveNumber(loveNumber.getAsDouble()) : changed;
    }

    /**
     * The row with the nearest mid-epoch. Some producers name a solution after a calendar month that its data only partly
     * cover. So if no row is near, the one that overlaps most is taken, if it covers a quarter of the span.
     */
    private Optional<Month> monthOf(DataSpan span, String label) {
        Function<Month, Duration> distance =
                month -> Duration.between(month.span().middle(), span.middle()).abs();
        Month nearest = Collections.min(months.values(), Comparator.comparing(distance));
        if (distance.apply(nearest).compareTo(FARTHEST) <= 0) {
            return Optional.of(nearest);
        }
        Month widest = Collections.max(
                months.values(), Comparator.comparing(month -> month.span().overlap(span)));
        if (widest.span().overlap(span).compareTo(span.length().dividedBy(4)) >= 0) {
            matchedByOverlap.add(label);
            return Optional.of(widest);
        }
        unmatched.add(label + " (" + span.middleDay() + ")");
        return Optional.empty();
    }

    private void put(String name, double value, GravityModel model, String label) {
        int n = name.charAt(1) - '0';
        int m = name.charAt(2) - '0';
        if (n > model.degree()) {
            return;
        }
        if (n > 1 && model.isDifference()) {
            throw Refusal.CONFLICT.of(
                    "%s is a residual field, and %s holds the whole of %s; give the whole months, or leave that file"
                            + " out of {--replace}",
                    label, file, name);
        }
        if (name.equals("C20") && model.tideSystem() == TideSystem.UNKNOWN) {
            throw Refusal.MISSING.of(
                    "%s does not state its tide system, and the C20 of %s is %s; give the model's with"
                            + " {--model-tide-system}",
                    label, file, Names.of(tideSystem));
        }
        double tide = name.equals("C20") ? model.tideSystem().permanentC20() - tideSystem.permanentC20() : 0;
        double[] order = name.startsWith("C")
                ? model.coefficients().cosines(m)
                : model.coefficients().sines(m);
        order[n - m] = gm / model.gm() * Math.pow(radius / model.radius(), n) * value + tide;
    }

    /** Refuses all the solutions for which one of the tables had no row, and returns notes on those matched by overlap. */
    public static List<Note> conclude(List<Replacements> tables) {
        List<Message> gaps = new ArrayList<>();
        List<Note> notes = new ArrayList<>();
        for (Replacements table : tables) {
            if (!table.unmatched.isEmpty()) {
                gaps.add(Message.of(
                        "%s has no row within ten days of, or overlapping, %s",
                        table.file, String.join(", ", table.unmatched)));
            }
            if (!table.matchedByOverlap.isEmpty()) {
                notes.add(Note.of(
                        "replacement-by-overlap",
                        "%s has no row within ten days of %s, so the row that overlaps most is taken.",
                        table.file,
                        String.join(", ", table.matchedByOverlap)));
            }
        }
        if (!gaps.isEmpty()) {
            throw Refusal.MISSING.of("%s. Use a newer table, or leave those months out", Message.join("; ", gaps));
        }
        return notes;
    }
}
