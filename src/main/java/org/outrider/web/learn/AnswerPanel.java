package org.outrider.web.learn;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.outrider.classroom.lesson.DecisionTree;
import org.outrider.classroom.lesson.Lesson;
import org.outrider.engine.Plan;
import org.outrider.report.LessonFigures;
import org.outrider.web.ui.Ui;

/** A lesson's answer in words, and then one of its decision trees at a time. */
final class AnswerPanel extends Div {
    /** A tree with few lines, of few characters, has room for larger letters. */
    private static final int FEW_LEAVES = 8;

    private static final int SHORT_LINE = 46;

    private final Consumer<Plan> showPlan;
    private final Paragraph headline = Ui.text("verdict", "");
    private final Paragraph reason = Ui.text("reason", "");
    private final Div tabs = Ui.div("tree-tabs");
    private final Div working = Ui.div("working");

    /** Until a tab is picked, the tree follows the answer. */
    private OptionalInt picked = OptionalInt.empty();

    AnswerPanel(Consumer<Plan> showPlan) {
        this.showPlan = showPlan;
        addClassName("lesson-answer");
        headline.getElement().setAttribute("role", "status");
        add(headline, reason, tabs, working);
    }

    void show(Lesson.Answer answer) {
        headline.setText(answer.headline());
        reason.setText(answer.reason());
        int shown = picked.orElse(answer.firstTree());
        tabs.removeAll();
        for (int at = 0; at < answer.trees().size(); at++) {
            int index = at;
            DecisionTree tree = answer.trees().get(at);
            NativeButton tab = Toggles.create(
                    "tree-tab",
                    () -> {
                        picked = OptionalInt.of(index);
                        show(answer);
                    },
                    new Span(tree.title()),
                    Ui.span("figure", LessonFigures.number(tree.value()) + " min"));
            Toggles.set(tab, at == shown);
            tabs.add(tab);
        }
        DecisionTree tree = answer.trees().get(shown);
        working.removeAll();
        working.add(Ui.div(isSmall(tree) ? "tree roomy" : "tree", branch(tree.root())));
        tree.sums().forEach(sum -> working.add(Ui.text("sum", sum)));
        working.add(Ui.div(
                "tree-key",
                Ui.span("fork chance", ""),
                new Span("chance decides"),
                Ui.span("fork choice", ""),
                new Span("you decide. Times are in minutes, rounded to two decimals.")));
        showPlan.accept(tree.plan());
    }

    private static boolean isSmall(DecisionTree tree) {
        List<DecisionTree.Branch> leaves = leaves(tree.root()).toList();
        return leaves.size() <= FEW_LEAVES
                && leaves.stream()
                        .allMatch(leaf -> leaf.label().length() + leaf.working().length() <= SHORT_LINE);
    }

    private static Stream<DecisionTree.Branch> leaves(DecisionTree.Branch branch) {
        return branch.branches().isEmpty()
                ? Stream.of(branch)
                : branch.branches().stream().flatMap(AnswerPanel::leaves);
    }

    private static Div branch(DecisionTree.Branch branch) {
        if (branch.fork() == DecisionTree.Fork.NONE) {
            return Ui.div(
                    branch.taken() ? "branch leaf taken" : "branch leaf",
                    Ui.span("branch-label", branch.label()),
                    Ui.div(
                            "leaf-total",
                            Ui.span("branch-sum", branch.working().isEmpty() ? "" : branch.working() + " ="),
                            Ui.span("figure", LessonFigures.number(branch.minutes()))));
        }
        Div row = Ui.div("branch");
        if (!branch.label().isEmpty()) {
            row.add(Ui.div("report", Ui.span("branch-label", branch.label()), Ui.span("branch-sum", branch.working())));
        }
        row.add(
                Ui.span(branch.fork() == DecisionTree.Fork.CHANCE ? "fork chance" : "fork choice", ""),
                Ui.div(
                        "branches",
                        branch.branches().stream().map(AnswerPanel::branch).toArray(Component[]::new)));
        return row;
    }
}
