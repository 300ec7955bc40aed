/** Turns drawings into ordinary studies. */
@Service
public class Sketches {
    private static final ImportReport REPORT = new ImportReport(
            "Drawing",
            List.of("The junctions and roads as they were drawn. Each uncertain road is a rule."),
            List.of(),
            List.of(),
            List.of());

    private final Networks networks;
    private final Studies studies;
    private final TransactionTemplate transaction;

    Sketches(Networks networks, Studies studies, TransactionTemplate transaction) {
        this.networks = networks;
        this.studies = studies;
        this.transaction = transaction;
    }

    /** Refuses a sketch whose trip cannot be driven. */
    public Study save(String name, Sketch sketch) {
        Problem problem = sketch.problem();
        Engine.usualRoutes(problem);
        Inputs inputs = Inputs.of(sketch.rules(), problem.trips(), new Question.BestSensors(1));
        return Objects.requireNonNull(transaction.execute(status -> {
            String networkId = networks.add(name.strip(), new ImportedNetwork(Risks.none(problem.network()), REPORT));
            return studies.create(name, networkId, inputs);
        }));
    }
}
