"""Tutorial, step 5: write an acceptance rule and a move, and compare them with annealing.

Give --school a real school, as an XHSTT file from https://www.utwente.nl/en/eemcs/dmmp/hstt/.
"""

load("@pstt/anneal.star", "MIX", "edge_of_feasibility", "temperatures")
load("@pstt/start.star", "constructed")

school = flag.string("school", "t3", "an XHSTT or JSON file, or a bundled school")
runs = flag.int("runs", 5, "runs of each algorithm")
effort = flag.int("effort", 200000000, "the budget of a run; 1e9 takes a second or two")

def join_up(work, meeting):
    """Sends a meeting to just before or after another of its teacher's, by a Kempe chain.

    Args:
        work: the workspace to change.
        meeting: a meeting that was drawn at random.

    Returns:
        Whether it made a move.
    """
    if not meeting.instructors:
        return False
    random = work.run.random
    other = random.choice(work.meetings(random.choice(meeting.instructors)) or [meeting])
    if other.start == None:
        return False
    start = random.choice([other.start - meeting.length, other.start + other.length])
    return start in work.starts(meeting) and work.propose(neighbours.kempe(), meeting, start) < math.inf

def algorithm(run, mix = MIX):
    """Keeps each move that raises the energy by at most a threshold, which sinks to 0.

    Args:
        run: the run.
        mix: the neighbourhoods.
    """
    hot, _ = temperatures(run.school.scale)
    walk = run.walk(constructed(run), mix)
    weigh_hard = edge_of_feasibility(walk, hot)
    for progress in run.stretch():
        weigh_hard(progress, hot, not walk.best.hard)
        walk.go(1000, threshold = 2 * hot * (1 - progress))

def main():
    """Compares the rule and the move with annealing, at equal effort."""
    mix = MIX + [neighbours.custom(join_up, weight = 0.1)]
    algorithms = {
        "annealing": "annealing",
        "my move": configure(load_algorithm("annealing"), mix = mix),
        "my rule": algorithm,
        "both": configure(algorithm, mix = mix),
    }
    results = experiment(algorithms, [school], runs, budget(effort = effort)).run()
    print(results.summary())
    print(results.compare(baseline = "annealing"))
