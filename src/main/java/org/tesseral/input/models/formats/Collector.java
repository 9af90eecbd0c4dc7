package org.tesseral.input.models.formats;

import com.google.errorprone.annotations.FormatMethod;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.tesseral.input.series.DataSpan;
import org.tesseral.io.Lines;
import org.tesseral.model.Coefficients;
import org.tesseral.model.DegreeLimit;
import org.tesseral.model.ErrorSpectrum;
import org.tesseral.model.GravityModel;
import org.tesseral.model.processing.Normalisation;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Message;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/** Collects the rows of coefficients in a text file, in any order, and checks that the file is complete. */
final class Collector {
    private static final double[] NOTHING = {};
    private static final int MOST_WARNINGS = 5;

    private final Lines lines;
    private final DegreeLimit limit;
    private final Extent extent;
    private final ReadSettings settings;
    private final List<TimeTerms.Term> terms = new ArrayList<>();
    private final List<Double> errorVariances = new ArrayList<>();
    private final int highestAllowed;
    private final Coverage coverage = new Coverage();
    private final List<Note> notes = new ArrayList<>();
    private final List<Message> unused = new ArrayList<>();

    /** The rates that came before any value. If no value follows, they are what the file holds. */
    private final List<Row> leadingRates = new ArrayList<>();

    private @Nullable BadInputException undatedRate;
    private double[][] cosines = {};
    private double[][] sines = {};
    private int degreeThatFits;
    private double largest;
    private double lastValue;
    private boolean previousRowHadMoreFields;
    private boolean timeVariable;
    private boolean endMarked;

    /** The highest degree, the highest order and the normalisation, as far as the header states them. */
    record Extent(OptionalInt degree, OptionalInt order, boolean normalised) {
        static final Extent UNSTATED = new Extent(OptionalInt.empty(), OptionalInt.empty(), true);

        static Extent of(int degree, int order, boolean normalised) {
            return new Extent(OptionalInt.of(degree), OptionalInt.of(order), normalised);
        }
    }

    /** One row's degree, order and pair of values. */
    record Row(int n, int m, double c, double s) {}

    Collector(Lines lines, Reading reading, Extent extent) {
        this.lines = lines;
        this.settings = reading.settings();
        this.limit = settings.limit();
        this.extent = extent;
        this.highestAllowed = extent.degree().orElse(Coefficients.MAX_DEGREE);
        if (highestAllowed > Coefficients.MAX_DEGREE) {
            throw Refusal.TOO_LARGE.of(
                    "%s: its degree, %s, is beyond the limit of %s; check the header",
                    lines.file(), highestAllowed, Coefficients.MAX_DEGREE);
        }
        if (extent.degree().isPresent()) {
            degreeThatFits = limit.within(highestAllowed, lines.file());
            Coefficients.requireRoom(lines.file(), degreeThatFits, 1);
        }
    }

    /** Reads degree, order, C and S from the cursor on. */
    Row readRow() {
        int n = lines.integer("a degree");
        return readValues(n, lines.integer("an order"));
    }

    /** Reads C and S from the cursor on; order 0 may go without its S. */
    Row readValues(int n, int m) {
        checkIndex(n, m);
        double c = lines.number("the coefficient C");
        boolean shifted = lines.passedEmptyCell();
        boolean alone = m == 0 && !lines.hasField();
        double s = alone ? 0 : lines.number("the coefficient S");
        // The check for a cut-off last number skips C̄₀₀ and C̄₂₀, which are far larger than the rest in any model.
        lastValue = m > 0 ? s : alone && n > 2 ? c : 0;
        if (shifted || (m > 0 && lines.passedEmptyCell())) {
            throw lines.error("a cell before or among the coefficients is empty; fill it in, or remove its column");
        }
        return new Row(n, m, c, m == 0 ? 0 : s);
    }

    private void checkIndex(int n, int m) {
        if (m > n) {
            throw lines.error("order %s is above degree %s; the degree must come first", m, n);
        }
        if (n > highestAllowed) {
            throw lines.error(
                    "degree %s is beyond %s%s; correct the line or the header",
                    n, extent.degree().isPresent() ? "the header's " : "the limit of ", highestAllowed);
        }
    }

    /** Takes a coefficient's own value, which a file gives once. */
    void add(Row row) {
        markListed(row);
        accumulate(row);
        if (settings.withErrors() && lines.hasNumber()) {
            double ofCosine = lines.number("the standard deviation of C");
            addErrors(row, ofCosine, lines.hasNumber() ? lines.number("the standard deviation of S") : 0);
        }
    }

