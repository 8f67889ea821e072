"""The thesis's memetic algorithm with random climbers in place of VDHC (Table 10.6)."""

load("@pstt/memetic.star", "memetic")

def any_climber(step):
    """Chooses a constraint type's climber, whether the type is violated or not."""
    run = step.run
    return run.random.choice(run.school.types)

def stay(step):
    """Keeps to the whole school."""
    return step.level

algorithm = memetic(population = 50, improve = climb.vdhc(choose = any_climber, on_failure = stay))
