package org.tesseral.options.cases;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The cases of one topic. Every class of this package that implements it is found and walked. */
public interface OptionCases {
    /** Input files may be written to the directory. */
    List<OptionCase> cases(Path directory) throws IOException;
}
