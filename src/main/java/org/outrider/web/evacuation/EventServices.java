package org.outrider.web.evacuation;

import org.outrider.study.FieldReports;
import org.outrider.study.Networks;
import org.outrider.study.Operations;
import org.outrider.study.Permissions;
import org.outrider.study.Rehearsals;
import org.outrider.web.map.Tiles;
import org.springframework.stereotype.Service;

/** What the Operate and Rehearse screens work with. */
@Service
public record EventServices(
        Networks networks,
        Permissions permissions,
        FieldReports reports,
        Operations operations,
        Rehearsals rehearsals,
        Tiles tiles) {}
