package org.outrider.web;

import org.outrider.study.imports.Imports;
import org.outrider.study.networks.Networks;
import org.outrider.study.runs.Runs;
import org.outrider.study.runs.SensitivityChecks;
import org.outrider.study.studies.StarterStudies;
import org.outrider.study.studies.Studies;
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
        StarterStudies starters,
        SensitivityChecks checks,
        TeamControls team,
        Tiles tiles) {}
