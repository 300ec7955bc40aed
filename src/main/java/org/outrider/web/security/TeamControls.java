package org.outrider.web.security;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.contextmenu.ContextMenu;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.PasswordField;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.outrider.study.accounts.Account;
import org.outrider.study.accounts.Accounts;
import org.outrider.study.accounts.CurrentUser;
import org.outrider.study.accounts.Passwords;
import org.outrider.study.accounts.Tokens;
import org.outrider.study.sharing.Permission;
import org.outrider.study.sharing.Permissions;
import org.outrider.study.sharing.Shares;
import org.outrider.study.studies.Study;
import org.outrider.web.ui.Ui;
import org.springframework.stereotype.Service;

/** What team mode adds to the pages. In local mode there is none of it. */
@Service
public class TeamControls {
    private final CurrentUser user;
    private final Accounts accounts;
    private final Passwords passwords;
    private final Tokens tokens;
    private final Shares shares;
    private final Permissions permissions;

    TeamControls(
            CurrentUser user,
            Accounts accounts,
            Passwords passwords,
            Tokens tokens,
            Shares shares,
            Permissions permissions) {
        this.user = user;
        this.accounts = accounts;
        this.passwords = passwords;
        this.tokens = tokens;
        this.shares = shares;
        this.permissions = permissions;
    }

    public boolean allows(Study study, Permission needed) {
        return permissions.allows(study.id(), needed);
    }

    public Optional<Component> findAccountMenu() {
        return user.find().filter(account -> user.isTeamMode()).map(this::menu);
    }

    /** For a study's owner, the button that shares it. For anyone else, whose it is and what they may do. */
    public Optional<Component> findSharing(Supplier<Study> study) {
        String id = study.get().id();
        return permissions
                .find(id)
                .filter(held -> user.isTeamMode())
                .map(held -> held == Permission.OWN
                        ? Ui.iconButton(
                                VaadinIcon.USERS,
                                "Share study",
                                () -> new ShareDialog(study.get(), shares, others()).open())
                        : Ui.span(
                                "badge",
                                (held == Permission.READ ? "Read-only, from " : "Shared by ")
                                        + shares.getOwnerName(id)));
    }

    private List<Account> others() {
        return accounts.listActive().stream()
                .filter(account -> !account.id().equals(user.get().id()))
                .toList();
    }

    private Component menu(Account account) {
        Button button = new Button(account.name(), VaadinIcon.USER.create());
        button.addThemeVariants(ButtonVariant.LUMO_TERTIARY, ButtonVariant.LUMO_SMALL);
        button.addClassName("account");
        ContextMenu menu = new ContextMenu(button);
        menu.setOpenOnClick(true);
        if (account.administrator()) {
            menu.addItem("Accounts…", click -> new AccountsDialog(accounts, account).open());
        }
        menu.addItem("API tokens…", click -> new TokensDialog(tokens).open());
        menu.addItem("Change password…", click -> changePassword());
        menu.addItem(
                "Sign out",
                click -> UI.getCurrent()
                        .getPage()
                        .executeJs(
                                "fetch('logout', {method: 'POST', redirect: 'manual'}).then(() => location.assign($0))",
                                SignInView.ROUTE));
        return button;
    }

    private void changePassword() {
        Dialog dialog = new Dialog("Change password");
        PasswordField current = PasswordForm.field("Current password", Autocomplete.CURRENT_PASSWORD);
        dialog.setWidth("24rem");
        dialog.add(Ui.div("form", current, new PasswordForm(next -> passwords.change(current.getValue(), next))));
        dialog.getFooter().add(Ui.button("Cancel", dialog::close, ButtonVariant.LUMO_TERTIARY));
        dialog.open();
    }
}
