package org.outrider.study.studies;

import java.util.List;
import org.outrider.engine.Driving;
import org.outrider.engine.Probing;
import org.outrider.engine.Question;
import org.outrider.engine.Trip;
import org.outrider.network.LatLon;
import org.outrider.network.Place;
import org.outrider.risk.Preset;
import org.outrider.study.Inputs;

/** A made-up evacuation of Gothenburg's north bank. The places are real, and the plan and its numbers are not. */
public final class EvacuationExample {
    public static final String TITLE = "Evacuating Hisingen, Gothenburg";

    /** On the mainland, in Majorna, at Ullevi and in Gamlestaden. */
    private static final List<Place> SHELTERS =
            List.of(at(57.6860, 11.9290), at(57.7058, 11.9873), at(57.7330, 12.0110));

    private EvacuationExample() {}

    /** For the Gothenburg map that comes with Outrider. */
    public static Inputs inputs() {
        return Inputs.of(
                        Preset.BRIDGES.addOnTopOf(List.of()),
                        List.of(
                                new Trip("Eriksberg", at(57.7020, 11.9130), SHELTERS, 240),
                                new Trip("Biskopsgården", at(57.7200, 11.8920), SHELTERS, 300),
                                new Trip("Lindholmen", at(57.7085, 11.9380), SHELTERS, 120),
                                new Trip("Kvillebäcken", at(57.7240, 11.9460), SHELTERS, 180),
                                new Trip("Backa", at(57.7440, 11.9760), SHELTERS, 210)),
                        new Question.BestSensors(4))
                .withDriving(Driving.TURN_BACK)
                .withProbing(Probing.DEFAULT.withMaxDetour(1.0));
    }

    private static Place at(double lat, double lon) {
        return new Place.AtPoint(new LatLon(lat, lon));
    }
}
