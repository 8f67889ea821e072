"""The tuner's races. Only the library should load them, since they may change.

A block is a school's name and a run number. The races of one tuning share a track, which holds the arguments of `tune`,
the `blocks` so far, the `costs` by candidate's name and block, and the results of the `batches`.
"""

# A race adds at most so many blocks, since every later candidate that survives has to run them all.
_MOST_NEW_BLOCKS = 5

# It ends sooner if so many new blocks in a row have dropped nobody.
_PATIENCE = 2

def runs_done(track):
    """Returns the number of runs so far."""
    return sum([len(batch) for batch in track.batches])

def _block(track, index):
    """Returns a block of the endless sequence in which every school has its turn before any has another."""
    number, turn = index // len(track.schools) + 1, index % len(track.schools)
    return (track.schools[turn].name, number)

def _missing(track, candidates, blocks):
    """Lists the runs that some candidates lack, as `experiment.run` takes them."""
    return [(c.name,) + block for block in blocks for c in candidates if block not in track.costs[c.name]]

def _run(track, candidates, runs, title):
    """Does some runs as one batch, and notes their costs."""
    algorithms = {c.name: configure(track.algorithm, **c.settings) for c in candidates}
    last = max([number for _, _, number in runs])
    results = experiment(algorithms, track.schools, last, track.budget, title).run(only = runs)
    track.batches.append(results)
    for record in results:
        track.costs[record.algorithm][(record.school, record.run)] = (record.hard, record.soft)

def _places(costs):
    """Turns pairs of hard and soft cost into single numbers of the same order."""
    place_of = {cost: place for place, cost in enumerate(sorted(costs))}
    return [place_of[cost] for cost in costs]

def _judge(track, candidates, blocks, safe):
    """Returns the candidates that are not beaten or whose names are `safe`, the best mean rank first."""
    if len(candidates) == 1:
        return candidates
    test = stats.friedman([_places([track.costs[c.name][block] for c in candidates]) for block in blocks])
    order = sorted(range(len(candidates)), key = lambda i: test["ranks"][i])
    if test["p"] < track.alpha:
        against_best = test["conover"][order[0]]
        order = [i for i in order if against_best[i] >= track.alpha or candidates[i].name in safe]
    return [candidates[i] for i in order]

def race(track, elites, newcomers, runs, title):
    """Races candidates, and returns the survivors, best first.

    The elites have run all earlier blocks, and cannot be dropped before their rivals have too. A race without newcomers
    is the final, which goes on until one candidate is left or the runs are spent.

    Args:
        track: what the races share.
        elites: the best of the last race.
        newcomers: the candidates that have not run yet.
        runs: the most runs. They must let all candidates reach the first test, and one block past the earlier ones.
        title: what the progress bar calls the race.

    Returns:
        A list of candidates, which have all run every block of the track.
    """
    for candidate in newcomers:
        track.costs[candidate.name] = {}
    limit = runs_done(track) + runs
    earlier = len(track.blocks)
    shortest = max(earlier + 1, track.min_blocks)
    longest = max(earlier, track.min_blocks) + (_MOST_NEW_BLOCKS if newcomers else runs // len(elites))

    # A new block comes first, so that the elites are not judged only on the blocks that chose them.
    fresh = [_block(track, index) for index in range(earlier, longest)]
    blocks = fresh[:1] + track.random.sample(track.blocks) + fresh[1:]
    alive = elites + newcomers
    done = 0
    last_drop = shortest
    for _ in blocks:
        # Rounds grow with the race, so that even a long one has few batches.
        end = max(track.min_blocks if newcomers else shortest, done + max(1, done // 3))
        end = _end_of_round(track, alive, blocks, done, end, limit - runs_done(track))
        if end == done:
            break
        missing = _missing(track, alive, blocks[done:end])
        if missing:
            _run(track, alive, missing, "%s, %d left" % (title, len(alive)))
        done = end
        kept = _judge(track, alive, blocks[:done], [e.name for e in elites if done < shortest])
        if len(kept) < len(alive):
            last_drop = max(last_drop, done)
        alive = kept
        is_settled = len(alive) <= track.elites or done - last_drop >= _PATIENCE if newcomers else len(alive) == 1
        if done >= shortest and is_settled:
            break
    track.blocks.extend(fresh[:max(0, done - earlier)])
    return alive

def _end_of_round(track, alive, blocks, done, least, runs):
    """Returns the number of blocks after a round that reaches `least` and is large enough, as far as `runs` allow."""
    size = 0
    for end in range(done, len(blocks)):
        more = len(_missing(track, alive, [blocks[end]]))
        if size + more > runs or (end >= least and size >= track.round_size):
            return end
        size += more
    return len(blocks)
