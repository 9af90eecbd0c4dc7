package org.tesseral.input.models;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tesseral.input.models.parsing.Heap;
import org.tesseral.input.models.parsing.ModelTime;
import org.tesseral.input.series.DataSpan;
import org.tesseral.io.Checksums;
import org.tesseral.model.Body;
import org.tesseral.model.Coefficients;
import org.tesseral.model.GravityModel;
import org.tesseral.model.TideSystem;
import org.tesseral.model.processing.Adjustments;
import org.tesseral.text.Names;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/**
 * Models of many dates, each changed as the request says. Opening one reads and checks them all, and finds their mean.
 * Only a bounded number stay in memory: a longer series is read a second time.
 */
public final class ModelSeries {
    private static final long KEPT_BYTES = 64L << 20;
    private static final int MOST_NOTES = 5;

    /** Two spans are of one date if their middles are nearer than this share of the shorter. */
    private static final int SAME_DATE = 10;

    /** Takes a model and the place of its date. */
    @FunctionalInterface
    public interface Receiver {
        void accept(int date, GravityModel model);
    }

    private record Dated(String label, DataSpan span) {}

    private final ModelSources sources;
    private final ModelRequest request;
    private final ModelChanges changes;
    private final Optional<SeriesFiles> files;
    private final NavigableMap<Instant, Dated> found = new TreeMap<>();
    private final List<Solution> kept = new ArrayList<>();

    /** Each distinct note with its model's name left out, and the note as the first such model has it. */
    private final Map<Note, Note> notes = new LinkedHashMap<>();

    private final List<Instant> dates;
    private final String checksum;
    private final Instant meanDate;
    private final GravityModel sample;
    private @Nullable Solution base;
    private @Nullable Coefficients shortfalls;
    private @Nullable GravityModel subtrahend;
    private int degree = Integer.MAX_VALUE;
    private boolean ragged;
    private long bytes;

    public static ModelSeries open(ModelRequest request) {
        return new ModelSeries(ModelLoader.userSources(), request);
    }

    private ModelSeries(ModelSources sources, ModelRequest request) {
        checkOptions(request);
        this.sources = sources;
        this.request = request;
        changes = new ModelChanges(sources, request);
        files = request.series().map(SeriesFiles::new);
        SeriesFiles.Survey survey = read(this::survey);
        checksum = survey.checksum();
        dates = List.copyOf(found.keySet());
        if (changes.subtractsMean() && dates.size() < 2) {
            throw Refusal.BAD_VALUE.of(
                    "{--minus} mean leaves nothing of a series of one date; give more, or a model as {--minus}");
        }
        Instant start = dates.get(0);
        meanDate = start.plus(dates.stream()
                .map(date -> Duration.between(start, date))
                .reduce(Duration.ZERO, Duration::plus)
                .dividedBy(dates.size()));
        GravityModel finished = finish(base(), true);
        sample = finished.describedAs(
                finished.name(),
                finished.checksum(),
                Stream.concat(remarks(survey).stream(), finished.notes().stream())
                        .distinct()
                        .toList());
    }

    /** The mid-epochs, in order. */
    public List<Instant> dates() {
        return dates;
    }

    /** A model with the name, checksum, notes, degree, tide system and geoid of the series, and the field of one date. */
    public GravityModel sample() {
        return sample;
    }

    /** Gives each date's field, in the order of the files. */
    public synchronized void forEach(Receiver receiver) {
        Consumer<Solution> hand = solution ->
                receiver.accept(Collections.binarySearch(dates, solution.date("--series")), finish(solution, false));
        if (kept.size() == dates.size()) {
            kept.forEach(hand);
        } else if (!read(hand).checksum().equals(checksum)) {
            throw Refusal.BAD_VALUE.of("the files of the series changed while they were being read; run the job again");
        }
    }

