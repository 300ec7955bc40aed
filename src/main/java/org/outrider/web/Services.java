package org.outrider.web;

import org.outrider.study.Imports;
import org.outrider.study.Networks;
import org.outrider.study.Runs;
import org.outrider.study.SensitivityChecks;
import org.outrider.study.Starters;
import org.outrider.study.Studies;
import org.outrider.web.map.Tiles;
import org.outrider.web.security.TeamControls;
import org.springframework.stereotype.Service;

/** What the pages work with, gathered so that it can be handed on in one piece. */
@Service
public record Services(
        Studies studies,
        Runs runs,
        Networks networks,
        Imports imports,
        Starters starters,
        SensitivityChecks checks,
        TeamControls team,
        Tiles tiles) {}
