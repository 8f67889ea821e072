"""Which of the thesis's sixteen mutations suits a genetic algorithm? A race finds out."""

load("@pstt/memetic.star", "memetic")

schools = flag.strings("school", ["t1", "t4"], "a school with the thesis's levels (repeatable)")
runs = flag.int("runs", 30, "the most runs of a mutation on a school")
evaluations = flag.int("evaluations", 5000, "the budget of a run")

study = experiment(
    algorithms = grid(memetic(improve = None), mutation = mutate.names),
    schools = schools,
    runs = runs,
    budget = budget(evaluations = evaluations),
)

def main():
    """Races the mutations, and prints the standings and the costs of the survivors."""
    race = study.race()
    print(race.table())
    print(race.results.where(algorithm = race.survivors).summary())
