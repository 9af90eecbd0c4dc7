package org.tesseral.input.models;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tesseral.input.models.formats.ModelFiles;
import org.tesseral.input.models.formats.ReadSettings;
import org.tesseral.input.series.DataSpan;
import org.tesseral.io.Checksums;
import org.tesseral.model.Coefficients;
import org.tesseral.model.GravityModel;
import org.tesseral.model.TideSystem;
import org.tesseral.model.processing.Adjustments;
import org.tesseral.text.Names;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/**
 * Models of many dates, each changed as the request says. Opening a series reads and checks all its models, and finds
 * their mean. A short series then stays in memory, and a long one is read a second time.
 */
public final class ModelSeries {
    private static final long KEPT_BYTES = 64L << 20;
    private static final int MOST_NOTES = 5;

    /** Two solutions count as the same date if their mid-epochs are closer than the shorter span divided by this. */
    private static final int SAME_DATE = 10;

    private record Dated(String label, DataSpan span) {}

    private final ModelSources sources = ModelSources.ofUser();
    private final ModelRequest request;
    private final ModelRequest.Changes changes;
    private final ModelChanges steps;
    private final Optional<SeriesFiles> files;
    private final NavigableMap<Instant, Dated> found = new TreeMap<>();
    private final List<Solution> kept = new ArrayList<>();

    /** The notes of the models. A key is a note without its model's name, so that a note which many share is kept once. */
    private final Map<Note, Note> notes = new LinkedHashMap<>();

    private final List<Instant> dates;
    private final String checksum;
    private final Instant meanDate;
    private final GravityModel sample;
    private @Nullable Solution first;

    /** The sum of the first model less each model. Summing these small differences loses none of the mean's digits. */
    private Coefficients sumOfDifferences = Coefficients.zeros(0);

    private @Nullable GravityModel subtrahend;
    private int degree = Integer.MAX_VALUE;
    private boolean degreesDiffer;
    private long bytes;

    public static ModelSeries open(ModelRequest request) {
        return new ModelSeries(request);
    }

    private ModelSeries(ModelRequest request) {
        checkOptions(request);
        this.request = request;
        changes = request.changes();
        steps = new ModelChanges(sources, request);
        files = request.series().map(SeriesFiles::new);
        SeriesFiles.Listing listing = read(this::checkAndAdd);
        checksum = listing.checksum();
        dates = List.copyOf(found.keySet());
        if (changes.subtractsMean() && dates.size() < 2) {
            throw Refusal.CONFLICT.of(
                    "{--minus} mean leaves nothing of a series of one date; give more, or a model as {--minus}");
        }
        Instant start = dates.get(0);
        meanDate = start.plus(dates.stream()
                .map(date -> Duration.between(start, date))
                .reduce(Duration.ZERO, Duration::plus)
                .dividedBy(dates.size()));
        GravityModel finished = finish(first(), true);
        List<Note> all = seriesNotes(listing.skipped());
        all.addAll(steps.concludeReplacements());
        all.addAll(finished.notes());
        sample = finished.describedAs(
                finished.name(), finished.checksum(), all.stream().distinct().toList());
    }

    /** The mid-epochs, in order. */
    public List<Instant> dates() {
        return dates;
    }

    /** A model with the name, checksum, notes, degree, tide system and geoid of the series, and the field of one date. */
    public GravityModel sample() {
        return sample;
    }

    /** Gives the index of each date with its field, in the order of the files. */
    public synchronized void forEach(BiConsumer<Integer, GravityModel> receiver) {
        Consumer<Solution> deliver = solution -> receiver.accept(
                Collections.binarySearch(dates, solution.date(ModelOptions.SERIES)), finish(solution, false));
        if (kept.size() == dates.size()) {
            kept.forEach(deliver);
        } else if (!read(deliver).checksum().equals(checksum)) {
            throw Refusal.DAMAGED.of("the files of the series changed while they were being read; run the job again");
        }
    }

