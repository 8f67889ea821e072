"""The thesis's pure genetic algorithm, as one would write it with DEAP.

usage: deap_ga.py SCHOOL.json SECONDS SEED
This is the baseline for `--algorithm ga`. Its evaluator is score.py, which is plain Python and not tuned.
"""

import json
import random
import sys
import time
from collections.abc import Iterable

from deap import base, creator, tools
from score import CourseSection, School, score

POPULATION = 100
ELITES = 2
TOURNAMENT = 4

Allele = tuple[int, ...]
Domain = list[list[int]]

creator.create("Penalty", base.Fitness, weights=(-1.0,))
creator.create("Individual", list, fitness=creator.Penalty)


def domain_of(school: School, gene: CourseSection) -> Domain:
    """Return the allowed starts of each meeting of a course section."""
    hours = school["hours"]
    section = next(each for each in school["sections"] if each["name"] == gene["section"])
    instructor = next(each for each in school["instructors"] if each["name"] == gene["instructor"])
    free = {slot for slot in range(school["days"] * hours) if slot % hours not in school.get("breaks", [])}
    for grade in school.get("grades", []):
        if (grade["branch"], grade["name"]) == (section.get("branch"), section.get("grade")):
            free &= set(grade["slots"])
    free -= set(section.get("excluded", [])) | set(instructor.get("excluded", []))

    def starts(length: int) -> list[int]:
        return [t for t in sorted(free) if t % hours + length <= hours and set(range(t, t + length)) <= free]

    presets = gene.get("preset") or [None] * len(gene["meetings"])
    return [starts(length) if preset is None else [preset] for length, preset in zip(gene["meetings"], presets)]


def draw_allele(domain: Domain, hours: int) -> Allele:
    """Return random starts on different days. If a meeting is left without a day, begin again."""
    while True:
        starts: list[int] = []
        days: set[int] = set()
        for allowed in domain:
            left = [slot for slot in allowed if slot // hours not in days]
            if not left:
                break
            starts.append(random.choice(left))
            days.add(starts[-1] // hours)
        else:
            return tuple(starts)


def evolve(school: School, seconds: float) -> dict[str, float]:
    """Return the best penalty after so many seconds, and the rate of evaluations."""
    genes, hours = school["course_sections"], school["hours"]
    domains = [domain_of(school, gene) for gene in genes]

    def evaluated(alleles: Iterable[Allele]) -> list[Allele]:
        individual = creator.Individual(alleles)
        starts = {gene["name"]: allele for gene, allele in zip(genes, individual)}
        individual.fitness.values = (score(school, starts)["penalty"],)
        return individual

    def mutated(alleles: list[Allele]) -> Iterable[Allele]:
        for domain, allele in zip(domains, alleles):
            yield draw_allele(domain, hours) if random.random() < 1 / len(genes) else allele

    began = time.perf_counter()
    population = [evaluated(draw_allele(domain, hours) for domain in domains) for _ in range(POPULATION)]
    evaluations = POPULATION
    while time.perf_counter() - began < seconds:
        children = tools.selBest(population, ELITES)
        while len(children) < len(population):
            a, b = tools.selTournament(population, 2, TOURNAMENT)
            for child in tools.cxUniform(list(a), list(b), 0.5):
                children.append(evaluated(mutated(child)))
                evaluations += 1
        population = children
    return {
        "penalty": tools.selBest(population, 1)[0].fitness.values[0],
        "evaluations_per_second": round(evaluations / (time.perf_counter() - began)),
    }


def main() -> None:
    if len(sys.argv) != 4:
        sys.exit(__doc__)
    with open(sys.argv[1], encoding="utf-8") as file:
        school = json.load(file)
    random.seed(int(sys.argv[3]))
    print(json.dumps(evolve(school, float(sys.argv[2]))))


if __name__ == "__main__":
    main()
