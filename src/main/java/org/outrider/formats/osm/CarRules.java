package org.outrider.formats.osm;

import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.ReaderWay;
import com.graphhopper.routing.ev.BooleanEncodedValue;
import com.graphhopper.routing.ev.DecimalEncodedValue;
import com.graphhopper.routing.ev.EnumEncodedValue;
import com.graphhopper.routing.ev.FerrySpeed;
import com.graphhopper.routing.ev.RoadEnvironment;
import com.graphhopper.routing.ev.Roundabout;
import com.graphhopper.routing.ev.VehicleAccess;
import com.graphhopper.routing.ev.VehicleSpeed;
import com.graphhopper.routing.util.EncodingManager;
import com.graphhopper.routing.util.FerrySpeedCalculator;
import com.graphhopper.routing.util.OSMParsers;
import com.graphhopper.routing.util.TransportationMode;
import com.graphhopper.routing.util.parsers.CarAccessParser;
import com.graphhopper.routing.util.parsers.CarAverageSpeedParser;
import com.graphhopper.routing.util.parsers.OSMRoadAccessParser;
import com.graphhopper.routing.util.parsers.OSMRoadEnvironmentParser;
import com.graphhopper.routing.util.parsers.OSMRoundaboutParser;
import com.graphhopper.util.PMap;
import java.util.List;
import java.util.Map;

/** GraphHopper's reading of OSM tags for a car. Access is read twice: the difference is the private roads. */
final class CarRules {
    final BooleanEncodedValue access = VehicleAccess.create("permitted_car");
    final BooleanEncodedValue publicAccess = VehicleAccess.create("car");
    final DecimalEncodedValue kmh = VehicleSpeed.create("car", 7, 2, true);
    final EnumEncodedValue<RoadEnvironment> environment = RoadEnvironment.create();
    final EncodingManager encoding;
    final OSMParsers parsers;

    private final CarAccessParser accessParser;
    private final CarAccessParser publicAccessParser;

    CarRules() {
        BooleanEncodedValue roundabout = Roundabout.create();
        DecimalEncodedValue ferryKmh = FerrySpeed.create();
        encoding = EncodingManager.start()
                .add(access)
                .add(publicAccess)
                .add(kmh)
                .add(environment)
                .add(roundabout)
                .add(ferryKmh)
                .build();
        List<String> keys = OSMRoadAccessParser.toOSMRestrictions(TransportationMode.CAR);
        accessParser = new CarAccessParser(access, roundabout, new PMap().putObject("block_private", false), keys);
        publicAccessParser = new CarAccessParser(publicAccess, roundabout, new PMap(), keys);
        parsers = new OSMParsers()
                .addWayTagParser(new OSMRoundaboutParser(roundabout))
                .addWayTagParser(new OSMRoadEnvironmentParser(environment))
                .addWayTagParser(new FerrySpeedCalculator(ferryKmh))
                .addWayTagParser(accessParser)
                .addWayTagParser(publicAccessParser)
                .addWayTagParser(new CarAverageSpeedParser(kmh, ferryKmh));
    }

    boolean isDrivable(Map<String, Object> tags) {
        ReaderWay way = new ReaderWay(0);
        way.setTags(tags);
        return !accessParser.getAccess(way).canSkip();
    }

    /** Whether a node is a ford or stops some cars. An open gate is neither, and is no reason to cut a road. */
    boolean isObstacle(Map<String, Object> tags) {
        return tags.containsKey("ford")
                || (tags.containsKey("barrier") && publicAccessParser.isBarrier(new ReaderNode(0, 0, 0, tags)));
    }
}