    private static void checkOptions(ModelRequest request) {
        if (request.series().isPresent()
                && (request.model().isPresent() || !request.epochs().isEmpty())) {
            throw Refusal.BAD_VALUE.of(
                    "{--series} names the models and their dates; leave out {--model} and {--epochs}");
        }
        if (request.epoch().isPresent()) {
            throw Refusal.CONFLICT.of(
                    "{--epoch} is one date, and this job has many; leave it out, or for the date of {--minus} use"
                            + " {--minus-epoch}");
        }
        if (request.series().isEmpty() && request.model().isEmpty()) {
            throw Refusal.BAD_VALUE.of("{--epochs} are the dates of a time-variable model; name one with {--model}");
        }
    }

    /** Reads each solution and corrects it. */
    private SeriesFiles.Survey read(Consumer<Solution> action) {
        Consumer<Solution> correcting = solution -> action.accept(
                new Solution(changes.corrected(solution), solution.label(), solution.span(), Optional.empty()));
        if (files.isPresent()) {
            return files.get().forEach(request, correcting);
        }
        String path = request.model().orElseThrow();
        EpochReader reader = new EpochReader(sources, path, request.degree());
        String ofFile = "";
        for (Instant epoch : request.epochs()) {
            ModelFiles.Checked read = reader.at(epoch);
            if (!read.file().timeVariable()) {
                throw Refusal.BAD_VALUE.of(
                        "%s does not vary with time; leave out {--epochs}, or give models of many dates as {--series}",
                        path);
            }
            ofFile = read.checksum();
            correcting.accept(Solution.of(read, path, request.at(epoch), Optional.empty()));
        }
        return new SeriesFiles.Survey(ofFile, List.of());
    }

    private void survey(Solution solution) {
        GravityModel model = solution.model();
        Instant date = solution.date("--series");
        Dated dated = new Dated(solution.label(), solution.span().orElseThrow());
        Stream.of(found.floorEntry(date), found.ceilingEntry(date))
                .filter(Objects::nonNull)
                .forEach(near -> checkApart(near.getValue(), dated));
        found.put(date, dated);
        if (base == null) {
            Heap.require("The series", model.degree(), 5);
            base = solution;
            shortfalls = Coefficients.zeros(changes.subtractsMean() ? model.degree() : 0);
        }
        checkAlike(solution);
        ragged |= model.degree() != base().model().degree();
        degree = Math.min(degree, model.degree());
        model.notes().stream()
                .filter(note -> files.isPresent() || !note.equals(ModelTime.note(model.name(), Optional.of(date))))
                .forEach(note -> notes.merge(
                        note.withArgument(model.name(), ""),
                        note,
                        (first, again) -> note.withArgument(model.name(), name())));
        if (changes.subtractsMean()) {
            // Summing the small differences from one model loses none of the mean's digits.
            Objects.requireNonNull(shortfalls)
                    .add(
                            1,
                            Adjustments.subtract(base().model(), Adjustments.copy(model, degree))
                                    .coefficients());
        }
        bytes += model.bytes();
        if (bytes <= KEPT_BYTES) {
            kept.add(solution);
        } else {
            kept.clear();
        }
    }

    private void checkApart(Dated one, Dated other) {
        Duration shorter =
                Collections.min(List.of(one.span().length(), other.span().length()));
        if (Duration.between(one.span().middle(), other.span().middle()).abs().compareTo(shorter.dividedBy(SAME_DATE))
                <= 0) {
            throw files.isEmpty()
                    ? Refusal.BAD_VALUE.of(
                            "{--epochs} has %s twice; give each date once",
                            one.span().middle())
                    : Refusal.BAD_VALUE.of(
                            "%s and %s are of one date, %s; remove one, or choose with a glob such as 'DIR/GSM*BB01*'",
                            one.label(), other.label(), one.span().middle());
        }
    }

