package org.outrider.web.security;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.select.Select;
import java.util.List;
import java.util.stream.Stream;
import org.outrider.network.InputException;
import org.outrider.study.accounts.Account;
import org.outrider.study.sharing.Permission;
import org.outrider.study.sharing.Shares;
import org.outrider.study.studies.Study;
import org.outrider.web.ui.Ui;

/** Where a study's owner lets others read or edit it. */
final class ShareDialog extends ListDialog {
    private final Shares shares;
    private final String studyId;

    ShareDialog(Study study, Shares shares, List<Account> others) {
        super("Share “" + study.name() + "”");
        this.shares = shares;
        studyId = study.id();
        ComboBox<Account> who = new ComboBox<>("With", others);
        who.setItemLabelGenerator(Account::name);
        Select<Permission> how = new Select<>();
        how.setLabel("Permission");
        how.setItems(Permission.READ, Permission.EDIT);
        how.setItemLabelGenerator(ShareDialog::words);
        how.setValue(Permission.READ);
        build(
                "A reader can see, export and copy the study, its network and its runs. An editor can also change it,"
                        + " and start and delete runs. They find it under All studies.",
                "Share",
                () -> {
                    Account chosen =
                            who.getOptionalValue().orElseThrow(() -> new InputException("Choose whom to share with."));
                    shares.share(studyId, chosen, how.getValue());
                    who.clear();
                },
                who,
                how);
    }

    @Override
    Stream<Component> rows() {
        return shares.list(studyId).stream()
                .map(share -> Ui.row(
                        Ui.span("row-title", share.account().name()),
                        words(share.permission()),
                        Ui.quietButton("Stop sharing", change(() -> shares.unshare(studyId, share.account())))));
    }

    private static String words(Permission permission) {
        return permission == Permission.READ ? "Read-only" : "Can edit";
    }
}