    private static void checkOptions(ModelRequest request) {
        if (request.series().isPresent()
                && (request.model().isPresent() || !request.epochs().isEmpty())) {
            throw Refusal.CONFLICT.of(
                    "{--series} names the models and their dates; leave out {--model} and {--epochs}");
        }
        if (request.epoch().isPresent()) {
            throw Refusal.CONFLICT.of(
                    "{--epoch} is one date, and this job has many; leave it out, or for the date of {--minus} use"
                            + " {--minus-epoch}");
        }
        if (request.series().isEmpty() && request.model().isEmpty()) {
            throw Refusal.MISSING.of("{--epochs} are the dates of a time-variable model; name one with {--model}");
        }
    }

    /** Reads each solution and corrects it. */
    private SeriesFiles.Listing read(Consumer<Solution> action) {
        Consumer<Solution> correcting = solution -> action.accept(solution.with(steps.corrected(solution)));
        if (files.isPresent()) {
            return files.get().forEach(request, correcting);
        }
        String path = request.model().orElseThrow();
        EpochReader reader = new EpochReader(sources, path);
        String ofFile = "";
        for (Instant epoch : request.epochs()) {
            ReadSettings reading = request.reading().at(epoch);
            ModelFiles.Parsed read = reader.read(reading);
            if (!read.file().timeVariable()) {
                throw Refusal.CONFLICT.of(
                        "%s does not vary with time; leave out {--epochs}, or give models of many dates as {--series}",
                        path);
            }
            ofFile = read.checksum();
            correcting.accept(Solution.of(read, path, reading, request.stated(), Optional.empty()));
        }
        return new SeriesFiles.Listing(ofFile, List.of());
    }

    private void checkAndAdd(Solution solution) {
        GravityModel model = solution.model();
        Instant date = solution.date(ModelOptions.SERIES);
        Dated dated = new Dated(solution.label(), solution.span().orElseThrow());
        Stream.of(found.floorEntry(date), found.ceilingEntry(date))
                .filter(Objects::nonNull)
                .forEach(near -> checkApart(near.getValue(), dated));
        found.put(date, dated);
        if (first == null) {
            Coefficients.requireRoom("The series", model.degree(), 5);
            first = solution;
            sumOfDifferences = Coefficients.zeros(changes.subtractsMean() ? model.degree() : 0);
        }
        checkAlike(solution);
        degreesDiffer |= model.degree() != first().model().degree();
        degree = Math.min(degree, model.degree());
        for (Note note : model.withoutNotes(Solution.EVALUATED).notes()) {
            notes.merge(
                    note.withArgument(model.name(), ""),
                    note,
                    (earlier, again) -> note.withArgument(model.name(), name()));
        }
        if (changes.subtractsMean()) {
            GravityModel difference = Adjustments.subtract(first().model(), Adjustments.copy(model, degree));
            sumOfDifferences.add(1, difference.coefficients());
        }
        bytes += model.bytes();
        if (bytes <= KEPT_BYTES) {
            kept.add(solution);
        } else {
            kept.clear();
        }
    }

    private void checkApart(Dated one, Dated other) {
        Instant middle = one.span().middle();
        Duration shorter =
                Collections.min(List.of(one.span().length(), other.span().length()));
        if (Duration.between(middle, other.span().middle()).abs().compareTo(shorter.dividedBy(SAME_DATE)) <= 0) {
            throw files.isEmpty()
                    ? Refusal.CONFLICT.of("{--epochs} has %s twice; give each date once", middle)
                    : Refusal.CONFLICT.of(
                            "%s and %s are of one date, %s; remove one, or choose with a glob such as 'DIR/GSM*BB01*'",
                            one.label(), other.label(), middle);
        }
    }

