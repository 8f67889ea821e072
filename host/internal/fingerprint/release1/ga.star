"""The thesis's pure genetic algorithm (Table 10.7)."""

load("@pstt/memetic.star", "memetic")

algorithm = memetic(population = 100, improve = None)
