package org.tesseral.input.series;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;
import org.tesseral.time.Dates;

/** Coefficients that GRACE measures badly or not at all, by month: degree 1 from TN-13, or C̄₂₀ and C̄₃₀ from TN-14. */
public final class Replacements {
    private static final Duration FARTHEST = Duration.ofDays(10);

    /** Ten centimetres of the geocentre's motion, and twice the Earth's C̄₃₀. A value beyond has lost its exponent. */
    private static final double LARGEST_DEGREE_ONE = 1e-8;

    private static final double LARGEST_C30 = 2e-6;

    private static final Pattern ZONAL_ROW = Pattern.compile("\\d{5}(?:[.,]\\d*+)?[\\s,;\"]++(19|20)\\d\\d[.,]\\d");

    private record Term(int n, int m, double c, double s) {}

    private final String file;
    private final String checksum;
    private final NavigableMap<Instant, List<Term>> months;

    private Replacements(String file, String checksum, NavigableMap<Instant, List<Term>> months) {
        this.file = file;
        this.checksum = checksum;
        this.months = months;
    }

    public static Replacements read(String path) {
        FileSource source = FileSource.of(path);
        try (Contents contents = source.open()) {
            Member member = contents.next().orElseThrow(() -> notANote(source));
            Optional<FileKind> kind = FileKind.of(member);
            if (kind.isPresent()
                    && kind.get() != FileKind.DEGREE_ONE_NOTE
                    && kind.get() != FileKind.ZONAL_NOTE
                    && kind.get() != FileKind.MODEL) {
                throw notANote(source);
            }
            Lines lines = new Lines(member.name(), Encodings.asciiCompatible(member.bytes()));
            NavigableMap<Instant, List<Term>> months = new TreeMap<>();
            while (lines.next()) {
                if (lines.take("grcof2") && lines.hasNumber()) {
                    readDegreeOne(lines, source, months);
                } else if (ZONAL_ROW.matcher(lines.rest()).lookingAt()) {
                    readZonals(lines, months);
                }
            }
            if (months.isEmpty()) {
                throw notANote(source);
            }
            months.forEach((middle, terms) -> {
                if (terms.get(0).n() == 1 && terms.size() < 2) {
                    throw Refusal.DAMAGED.of(
                            "%s has only one of the two rows of degree 1 for %s; copy or download it again",
                            source, day(middle));
                }
            });
            return new Replacements(Messages.printable(member.fileName()), contents.checksum(), months);
        } catch (IOException e) {
            throw Messages.unreadable(path, e);
        }
    }

    private static void readDegreeOne(Lines lines, FileSource source, Map<Instant, List<Term>> months) {
        Term term = new Term(
                lines.integer("a degree"),
                lines.integer("an order"),
                lines.number("the coefficient C"),
                lines.number("the coefficient S"));
        if (term.n() != 1 || term.m() > 1) {
            throw notANote(source);
        }
        if (Math.hypot(term.c(), term.s()) > LARGEST_DEGREE_ONE) {
            throw lines.error("the terms of degree 1 are far too large for the geocentre's motion; correct the line");
        }
        DataSpan span = DataSpan.inRow(
                        lines.text().toUpperCase(Locale.ROOT).replaceAll("(?<=\\d{8}),(?=\\d{4}\\b)", "."))
                .orElseThrow(() -> lines.error("the line should end with two dates as yyyymmdd.hhmm; correct it"));
        add(term, span, lines, months);
    }

    /** MJD, year, C̄₂₀ and two more numbers; in TN-14 the same three for C̄₃₀; and then the MJD and year of the end. */
    private static void readZonals(Lines lines, Map<Instant, List<Term>> months) {
        List<Double> numbers = new ArrayList<>();
        while (lines.hasField()) {
            numbers.add(lines.take("nan") ? Double.NaN : lines.number("a number"));
        }
        if ((numbers.size() != 7 && numbers.size() != 10)
                || lines.passedEmptyCell()
                || !Body.EARTH.hasFlattening(numbers.get(2))) {
            throw lines.error("the line is not the ten columns of TN-14, with C20 in the third; correct it");
        }
        double days = numbers.get(numbers.size() - 2) - numbers.get(0);
        if (!(days >= 0 && days < DataSpan.LONGEST_MONTH.toDays())) {
            throw lines.error("the two dates of the line are not those of one month; correct them");
        }
        if (numbers.size() == 10 && Math.abs(numbers.get(5)) > LARGEST_C30) {
            throw lines.error("the sixth column is far too large for the Earth's C30; correct it");
        }
        DataSpan span = new DataSpan(date(numbers.get(0)), date(numbers.get(numbers.size() - 2)));
        add(new Term(2, 0, numbers.get(2), 0), span, lines, months);
        if (numbers.size() == 10 && !numbers.get(5).isNaN()) {
            add(new Term(3, 0, numbers.get(5), 0), span, lines, months);
        }
    }

