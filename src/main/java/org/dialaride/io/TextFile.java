package org.dialaride.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dialaride.model.InvalidInputException;

/** The one place where bytes become text, in whichever encoding a spreadsheet or an editor chose. */
final class TextFile {
    private static final int MAX_BYTES = 64 << 20;

    private TextFile() {}

    /** The text, with plain line feeds and no byte-order mark. */
    static String read(Path file) {
        if (!Files.exists(file)) throw new InvalidInputException("there is no such file");
        if (Files.isDirectory(file)) throw new InvalidInputException("this is a folder, but a file is needed");
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(MAX_BYTES + 1);
        } catch (IOException e) {
            throw new InvalidInputException(
                    "the file cannot be read (%s)", e.getClass().getSimpleName());
        }
        if (bytes.length > MAX_BYTES) {
            throw new InvalidInputException("the file is above the limit of 64 MB; save a part of it");
        }
        String text = decode(bytes)
                .replace("\uFEFF", "")
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .replace("\u001A", "");
        if (text.indexOf('\0') >= 0) {
            throw new InvalidInputException(
                    "this is not a text file; save a spreadsheet as CSV, and unpack an archive");
        }
        if (text.isBlank()) throw new InvalidInputException("the file is empty");
        return text;
    }

    private static String decode(byte[] bytes) {
        if (bytes.length >= 4) {
            if (bytes[0] == 0 && bytes[1] == 0) return new String(bytes, Charset.forName("UTF-32BE"));
            if (bytes[2] == 0 && bytes[3] == 0) return new String(bytes, Charset.forName("UTF-32LE"));
            if (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE || bytes[1] == 0) {
                return new String(bytes, StandardCharsets.UTF_16LE);
            }
            if (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF || bytes[0] == 0) {
                return new String(bytes, StandardCharsets.UTF_16BE);
            }
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
