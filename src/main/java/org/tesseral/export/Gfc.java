package org.tesseral.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.tesseral.input.series.DataSpan;
import org.tesseral.io.Location;
import org.tesseral.io.WholeFile;
import org.tesseral.model.Coefficients;
import org.tesseral.model.GravityModel;
import org.tesseral.result.Version;
import org.tesseral.text.Messages;
import org.tesseral.text.Names;
import org.tesseral.text.Note;

/** A model in ICGEM's format, with enough digits to read back bitwise identical. */
public final class Gfc {
    private Gfc() {}

    /** Writes the file whole or not at all, and returns what the user should know about it. */
    public static List<Note> write(GravityModel model, Optional<DataSpan> span, Location file, boolean overwrite)
            throws IOException {
        Export.checkFree(file, overwrite);
        WholeFile.write(file, stream -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
            writeHeader(model, span, out);
            Coefficients coefficients = model.coefficients();
            StringBuilder row = new StringBuilder();
            for (int n = 0; n <= model.degree(); n++) {
                for (int m = 0; m <= n; m++) {
                    row.setLength(0);
                    row.append("gfc");
                    field(row, Integer.toString(n), 6);
                    field(row, Integer.toString(m), 6);
                    field(row, Double.toString(coefficients.c(n, m)), 26);
                    field(row, Double.toString(coefficients.s(n, m)), 26);
                    out.append(row).append('\n');
                }
            }
            out.flush();
        });
        List<Note> notes = new ArrayList<>(model.notes());
        if (model.geoidCorrection() != null || model.geoidLevel() != null || model.raster() != null) {
            notes.add(Note.of(
                    "export-contents",
                    "The format has no place for the geoid's level or correction, so the file holds the field alone."));
        }
        return notes;
    }

    private static void field(StringBuilder row, String text, int width) {
        row.append(" ".repeat(Math.max(1, width - text.length()))).append(text);
    }

    private static void writeHeader(GravityModel model, Optional<DataSpan> span, Writer out) throws IOException {
        out.write(
                "# Written by Tesseral " + Version.NUMBER + " from the source with SHA-256 " + model.checksum() + "\n");
        for (Note note : model.notes()) {
            out.write("# " + harmless(Messages.printable(note.toString())) + "\n");
        }
        if (span.isPresent()) {
            out.write("time_coverage_start : " + span.get().start() + "\ntime_coverage_end   : "
                    + span.get().end() + "\n");
        }
        out.write("begin_of_head ======================================\n");
        Map<String, Object> header = new LinkedHashMap<>();
        header.put("product_type", "gravity_field");
        header.put("modelname", harmless(model.name().replaceAll("[^!-~]+", "_")));
        header.put("earth_gravity_constant", model.gm());
        header.put("radius", model.radius());
        header.put("max_degree", model.degree());
        header.put("errors", "no");
        header.put("norm", "fully_normalized");
        header.put("tide_system", Names.of(model.tideSystem()).replace('-', '_'));
        for (Map.Entry<String, Object> entry : header.entrySet()) {
            out.write(String.format(Locale.ROOT, "%-24s%s\n", entry.getKey(), entry.getValue()));
        }
        out.write("\nkey     L     M                         C                         S\n");
        out.write("end_of_head ========================================\n");
    }

    /** Some readers end the header at the first line that contains "end_of_head", wherever in the line it stands. */
    private static String harmless(String text) {
        return text.replace("_of_head", "-of-head");
    }
}
