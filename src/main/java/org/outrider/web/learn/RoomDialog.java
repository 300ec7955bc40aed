/** Asks what the students are given, and opens a room. */
final class RoomDialog extends Dialog {
    private RoomDialog(Exercise exercise, Rooms rooms) {
        super("Open a room");
        setWidth("28rem");
        IntegerField count = new IntegerField("How many");
        count.setValue(exercise.count());
        count.setMin(1);
        count.setStepButtonsVisible(true);
        RadioButtonGroup<Tool> tool = new RadioButtonGroup<>("Each student");
        tool.setItems(Tool.values());
        tool.setItemLabelGenerator(item -> item == Tool.SENSOR ? "places sensors" : "sends scouts");
        tool.setItemEnabledProvider(item -> item == Tool.SENSOR || exercise.city() == null);
        tool.setValue(exercise.tool());
        Div problem = new Div();
        add(Ui.div(
                "form",
                Ui.text(
                        "",
                        "Students join from their phones, with a nickname and no account, and hand in one plan each. The"
                                + " room is deleted after " + Room.LIFETIME.toHours() + " hours."),
                tool,
                count,
                problem));
        Runnable open = () -> {
            Room room = rooms.open(
                    exercise.with(tool.getValue(), count.getOptionalValue().orElse(0)));
            close();
            UI.getCurrent().navigate(RoomView.class, RoomView.at(room));
        };
        getFooter()
                .add(
                        Ui.button("Cancel", this::close, ButtonVariant.LUMO_TERTIARY),
                        Ui.button("Open the room", () -> Ui.attempt(problem, open), ButtonVariant.LUMO_PRIMARY));
    }

    /** The button that opens it, which for a visitor who has not signed in is a link to do so. */
    static Component opener(Supplier<Exercise> exercise, Teaching teaching) {
        if (teaching.user().find().isEmpty()) {
            Anchor signIn = new Anchor(Teaching.SIGN_IN, "Sign in to open a room");
            signIn.setRouterIgnore(true);
            return signIn;
        }
        return Ui.button("Open a room", () -> new RoomDialog(exercise.get(), teaching.rooms()).open());
    }
}
