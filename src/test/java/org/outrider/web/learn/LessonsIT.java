package org.outrider.web.learn;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.microsoft.playwright.Locator;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.outrider.classroom.lesson.Lesson;
import org.outrider.classroom.lesson.Lessons;
import org.outrider.classroom.lesson.SliderPositions;
import org.outrider.engine.Question;
import org.outrider.formats.examples.Examples;
import org.outrider.study.studies.StarterStudies;
import org.outrider.study.studies.Studies;
import org.outrider.study.studies.Study;

class LessonsIT extends LearnTest {
    private Locator verdict() {
        return page.locator(".verdict");
    }

    @Test
    void aClassPredictsThenSeesTheAnswerFollowTheSliders() {
        page.navigate(app.url("/learn"));
        page.getByText("One uncertain bridge").waitFor();
        screenshot("learn");
        page.getByText("One uncertain bridge").click();
        awaitDiagram();
        assertEquals("/learn/one-bridge", path());
        assertFalse(page.content().contains("3.6 minutes"));
        pick("Over 5");
        screenshot("lesson-question");
        press("Reveal the answer");
        assertThat(verdict()).hasText("It saves 3.6 minutes a trip: 12.4 on average in place of 16.");
        assertThat(page.locator(".option.right")).hasText("Over 2, up to 5");

        field("Delay when it is closed").fill("40");
        field("Chance that the bridge is closed").fill("20");
        assertThat(verdict()).containsText("It saves 6.4 minutes");
        assertThat(page.locator(".option.right")).hasText("Over 5");
        assertThat(label("Bridge")).containsText("20% closed: 50 min");
        assertThat(page.locator(".sum").first()).hasText("Expected trip: 0.8 × 10 + 0.2 × 18 = 11.6 minutes");

        press("Beat the optimiser");
        assertThat(page.locator(".picker")).containsText("20% closed: 50 min");
    }

    @Test
    void everyLessonShowsItsTreeAndGraphOnAProjectorAndOnAPhone() {
        Lessons lessons = app.bean(Lessons.class);
        for (Lesson lesson : lessons.all()) {
            page.setViewportSize(1366, 768);
            open("/learn/" + lesson.id());
            press("Reveal the answer");
            assertThat(verdict())
                    .hasText(lessons.answer(lesson, SliderPositions.START).headline());
            assertThat(page.locator(".leaf.taken").first()).isVisible();
            page.locator("e-chart[painted]").first().waitFor();
            awaitDiagram();
            screenshot("lesson-" + lesson.id());
            page.setViewportSize(390, 1500);
            page.waitForFunction("() => document.querySelector('e-chart svg').clientWidth > 300"
                    + " && document.querySelector('e-chart svg').clientWidth < 390");
            screenshot("lesson-" + lesson.id() + "-phone");
            assertNothingSticksOutSideways();
        }
    }

    @Test
    void aStudentPlacesSensorsOnTheMapAndPlaysDaysAgainstTheBestPlan() {
        open("/learn/two-sensors/play");
        assertThat(button("Play 5 days")).isDisabled();
        tap(label("Ferry"));
        tap(label("West bridge"));
        assertThat(page.locator(".road-label.watched")).hasCount(2);
        screenshot("play-choosing");
        press("Play 5 days");
        assertThat(verdict()).hasText("The optimiser wins, by 2.82 minutes a trip.");
        assertThat(page.locator(".tile .figure")).hasText(new String[] {"20", "18.5", "15.68"});
        assertThat(page.locator(".day")).hasCount(5);
        press("Play 100 more days");
        assertThat(page.locator(".tile.own")).containsText("over 105 days");
        page.locator("e-chart[painted]").waitFor();
        screenshot("play-score");

        press("Try another plan");
        pick("West bridge");
        pick("East bridge");
        press("Play 5 days");
        assertThat(verdict()).hasText("You matched the optimiser.");
    }

    @Test
    void aStudentTracesAProbeThroughAStudy() {
        Study study = app.bean(StarterStudies.class).create(Examples.NETWORK_1);
        app.bean(Studies.class).save(study, study.inputs().withQuestion(new Question.BestProbes(1)));
        page.navigate(app.url("/studies/" + study.id()));
        press("Play in class");
        awaitDiagram();
        while (!page.locator(".picked").textContent().startsWith("Your plan")) {
            page.locator(".option").last().click();
            awaitServer();
        }
        press("Undo");
        assertThat(button("Play 5 days")).isDisabled();
        screenshot("play-tracing");
        while (page.locator(".option").count() > 0) {
            page.locator(".option").first().click();
            awaitServer();
        }
        press("Play 5 days");
        assertThat(page.locator(".scorecard")).containsText("probes included");
        assertThat(page.locator(".scorecard")).containsText("Cost per vehicle");
        assertThat(page.locator(".stage")).not().containsText(Pattern.compile("\\bmin(utes?)?\\b"));
    }

    @Test
    void aStudyTooLargeForAClassSaysWhy() {
        Study study = app.bean(StarterStudies.class).create(Examples.GOTHENBURG);
        page.navigate(app.url("/learn/studies/" + study.id()));
        assertThat(page.locator(".note.error")).containsText("at most 60 uncertain roads");
    }
}
