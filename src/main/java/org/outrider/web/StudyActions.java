package org.outrider.web;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.outrider.study.sharing.Permission;
import org.outrider.study.studies.Studies;
import org.outrider.study.studies.Study;
import org.outrider.web.ui.Dialogs;
import org.outrider.web.ui.Ui;

/** The buttons that rename, copy, delete and share a study, wherever it is shown. */
final class StudyActions extends Div {
    StudyActions(Services services, Supplier<Study> study, Consumer<String> rename, Runnable afterDelete) {
        addClassName("row-actions");
        Studies studies = services.studies();
        add(
                Ui.iconButton(
                        VaadinIcon.PENCIL,
                        "Rename study",
                        () -> Dialogs.rename("study", study.get().name(), rename)),
                Ui.iconButton(
                        VaadinIcon.COPY_O,
                        "Copy study",
                        () -> StudyView.open(
                                studies.copy(study.get(), study.get().inputs()))),
                Ui.iconButton(
                        VaadinIcon.TRASH,
                        "Delete study",
                        () -> Dialogs.confirmDelete(study.get().name(), "Its runs are deleted with it.", () -> {
                            studies.delete(study.get().id());
                            afterDelete.run();
                        })));
        getComponentAt(0).setVisible(services.team().allows(study.get(), Permission.EDIT));
        getComponentAt(2).setVisible(services.team().allows(study.get(), Permission.OWN));
        services.team().findSharing(study).ifPresent(this::add);
    }
}
