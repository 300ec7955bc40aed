package org.outrider.formats.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** What a file is, going by its first bytes. */
public enum Content {
    FOLDER,
    ZIP,
    PBF,
    SHAPEFILE,
    XML,
    JSON,
    TNTP,
    TEXT,
    BINARY;

    private static final Pattern TNTP_TAG =
            Pattern.compile("(?im)^\\s*<(NUMBER OF (ZONES|NODES|LINKS)|END OF METADATA|FIRST THRU NODE)>");

    /** An object, or a list of them, after any comments. */
    private static final Pattern JSON_START =
            Pattern.compile("(?s)(?>//[^\\n]*+\\s*+|/\\*.*?\\*/\\s*+){0,99}(\\[\\s*+)?\\{");

    public boolean isArchive() {
        return this == FOLDER || this == ZIP;
    }

    public static Content of(Source source) throws IOException {
        if (source.folder().isPresent()) {
            return FOLDER;
        }
        byte[] head = source.head();
        String bytes = new String(head, StandardCharsets.ISO_8859_1);
        if (bytes.startsWith("PK\3\4") || bytes.startsWith("PK\5\6")) {
            return ZIP;
        }
        if (bytes.startsWith("\n\tOSMHeader", 4)) {
            return PBF;
        }
        if (bytes.startsWith("\0\0\47\12")) {
            return SHAPEFILE;
        }
        if (bytes.startsWith("\320\317\21\340")) {
            throw source.error("This is an old or password-protected Office file. Save it as .xlsx or CSV.");
        }
        String text = Text.peek(head).stripLeading();
        if (text.isEmpty() && head.length < 1000) {
            throw source.error("The file is empty.");
        }
        // A text file may have a stray control character, but packed data has one in every few dozen bytes.
        if (text.chars().filter(letter -> letter < '\t').count() > Math.max(2, text.length() / 100)) {
            return BINARY;
        }
        if (TNTP_TAG.matcher(text).find()) {
            return TNTP;
        }
        if (text.startsWith("<")) {
            return XML;
        }
        return JSON_START.matcher(text).lookingAt() ? JSON : TEXT;
    }
}
