package org.ration4j.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Reads a problem from a temporary folder of files. */
final class Folder {
    private Folder() {}

    static ProblemFile read(String problem, Map<String, String> files) {
        try {
            Path folder = Files.createTempDirectory("ration");
            try {
                for (Map.Entry<String, String> file : files.entrySet()) {
                    Files.writeString(folder.resolve(file.getKey()), file.getValue());
                }
                return ProblemFile.reader().read(folder.resolve(problem));
            } catch (InputException e) {
                throw new AssertionError("Refused: " + e.getMessage() + "\n" + files, e);
            } finally {
                for (String name : files.keySet()) {
                    Files.deleteIfExists(folder.resolve(name));
                }
                Files.delete(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
