"""The thesis's memetic algorithm without crossover (Table 10.5)."""

load("@pstt/memetic.star", "memetic")

algorithm = memetic(population = 50, crossover = None, improve = climb.vdhc())
