package org.outrider.rest;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.FileUtils;
import org.outrider.formats.ImportOptions;
import org.outrider.formats.ImportReport;
import org.outrider.formats.io.ImportedRules;
import org.outrider.formats.raster.DepthChoices;
import org.outrider.formats.raster.DepthOverlay;
import org.outrider.formats.raster.DepthUnit;
import org.outrider.risk.Rule;
import org.outrider.study.Inputs;
import org.outrider.study.networks.LoadedNetwork;
import org.outrider.study.networks.Networks;
import org.outrider.study.studies.Studies;
import org.outrider.study.studies.Study;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

/** A study's depth rasters. */
@RestController
@RequestMapping(ApiConfiguration.ROOT + "/studies")
@Tag(name = "Studies")
class DepthsApi {
    private final Studies studies;
    private final Networks networks;

    @Schema(name = "DepthImport")
    record DepthsJson(
            @Schema(description = "The study's new version") long version,
            List<String> kept,
            List<String> assumed,
            List<String> warnings) {}

    DepthsApi(Studies studies, Networks networks) {
        this.studies = studies;
        this.networks = networks;
    }

    @Operation(summary = "Lay GeoTIFFs of flood depths over a study, in place of any that it had")
    @PostMapping(path = "/{id}/depths", consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
    DepthsJson uploadDepths(
            @PathVariable String id,
            @Parameter(description = "One for each scenario") @RequestPart List<MultipartFile> file,
            @Parameter(description = "One for each file, such as 0.8,0.2") @RequestParam(defaultValue = "")
                    List<Double> chances,
            @Parameter(description = "In years, in place of chances") @RequestParam(defaultValue = "")
                    List<Double> returnPeriods,
            @Parameter(description = "m, cm, mm or ft") @RequestParam Optional<String> unit,
            @Parameter(description = "In metres") @RequestParam(defaultValue = "" + DepthChoices.DEFAULT_ERROR_METERS)
                    double error,
            @RequestParam(defaultValue = "true") boolean bridgesStayDry,
            @Parameter(description = "Such as EPSG:32722") @RequestParam Optional<String> crs)
            throws IOException {
        Study study = studies.get(id);
        DepthChoices choices = new DepthChoices(
                chances, returnPeriods, unit.map(DepthUnit::named).orElse(null), error, bridgesStayDry);
        LoadedNetwork network = networks.get(study.networkId());
        ImportedRules imported = read(
                        file, network, crs.map(ImportOptions.DEFAULT::withCrs).orElse(ImportOptions.DEFAULT))
                .toRules(choices);
        List<Rule> rules =
                imported.rules().stream().map(rule -> rule.withAdds(true)).toList();
        Inputs inputs = study.inputs().withGeneralRules(rules);
        network.check(inputs);
        ImportReport report = imported.report();
        return new DepthsJson(
                studies.save(study, inputs).version(), report.kept(), report.assumed(), report.warnings());
    }

    private static DepthOverlay read(List<MultipartFile> uploads, LoadedNetwork network, ImportOptions options)
            throws IOException {
        Path folder = Files.createTempDirectory("outrider-upload");
        try {
            List<ImportOptions.NamedFile> files = new ArrayList<>();
            for (MultipartFile upload : uploads) {
                Path copy = folder.resolve(String.valueOf(files.size()));
                upload.transferTo(copy);
                files.add(new ImportOptions.NamedFile(copy, NetworksApi.nameOf(upload)));
            }
            return DepthOverlay.read(files, network.network(), options);
        } finally {
            FileUtils.deleteQuietly(folder.toFile());
        }
    }
}
