"""All tables and figures of the thesis's chapter 10, and tests of its findings, as one report."""

load("@pstt/replication.star", "publish")
load("@pstt/thesis-climbers.star", CLIMBERS = "TRIALS", climbers = "section")
load("@pstt/thesis-crossovers.star", CROSSOVERS = "TRIALS", crossovers = "section")
load("@pstt/thesis-data.star", data = "section")
load("@pstt/thesis-findings.star", FINDINGS = "TRIALS", findings = "section")
load("@pstt/thesis-ga.star", GA = "TRIALS", ga = "section")
load("@pstt/thesis-multimeme.star", MULTIMEME = "TRIALS", multimeme = "section")
load("@pstt/thesis-mutations.star", MUTATIONS = "TRIALS", mutations = "section")
load("@pstt/thesis-vdhc.star", VDHC = "TRIALS", vdhc = "section")

def main():
    """Runs every experiment."""
    trials = MUTATIONS + CROSSOVERS + VDHC + CLIMBERS + GA + MULTIMEME + FINDINGS
    publish("thesis", trials, [data, mutations, crossovers, vdhc, climbers, ga, multimeme, findings])
