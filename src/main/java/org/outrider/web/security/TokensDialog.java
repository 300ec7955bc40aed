package org.outrider.web.security;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.textfield.TextField;
import java.util.stream.Stream;
import org.outrider.report.Words;
import org.outrider.study.accounts.Tokens;
import org.outrider.web.ui.Ui;

/** Makes and revokes the user's API tokens. */
final class TokensDialog extends ListDialog {
    private final Tokens tokens;

    TokensDialog(Tokens tokens) {
        super("API tokens");
        this.tokens = tokens;
        TextField name = new TextField("What it is for");
        build(
                "A token lets a script work with your studies as you, through the REST API, until you revoke it.",
                "Make token",
                () -> {
                    showSecret("Copy this token now. It is not shown again.", tokens.create(name.getValue()));
                    name.clear();
                },
                name);
    }

    @Override
    Stream<Component> rows() {
        return tokens.list().stream()
                .map(token -> Ui.row(
                        Ui.span("row-title", token.name()),
                        "Made " + Words.ago(token.createdAt()),
                        Ui.quietButton("Revoke", change(() -> tokens.revoke(token.id())))));
    }
}
