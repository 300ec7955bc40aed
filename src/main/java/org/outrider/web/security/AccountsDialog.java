package org.outrider.web.security;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import java.util.stream.Stream;
import org.outrider.study.accounts.Account;
import org.outrider.study.accounts.Accounts;
import org.outrider.study.accounts.Passwords;
import org.outrider.web.ui.Ui;

/** Where an administrator adds, invites and disables accounts. */
final class AccountsDialog extends ListDialog {
    private final Accounts accounts;
    private final Account self;

    AccountsDialog(Accounts accounts, Account self) {
        super("Accounts");
        this.accounts = accounts;
        this.self = self;
        TextField name = new TextField("User name");
        build(
                "Each new account gets a link, with which its user chooses a password.",
                "Add account",
                () -> {
                    invite(accounts.create(name.getValue(), false));
                    name.clear();
                },
                name);
    }

    @Override
    Stream<Component> rows() {
        return accounts.list().stream().map(this::row);
    }

    private Component row(Accounts.Entry entry) {
        Account account = entry.account();
        Div actions = new Div();
        if (!account.id().equals(self.id())) {
            if (!entry.disabled()) {
                actions.add(
                        Ui.link("New password link", change(() -> invite(account))),
                        Ui.link(
                                account.administrator() ? "Make ordinary user" : "Make administrator",
                                change(() -> accounts.setAdministrator(account, !account.administrator()))));
            }
            actions.add(Ui.link(
                    entry.disabled() ? "Enable" : "Disable",
                    change(() -> accounts.setDisabled(account, !entry.disabled()))));
        }
        actions.addClassName("links");
        String state = entry.disabled() ? " · disabled" : entry.hasPassword() ? "" : " · no password yet";
        return Ui.row(
                Ui.span("row-title", account.name()),
                (account.administrator() ? "Administrator" : "User") + state,
                actions);
    }

    /** Only the browser knows the address by which people reach the server. */
    private void invite(Account account) {
        String path = WelcomeView.ROUTE + "/" + accounts.invite(account);
        String explanation = "Send this link to " + account.name() + ". It works once, within "
                + Passwords.INVITATION_DAYS + " days.";
        getElement()
                .executeJs("return new URL($0, document.baseURI).href", path)
                .then(String.class, link -> showSecret(explanation, link));
    }
}