    private static void add(Term term, DataSpan span, Lines lines, Map<Instant, List<Term>> months) {
        List<Term> terms = months.computeIfAbsent(span.middle(), middle -> new ArrayList<>());
        if (terms.stream().anyMatch(other -> other.n() == term.n() && other.m() == term.m())) {
            throw lines.error("the month is listed a second time; remove one of the lines");
        }
        terms.add(term);
    }

    private static Instant date(double mjd) {
        return Dates.MJD_ZERO.plusSeconds(Math.round(mjd * 86_400));
    }

    private static LocalDate day(Instant time) {
        return LocalDate.ofInstant(time, ZoneOffset.UTC);
    }

    private static BadInputException notANote(FileSource source) {
        return FileKind.of(source)
                .filter(kind -> kind != FileKind.DEGREE_ONE_NOTE && kind != FileKind.ZONAL_NOTE)
                .map(kind -> kind.refusal(source, "a table for --replace"))
                .orElseGet(() -> Refusal.UNSUPPORTED.of(
                        "%s is neither GRACE's TN-13 (degree 1 by month) nor TN-14 (C20 and C30); change {--replace}",
                        source));
    }

    public String checksum() {
        return checksum;
    }

    /** What is replaced, and from which file. */
    public String description() {
        return subject() + " from " + file;
    }

    /** {@code degree 1}, or the zonal terms. */
    public String subject() {
        return months.firstEntry().getValue().get(0).n() == 1 ? "degree 1" : "C20 (and C30 where it is given)";
    }

    /**
     * Puts the values of the nearest month into a model, in its constants and tide system.
     *
     * @param label names the model's file
     */
    public void apply(GravityModel model, Instant middle, String label) {
        if (model.body() != Body.EARTH) {
            throw Refusal.CONFLICT.of("%s is about the Earth, and %s is not; leave out {--replace}", file, label);
        }
        Instant nearest = Stream.of(months.floorKey(middle), months.ceilingKey(middle))
                .filter(Objects::nonNull)
                .min(Comparator.comparing(time -> Duration.between(time, middle).abs()))
                .orElseThrow();
        if (Duration.between(nearest, middle).abs().compareTo(FARTHEST) > 0) {
            throw Refusal.MISSING.of(
                    "%s has no row within ten days of %s, whose mid-epoch is %s; its nearest is %s. Use a newer"
                            + " file, or leave that month out",
                    file, label, day(middle), day(nearest));
        }
        for (Term term : Objects.requireNonNull(months.get(nearest))) {
            if (term.n() <= model.degree()) {
                double scale = GravityModel.USUAL_EARTH_GM
                        / model.gm()
                        * Math.pow(GravityModel.USUAL_EARTH_RADIUS / model.radius(), term.n());
                model.coefficients()
                        .set(term.n(), term.m(), scale * term.c() + tide(term, model, label), scale * term.s());
            }
        }
    }

    private double tide(Term term, GravityModel model, String label) {
        if (term.n() > 1 && model.isDifference()) {
            throw Refusal.CONFLICT.of(
                    "%s is a residual field, and %s holds the whole of C20; give the whole months, or leave that"
                            + " file out of {--replace}",
                    label, file);
        }
        if (term.n() == 2 && model.tideSystem() == TideSystem.UNKNOWN) {
            throw Refusal.MISSING.of(
                    "%s does not state its tide system, and the C20 of %s is zero-tide; give the model's with"
                            + " {--model-tide-system}",
                    label, file);
        }
        return term.n() == 2 ? model.tideSystem().permanentC20() - TideSystem.ZERO_TIDE.permanentC20() : 0;
    }
}