    private void checkAlike(Solution solution) {
        GravityModel first = base().model();
        String both = base().label() + " and " + solution.label();
        if (!Adjustments.areOfOneBody(first, solution.model())
                || first.body() != solution.model().body()) {
            throw Refusal.BAD_VALUE.of("%s are models of different bodies; remove one from the series", both);
        }
        if (first.isDifference() != solution.model().isDifference()) {
            throw Refusal.BAD_VALUE.of("%s are a whole and a residual field; remove one from the series", both);
        }
        if (tidesMatter(first)
                && (first.tideSystem() == TideSystem.UNKNOWN)
                        != (solution.model().tideSystem() == TideSystem.UNKNOWN)) {
            throw Refusal.BAD_VALUE.of(
                    "only one of %s states its tide system; give that of the other with {--model-tide-system}", both);
        }
        if (tidesMatter(first) && first.tideSystem() != solution.model().tideSystem()) {
            Note converted = Note.of(
                    "tide-system-converted",
                    "The models differ in their tide systems, and are all converted to %s.",
                    Names.of(first.tideSystem()));
            notes.put(converted, converted);
        }
    }

    private static boolean tidesMatter(GravityModel model) {
        return model.body() == Body.EARTH && !model.isDifference();
    }

    /** The steps that concern the whole series, on a copy. */
    private GravityModel finish(Solution solution, boolean withGeoid) {
        Instant date = solution.date("--series");
        GravityModel model = Adjustments.copy(solution.model().truncated(degree), degree)
                .describedAs(name(), Checksums.ofText(checksum + base().model().checksum()), List.of());
        if (tidesMatter(model)) {
            model = Adjustments.convert(model, base().model().tideSystem());
        }
        if (request.changes().minus().isPresent()) {
            GravityModel other = subtrahend(model, date);
            model = Adjustments.subtract(model, Adjustments.copy(other, other.degree()));
        }
        if (request.changes().minusTrend().isPresent()) {
            model = changes.detrended(model, date, meanDate);
        }
        // The mean is in the series' own tide system, and a time-variable --minus has no one epoch.
        List<Note> apt = model.notes().stream()
                .filter(note -> !(changes.subtractsMean() && note.equals(Adjustments.TIDES_UNKNOWN)))
                .map(note -> request.changes().minusEpoch().isEmpty()
                        ? note.withArgument(date.toString(), "each date")
                        : note)
                .toList();
        return changes.filtered(model.describedAs(model.name(), model.checksum(), apt), withGeoid);
    }

    private GravityModel subtrahend(GravityModel model, Instant date) {
        if (subtrahend == null && changes.subtractsMean()) {
            GravityModel mean = Adjustments.copy(base().model(), degree);
            mean.coefficients().add(-1.0 / dates.size(), Objects.requireNonNull(shortfalls));
            subtrahend = mean.describedAs("its mean", "", List.of());
        }
        if (subtrahend == null
                || (!changes.subtractsMean()
                        && subtrahend.timeDependence().varies()
                        && request.changes().minusEpoch().isEmpty())) {
            subtrahend = changes.subtrahend(model, Optional.of(date), false).model();
        }
        return subtrahend;
    }

    private List<Note> remarks(SeriesFiles.Survey survey) {
        List<Note> remarks =
                new ArrayList<>(notes.values().stream().limit(MOST_NOTES).toList());
        if (notes.size() > MOST_NOTES) {
            remarks.add(Note.of(
                    "name-me", "The models have %s more notes; info shows each one's.", notes.size() - MOST_NOTES));
        }
        if (ragged) {
            remarks.add(Note.of(
                    "name-me", "The models end at different degrees, and are all cut at the lowest, %s.", degree));
        }
        List<String> others = survey.passedOver();
        if (!others.isEmpty()) {
            remarks.add(Note.of(
                    "name-me",
                    "These files hold no model, and are passed over: %s%s",
                    String.join(", ", others.subList(0, Math.min(MOST_NOTES, others.size()))),
                    others.size() > MOST_NOTES ? " and " + (others.size() - MOST_NOTES) + " more." : "."));
        }
        return remarks;
    }

    private String name() {
        return files.map(SeriesFiles::name).orElseGet(() -> base().model().name());
    }

    /** The first solution to be read. */
    private Solution base() {
        return Objects.requireNonNull(base);
    }
}
