"""The thesis's memetic algorithm, with VDHC (Table 10.4)."""

load("@pstt/memetic.star", "memetic")

algorithm = memetic(
    population = 50,
    selection = select.tournament(size = 4),
    crossover = "COURSESECTION_UX",
    mutation = "COURSESECTION_MT",
    improve = climb.vdhc(max_failures = 10),
    replacement = replace.generational(elites = 2),
)