    /** Takes a row that was read from fixed columns, and so is known to be whole. */
    void addWhole(Row row, double errorOfCosine, double errorOfSine) {
        checkIndex(row.n(), row.m());
        markOnce(row);
        accumulate(row);
        addErrors(row, errorOfCosine, errorOfSine);
    }

    private void markOnce(Row row) {
        if (!coverage.add(row.n(), row.m())) {
            throw lines.error(
                    "degree %s, order %s is listed a second time; remove one of the lines, or keep one model to a file",
                    row.n(), row.m());
        }
        if (row.n() >= 2) {
            largest = Math.max(largest, Math.abs(row.c()));
        }
    }

    private void markListed(Row row) {
        // A number that is cut before or within its exponent is still a number, but a far larger one, or else zero.
        boolean hasMoreFields = lines.hasField();
        if (!lines.isTerminated()
                && !hasMoreFields
                && largest > 0
                && (Math.abs(lastValue) > 10 * largest || looksLikeCutOffSine(row))) {
            throw lines.error(
                    "the file seems cut off within its last number; copy or download it again, or end the line with"
                            + " a line break if it is right");
        }
        previousRowHadMoreFields = hasMoreFields;
        markOnce(row);
    }

    /** Whether a last S of zero is likely to be the start of -0.14E-05, or has lost the columns that the row before has. */
    private boolean looksLikeCutOffSine(Row row) {
        return row.n() >= 2
                && row.m() > 0
                && row.c() != 0
                && row.s() == 0
                && (previousRowHadMoreFields || 1 / row.s() < 0);
    }

    /** Takes the standard deviations of a row's two values. */
    void addErrors(Row row, double ofCosine, double ofSine) {
        if (settings.withErrors() && row.n() <= limit.value() && (ofCosine > 0 || ofSine > 0)) {
            double factor = extent.normalised() ? 1 : Normalisation.factor(row.n(), row.m());
            double deviation = factor * Math.hypot(ofCosine, row.m() == 0 ? 0 : ofSine);
            if (!(deviation < Coefficients.LARGEST)) {
                throw lines.error("the standard deviations are too large to compute with; correct the line");
            }
            errorVariances.addAll(Collections.nCopies(Math.max(0, row.n() + 1 - errorVariances.size()), 0.0));
            errorVariances.set(row.n(), errorVariances.get(row.n()) + deviation * deviation);
        }
    }

    boolean has(int n, int m) {
        return coverage.has(n, m);
    }

    /** A date that the current row gives as the number yyyymmdd.hhmm. */
    Instant date(double packed) {
        return DataSpan.packedDate(packed)
                .orElseThrow(() -> lines.error("expected a date as yyyymmdd but found %s; correct the line", packed));
    }

    /** Adds a rate per year, which counts from a reference date. */
    void addRate(Row row, Instant reference) {
        if (coverage.isEmpty()) {
            leadingRates.add(row);
        }
        addVariation(row, time -> DataSpan.yearsBetween(reference, time.orElse(reference)));
    }

    /** Takes a rate that has no reference date. Only a file of rates alone may have one, and any other gets the refusal. */
    void addUndatedRate(Row row, Supplier<BadInputException> refusal) {
        undatedRate = undatedRate == null ? refusal.get() : undatedRate;
        if (!coverage.isEmpty()) {
            throw undatedRate;
        }
        leadingRates.add(row);
    }

    /** Warns of a part of the file that may change the field, but is not used. The words follow the model's name. */
    @FormatMethod
    void warnOfUnused(String template, Object... arguments) {
        if (unused.size() < MOST_WARNINGS) {
            unused.add(Message.of(template, arguments));
        }
    }

    /** Adds a term that depends on time. */
    void addVariation(Row row, ToDoubleFunction<Optional<Instant>> weight) {
        keep(new TimeTerms.Term(row, weight, false));
    }

    /** Takes a coefficient's own value for an interval, in which its weight is 1. */
    void addForInterval(Row row, ToDoubleFunction<Optional<Instant>> weight) {
        if (weight.applyAsDouble(settings.epoch()) != 0) {
            markListed(row);
        }
        keep(new TimeTerms.Term(row, weight, true));
    }

    private void keep(TimeTerms.Term term) {
        timeVariable = true;
        if (term.row().n() <= limit.value()) {
            terms.add(term);
        }
    }

    /** Records that the format's closing line was read, so that missing coefficients do not mean a cut-off file. */
    void markEnd() {
        endMarked = true;
    }

    void note(Note note) {
        notes.add(note);
    }

