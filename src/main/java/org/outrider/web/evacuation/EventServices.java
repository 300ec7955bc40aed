package org.outrider.web.evacuation;

import org.outrider.study.fieldreports.FieldReports;
import org.outrider.study.live.Operations;
import org.outrider.study.live.Rehearsals;
import org.outrider.study.networks.Networks;
import org.outrider.study.sharing.Permissions;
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
