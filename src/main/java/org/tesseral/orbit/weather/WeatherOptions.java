package org.tesseral.orbit.weather;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.tesseral.options.Option;
import org.tesseral.options.Options;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Message;
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;
import org.tesseral.text.Units;

/** The options that say how active the Sun and the Earth's magnetic field are. */
public final class WeatherOptions {
    private static final double MODERATE_AP = 15;

    /** Its value is the steady activity, or empty for the mean solar cycle. */
    private static final Option<Optional<Activity>> SOLAR_ACTIVITY = Option.of(
                    "solar-activity",
                    "LEVEL",
                    "low, moderate (140), high, an F10.7 flux, or cycle for a mean eleven-year cycle.",
                    WeatherOptions::level)
            .withDefault("moderate")
            .withChoices(List.of("low", "moderate", "high", "cycle"))
            .mattersOnly(Message.of("with drag in {--forces}"), job -> job.hasDetail("forces", "drag"));

    private static final Option<WeatherRecord> SPACE_WEATHER = Option.file(
                    "space-weather",
                    "The activity by date: CSSI text, CelesTrak's CSV, GFZ's Kp_ap_Ap_SN_F107, or an MSAFE forecast.",
                    WeatherFiles::read)
            .mattersOnly(Message.of("with drag in {--forces}"), job -> job.hasDetail("forces", "drag"));
    private static final Option<Double> AP = Option.of(
                    "ap",
                    "AP",
                    "A constant geomagnetic index. Default: that of the level, the cycle or the file.",
                    text -> Activity.checkedAp(Units.number(text)))
            .mattersOnly(Message.of("with drag in {--forces}"), job -> job.hasDetail("forces", "drag"));

    public static final List<Option<?>> ALL = List.of(SOLAR_ACTIVITY, SPACE_WEATHER, AP);

    private WeatherOptions() {}

    /** The weather, if it changes with the date. */
    public static Optional<SpaceWeather> byDate(Options options) {
        boolean cycle = options.get(SOLAR_ACTIVITY).isEmpty();
        if (isSteadyBesideFile(options)) {
            if (options.named("input").filter(input -> !options.has(input)).isPresent()) {
                throw Refusal.CONFLICT.of("{--solar-activity} holds the flux steady, and {--space-weather} gives it by"
                        + " date; leave one of them out");
            }
            return Optional.empty();
        }
        return options.has(SPACE_WEATHER) || cycle
                ? Optional.of(new SpaceWeather(
                        options.find(SPACE_WEATHER).orElse(null),
                        options.find(AP).orElse(null)))
                : Optional.empty();
    }

    /** Whether a steady level drives the air, so that the file serves only to fit the areas of element sets. */
    public static boolean isSteadyBesideFile(Options options) {
        return options.has(SPACE_WEATHER)
                && options.has(SOLAR_ACTIVITY)
                && options.get(SOLAR_ACTIVITY).isPresent();
    }

    /** Whether a scenario leaves the activity of the real dates to be guessed from the mean cycle. */
    public static boolean isScenarioWithoutFile(Options options) {
        return isScenario(options) && !options.has(SPACE_WEATHER);
    }

    /** The steady activity; a moderate one if the weather is {@link #byDate}. */
    public static Activity steady(Options options) {
        Activity level = options.get(SOLAR_ACTIVITY).or(() -> level("moderate")).orElseThrow();
        return options.find(AP).map(level::withAp).orElse(level);
    }

    /** Whether the options ask what would happen under some chosen activity, rather than under that of the dates. */
    public static boolean isScenario(Options options) {
        return options.has(AP)
                || (options.has(SOLAR_ACTIVITY) && options.get(SOLAR_ACTIVITY).isPresent());
    }

    /** The same options with the activity of the dates in place of any scenario: the file's, or else the mean cycle's. */
    public static Options withoutScenario(Options options) {
        return isScenario(options) ? options.without(AP).with(SOLAR_ACTIVITY, "cycle") : options;
    }

    private static Optional<Activity> level(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "cycle" -> Optional.empty();
            case "low" -> Optional.of(Activity.steady(65, 0));
            case "moderate", "medium" -> Optional.of(Activity.steady(140, MODERATE_AP));
            case "high" -> Optional.of(Activity.steady(250, 45));
            default -> Optional.of(Activity.steady(flux(text), MODERATE_AP));
        };
    }

    private static double flux(String text) {
        double flux;
        try {
            flux = Units.number(text);
        } catch (BadInputException e) {
            throw Refusal.BAD_VALUE.of(
                    e,
                    "{--solar-activity} is low, moderate, high, cycle, or an F10.7 flux such as 150, not %s",
                    Messages.quote(text));
        }
        if (flux < 50 || flux > 400) {
            throw Refusal.BAD_VALUE.of(
                    "a solar flux of %s is outside the atmosphere's range; give low, moderate, high, or an F10.7"
                            + " from 50 to 400",
                    flux);
        }
        return flux;
    }
}
