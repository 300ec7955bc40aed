/** What the teaching pages work with, gathered so that it can be handed on in one piece. */
@Service
public record Teaching(
        Lessons lessons,
        Rooms rooms,
        Players players,
        Sketches sketches,
        Studies studies,
        Networks networks,
        CurrentUser user,
        Tiles tiles) {
    /** The route of the sign-in page. */
    static final String SIGN_IN = "login";
}
