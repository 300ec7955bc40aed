/** Draw your own: an editor of small networks. The draft lasts as long as the session, and saving makes a study of it. */
@Route("learn/draw")
@PageTitle("Draw your own · Outrider")
public final class DrawView extends Div implements BeforeEnterObserver {
    private final Teaching teaching;

    public DrawView(Teaching teaching) {
        this.teaching = teaching;
        setSizeFull();
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        if (teaching.user().find().isEmpty()) {
            event.forwardToUrl(Teaching.SIGN_IN);
            return;
        }
        VaadinSession session = VaadinSession.getCurrent();
        if (session.getAttribute(Draft.class) == null) {
            session.setAttribute(Draft.class, new Draft());
        }
        removeAll();
        add(new DrawPage(session.getAttribute(Draft.class), teaching));
    }
}
