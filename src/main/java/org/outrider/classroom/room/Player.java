package org.outrider.classroom.room;

import java.text.Normalizer;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.Plan;
import org.outrider.network.InputException;

/** A student in a room, whose plan is null until it is handed in. */
public record Player(String nickname, @Nullable Plan plan) {
    public static final int MAX_NICKNAME_LENGTH = 20;

    /** Tidies a nickname. Control and direction marks go, or one name could garble the line that it stands in. */
    static String checked(String typed) {
        String nickname = Normalizer.normalize(typed, Normalizer.Form.NFC)
                .replaceAll("[\\s\\p{Z}]+", " ")
                .replaceAll("[\\p{Cc}\\p{Cs}\\p{Cf}&&[^\\u200D]]", "")
                .strip();
        if (key(nickname).isBlank() || nickname.codePointCount(0, nickname.length()) > MAX_NICKNAME_LENGTH) {
            throw new InputException("A nickname needs from 1 to " + MAX_NICKNAME_LENGTH + " characters.");
        }
        return nickname;
    }

    static String key(String nickname) {
        return Normalizer.normalize(nickname, Normalizer.Form.NFKC)
                .replaceAll("\\p{Cf}", "")
                .toLowerCase(Locale.ROOT);
    }
}
