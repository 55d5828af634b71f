package org.ration4j.io.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** The bytes of a text file, and the encoding that they are in. */
public final class Encoded {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final List<Charset> CODE_PAGES = Stream.of(
                    "windows-1252", "windows-1250", "windows-1251", "windows-1254", "GB18030")
            .filter(Charset::isSupported)
            .map(Charset::forName)
            .toList();
    private static final List<Charset> MARKED = List.of(
            UTF_8,
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);

    /** With more bytes than this that are no UTF-8, a file is in another encoding. */
    private static final int MOST_STRAYS = 100;

    /** What had to be guessed of the encoding. */
    private enum Guess {
        NONE,
        CODE_PAGE,
        STRAY_BYTES
    }

    private final byte[] bytes;
    private final int start;
    private final Charset charset;
    private final Guess guess;

    private Encoded(byte[] bytes, int start, Charset charset, Guess guess) {
        this.bytes = bytes;
        this.start = start;
        this.charset = charset;
        this.guess = guess;
    }

    /** By its byte-order mark; else as the user says; else UTF-16 or UTF-8 if it is that; else as Western Windows. */
    public static Encoded of(byte[] bytes, Optional<Charset> given, String place) {
        Encoded text = detect(bytes, given);
        text = text.guess == Guess.CODE_PAGE || (text.charset.equals(UTF_8) && !text.isText())
                ? text.repaired().orElse(text)
                : text;
        if (!text.isText()) {
            throw Fault.at(place, "this is not text in " + text.charset + "; save it as CSV in UTF-8, or as XLSX");
        }
        return text;
    }

    private static Encoded detect(byte[] bytes, Optional<Charset> given) {
        for (Charset charset : MARKED) {
            byte[] mark = "\uFEFF".getBytes(charset);
            if (bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
                return new Encoded(bytes, mark.length, charset, Guess.NONE);
            }
        }
        if (given.isPresent()) {
            return new Encoded(bytes, 0, given.get(), Guess.NONE);
        }
        int[] zeros = new int[2];
        int seen = Math.min(bytes.length, 1000);
        for (int i = 0; i < seen; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) > seen / 8) {
            return new Encoded(
                    bytes, 0, zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE, Guess.NONE);
        }
        Encoded utf8 = new Encoded(bytes, 0, UTF_8, Guess.NONE);
        return utf8.isText() ? utf8 : new Encoded(bytes, 0, WINDOWS, Guess.CODE_PAGE);
    }

    /** If it is UTF-8 but for stray bytes, as when two files were joined: with those read as Western Windows. */
    private Optional<Encoded> repaired() {
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes, start, bytes.length - start);
        CharBuffer chars = CharBuffer.allocate(8192);
        ByteArrayOutputStream out = new ByteArrayOutputStream(bytes.length + MOST_STRAYS * 2);
        int strays = 0;
        long sound = 0;
        while (in.hasRemaining() && strays <= MOST_STRAYS) {
            int from = in.position();
            boolean stray = decoder.decode(in, chars.clear(), true).isError();
            sound += chars.flip().chars().filter(c -> c >= 0x80).count();
            out.write(bytes, from, in.position() - from);
            if (stray) {
                strays++;
                out.writeBytes(new String(new byte[] {in.get()}, WINDOWS).getBytes(UTF_8));
            }
        }
        return strays <= MOST_STRAYS && (start > 0 || strays <= sound)
                ? Optional.of(new Encoded(out.toByteArray(), 0, UTF_8, Guess.STRAY_BYTES))
                : Optional.empty();
    }

    private boolean isText() {
        char[] buffer = new char[8192];
        try (Reader reader =
                guess == Guess.CODE_PAGE ? reader() : new InputStreamReader(stream(), charset.newDecoder())) {
            for (int n = reader.read(buffer); n >= 0; n = reader.read(buffer)) {
                for (int i = 0; i < n; i++) {
                    if (buffer[i] == 0) {
                        return false;
                    }
                }
            }
            return true;
        } catch (CharacterCodingException e) {
            return false;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private InputStream stream() {
        return new ByteArrayInputStream(bytes, start, bytes.length - start);
    }

    /** The text, without its byte-order mark. */
    public Reader reader() {
        return new InputStreamReader(stream(), charset);
    }

    /** If the code page had to be assumed: in the one that makes the most sense of the file's start, by this count. */
    public Encoded likeliest(ToIntFunction<String> knownWords) {
        Encoded best = this;
        int most = -1;
        for (Charset page : guess == Guess.CODE_PAGE ? CODE_PAGES : List.<Charset>of()) {
            int count = knownWords.applyAsInt(new String(bytes, 0, Math.min(bytes.length, 4000), page));
            best = count > most ? new Encoded(bytes, 0, page, Guess.CODE_PAGE) : best;
            most = Math.max(most, count);
        }
        return best;
    }

    /** What to tell the user, if anything had to be guessed. */
    public Optional<Note> note(String file) {
        return guess == Guess.NONE
                ? Optional.empty()
                : Optional.of(Note.of(
                        guess == Guess.CODE_PAGE ? NoteCode.NOT_UNICODE : NoteCode.STRAY_BYTES,
                        Place.of(file),
                        "",
                        charset));
    }
}
