package org.outrider.web.learn;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.textfield.IntegerField;
import java.util.function.Supplier;
import org.outrider.classroom.Exercise;
import org.outrider.classroom.Tool;
import org.outrider.classroom.room.Room;
import org.outrider.classroom.room.Rooms;
import org.outrider.web.ui.Ui;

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
        tool.setItemLabelGenerator(item -> item == Tool.SENSOR ? "places sensors" : "sends probes");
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

    /** The button that opens it. */
    static Component opener(Supplier<Exercise> exercise, TeachingServices teaching) {

        return Ui.button("Open a room", () -> new RoomDialog(exercise.get(), teaching.rooms()).open());
    }
}