    private void accumulate(Row row) {
        int n = row.n();
        int m = row.m();
        if (n <= limit.value()) {
            if (m >= cosines.length || n - m >= cosines[m].length) {
                makeRoom(n, m);
            }
            cosines[m][n - m] += row.c();
            sines[m][n - m] += row.s();
        }
    }

    /** Orders are allocated as they turn up, so that a damaged header costs nothing. */
    private void makeRoom(int n, int m) {
        int degree = Math.min(extent.degree().orElse(n + (n - m) / 2 + 8), limit.value());
        if (extent.degree().isEmpty() && n > degreeThatFits) {
            Coefficients.requireRoom(lines.file(), n, 2);
            degreeThatFits = n;
        }
        if (m >= cosines.length) {
            setOrders(degree + 1);
        }
        resize(m, degree);
    }

    private void setOrders(int count) {
        int before = Math.min(cosines.length, count);
        cosines = Arrays.copyOf(cosines, count);
        sines = Arrays.copyOf(sines, count);
        Arrays.fill(cosines, before, count, NOTHING);
        Arrays.fill(sines, before, count, NOTHING);
    }

    private void resize(int m, int degree) {
        if (cosines[m].length != degree - m + 1) {
            cosines[m] = Arrays.copyOf(cosines[m], degree - m + 1);
            sines[m] = Arrays.copyOf(sines[m], degree - m + 1);
        }
    }

    ModelFile finish(ModelFile.Header header) {
        if (coverage.isEmpty() && !leadingRates.isEmpty()) {
            return finishRates(header);
        }
        if (undatedRate != null) {
            throw undatedRate;
        }
        unused.forEach(what -> note(Note.warning("unused-model-part", "%s %s.", header.name(), what)));
        if (coverage.isEmpty()) {
            throw Refusal.DAMAGED.of(
                    "%s has no coefficients after its header; it may be cut off, so copy or download it again",
                    lines.file());
        }
        int degree = extent.degree().orElse(coverage.highestDegree());
        int order = extent.order().orElse(coverage.expectedOrder(degree));
        coverage.gaps(degree, order).ifPresent(gaps -> checkNotCutOff(gaps, degree));
        int kept = limit.within(degree, lines.file());
        coverage.gaps(kept, order).ifPresent(gaps -> note(gaps.note(header.name())));
        Coefficients.requireRoom(lines.file(), kept, 1);
        setOrders(kept + 1);
        for (int m = 0; m <= kept; m++) {
            resize(m, kept);
        }
        Coefficients coefficients = new Coefficients(cosines, sines);
        Optional<TimeTerms> timeTerms = timeVariable ? Optional.of(timeTerms(coefficients)) : Optional.empty();
        if (!extent.normalised()) {
            Normalisation.fromUnnormalised(coefficients);
        }
        timeTerms.ifPresent(varying -> varying.writeTo(coefficients, settings.epoch()));
        return new ModelFile(
                header,
                degree,
                coefficients,
                coverage.has(0, 0),
                timeTerms,
                GravityModel.GeoidData.NONE,
                notes,
                errorVariances.isEmpty() ? Optional.empty() : Optional.of(new ErrorSpectrum(errorVariances)));
    }

    private ModelFile finishRates(ModelFile.Header header) {
        for (Row rate : leadingRates) {
            if (!coverage.add(rate.n(), rate.m())) {
                throw Refusal.DAMAGED.of(
                        "%s has two rates for degree %s, order %s; remove one", lines.file(), rate.n(), rate.m());
            }
            accumulate(rate);
        }
        undatedRate = null;
        timeVariable = false;
        return finish(header.holding(ModelFile.Content.RATES));
    }

    private TimeTerms timeTerms(Coefficients fixed) {
        terms.removeIf(term -> term.row().n() > fixed.degree());
        int highest = terms.stream().mapToInt(term -> term.row().n()).max().orElse(0);
        return new TimeTerms(fixed.resized(highest), terms, extent.normalised());
    }

    private void checkNotCutOff(Coverage.Gaps gaps, int degree) {
        if (endMarked || !(gaps.onlyAtEnd() || coverage.highestDegree() < degree)) {
            return;
        }
        int complete = gaps.first().n() - 1;
        String problem = lines.file() + " is cut off after " + coverage.last()
                + (extent.degree().isPresent() ? ", though its header promises degree " + degree : "");
        if (limit.value() > complete) {
            throw Refusal.DAMAGED.of(
                    "%s; copy or download it again%s",
                    problem,
                    complete >= 2
                            ? Message.of(", or give {--degree} %s to use the part that is complete", complete)
                            : "");
        }
        note(Note.of("model-gaps", "%s; the degrees in use are complete.", problem));
    }
}
