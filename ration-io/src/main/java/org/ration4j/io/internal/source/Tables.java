package org.ration4j.io.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;

/** Where the tables that a problem file names may come from. */
@FunctionalInterface
public interface Tables {
    /** Opens a table. The message of an {@link IOException} is shown to the file's author, so it tells nothing of the machine. */
    InputStream open(String path) throws IOException;

    /** None. */
    static Tables none() {
        return path -> {
            throw new IOException("tables are not allowed here; list the feeds in the file");
        };
    }

    /** Any file, with relative paths starting from a folder; with a fence, only those that really lie within it. */
    static Tables files(Path start, Optional<Path> fence) {
        return path -> {
            String refusal = fence.isPresent()
                    ? "there is no such file within the allowed folder"
                    : "there is no such file; paths start from the problem file's folder";
            try {
                Path named = start.resolve(path.replace('\\', '/'));
                Path file = named.toRealPath();
                // The path as written counts too, or "../guess/../allowed" would tell what exists outside.
                boolean inside = fence.isEmpty()
                        || (file.startsWith(fence.get().toRealPath()) && staysWithin(named, fence.get()));
                if (inside && Files.isRegularFile(file)) {
                    return Files.newInputStream(file);
                }
            } catch (IOException | InvalidPathException e) {
                throw new IOException(refusal, e);
            }
            throw new IOException(refusal);
        };
    }

    private static boolean staysWithin(Path named, Path fence) throws IOException {
        Path real = fence.toRealPath();
        Path at = named.toAbsolutePath().getRoot();
        for (Path step : named.toAbsolutePath()) {
            at = at.resolve(step).toRealPath();
            if (!at.startsWith(real)
                    && !real.startsWith(at)
                    && !fence.toAbsolutePath().startsWith(at)) {
                return false;
            }
        }
        return true;
    }

    /** Resources in or below the folder of the one that names them. */
    static Tables resources(Class<?> anchor, String problem) {
        return path -> {
            if (path.startsWith("/") || path.contains("..")) {
                throw new IOException("a resource's tables must lie in or below its folder");
            }
            return resource(anchor, problem.substring(0, problem.lastIndexOf('/') + 1) + path);
        };
    }

    /** Opens a resource. */
    static InputStream resource(Class<?> anchor, String name) throws IOException {
        InputStream in = anchor.getResourceAsStream(name);
        if (in == null) {
            throw new NoSuchFileException(name, null, "there is no such resource");
        }
        return in;
    }
}
