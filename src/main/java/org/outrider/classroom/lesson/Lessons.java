package org.outrider.classroom.lesson;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.outrider.formats.examples.Examples;
import org.outrider.study.networks.Networks;
import org.springframework.stereotype.Service;

/** The lessons, in the order in which they are taught. */
@Service
public class Lessons {
    private final List<Lesson> all;
    private final Cache<Map.Entry<Lesson, SliderPositions>, Lesson.Answer> answers =
            Caffeine.newBuilder().maximumSize(200).build();

    Lessons(Networks networks) {
        all = List.of(
                new OneBridge(),
                new WhichRoad(),
                new TwoSensors(),
                new OneProbe(),
                new TwoProbes(),
                new RiverCrossings(() -> networks.getExample(Examples.GOTHENBURG)));
    }

    public List<Lesson> all() {
        return all;
    }

    public Optional<Lesson> find(String id) {
        return all.stream().filter(lesson -> lesson.id().equals(id)).findFirst();
    }

    /** Remembered, since a whole class asks for the same few. */
    public Lesson.Answer answer(Lesson lesson, SliderPositions dials) {
        return answers.get(Map.entry(lesson, dials), key -> lesson.answer(dials));
    }
}