    private void checkAlike(Solution solution) {
        GravityModel one = first().model();
        GravityModel other = solution.model();
        String both = first().label() + " and " + solution.label();
        if (!Adjustments.areOfOneBody(one, other) || one.body() != other.body()) {
            throw Refusal.CONFLICT.of("%s are models of different bodies; remove one from the series", both);
        }
        if (one.isDifference() != other.isDifference()) {
            throw Refusal.CONFLICT.of("%s are a whole and a residual field; remove one from the series", both);
        }
        if (one.hasPermanentTide() && one.tideSystem() != other.tideSystem()) {
            if (one.tideSystem() == TideSystem.UNKNOWN || other.tideSystem() == TideSystem.UNKNOWN) {
                throw Refusal.MISSING.of(
                        "only one of %s states its tide system; give that of the other with {--model-tide-system}",
                        both);
            }
            Note note = Note.of(
                    "model-processed",
                    "The models differ in their tide systems, and are all converted to %s.",
                    Names.of(one.tideSystem()));
            notes.put(note, note);
        }
    }

    /** Applies the steps that depend on the whole series, to a copy of one solution. */
    private GravityModel finish(Solution solution, boolean withGeoid) {
        Instant date = solution.date(ModelOptions.SERIES);
        GravityModel model = Adjustments.copy(solution.model().truncated(degree), degree)
                .describedAs(name(), Checksums.ofText(checksum + first().model().checksum()), List.of());
        if (model.hasPermanentTide()) {
            model = Adjustments.convert(model, first().model().tideSystem());
        }
        if (changes.minus().isPresent()) {
            GravityModel other = changes.subtractsMean() ? mean() : subtrahend(model, date);
            model = Adjustments.subtract(model, Adjustments.copy(other, other.degree()));
        }
        if (changes.subtractsMean()) {
            // The mean is in the series' own tide system, whichever that is.
            model = model.withoutNotes(Adjustments.UNKNOWN_TIDE_SYSTEM);
        }
        if (changes.minusTrend().isPresent()) {
            model = steps.detrended(model, date, meanDate);
        }
        return steps.filtered(model, withGeoid);
    }

    private GravityModel mean() {
        if (subtrahend == null) {
            subtrahend = Adjustments.copy(first().model(), degree).describedAs("its mean", "", List.of());
            subtrahend.coefficients().add(-1.0 / dates.size(), sumOfDifferences);
        }
        return subtrahend;
    }

    /** The model of {@code --minus}. One that varies with time follows the series, unless it has an epoch of its own. */
    private GravityModel subtrahend(GravityModel model, Instant date) {
        if (subtrahend != null) {
            return subtrahend;
        }
        GravityModel other = steps.subtrahend(model, request.reading().at(date)).model();
        if (other.timeDependence().varies() && changes.minusEpoch().isEmpty()) {
            return other.withoutNotes(Solution.EVALUATED)
                    .withNote(Note.of(
                            Solution.EVALUATED, "%s varies with time, and is evaluated at each date.", other.name()));
        }
        subtrahend = other;
        return other;
    }

    /** Warnings come first, so that they are not among the notes that are left out. */
    private List<Note> seriesNotes(List<String> skipped) {
        List<Note> all = new ArrayList<>(notes.values().stream()
                .sorted(Comparator.comparing(Note::level).reversed())
                .limit(MOST_NOTES)
                .toList());
        if (notes.size() > MOST_NOTES) {
            all.add(Note.of(
                    "more-model-notes",
                    "The models have %s more notes; info shows each one's.",
                    notes.size() - MOST_NOTES));
        }
        if (degreesDiffer) {
            all.add(Note.of(
                    "model-truncated",
                    "The models end at different degrees, and are all cut at the lowest, %s.",
                    degree));
        }
        if (!skipped.isEmpty()) {
            String names = String.join(", ", skipped.subList(0, Math.min(MOST_NOTES, skipped.size())));
            String more = skipped.size() > MOST_NOTES ? " and " + (skipped.size() - MOST_NOTES) + " more" : "";
            all.add(Note.of("file-skipped", "These files hold no model, and are passed over: %s%s.", names, more));
        }
        return all;
    }

    private String name() {
        return files.map(SeriesFiles::name).orElseGet(() -> first().model().name());
    }

    /** The first solution that was read. */
    private Solution first() {
        return Objects.requireNonNull(first);
    }
}
