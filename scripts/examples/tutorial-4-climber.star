"""Tutorial, step 4: write a climber, and a rule for it to work on."""

load("@pstt/memetic.star", "memetic")

def best_move(work, level):
    """Makes the best move or swap of one gene that is to blame for a long stretch of lessons."""
    blamed = work.blamed("I_ROW", level)
    if blamed:
        gene = work.run.random.choice(blamed)
        move = work.best(work.moves(gene) + work.swaps(gene))
        if move:
            work.apply(move)

def over_three_in_a_row(busy):
    """Counts the busy hours of a day that follow three others."""
    return len([hour for hour in range(3, len(busy)) if all(busy[hour - 3:hour + 1])])

school = load_school("t1").with_rule("I_ROW", over_three_in_a_row, "instructor")
mine = memetic(improve = climb.vdhc(climbers = {"I_ROW": best_move}))

def main():
    """Compares it with the climber that every rule gets."""
    results = experiment({"built in": memetic(), "best move": mine}, [school], 8, budget(evaluations = 50000)).run()
    print(results.summary())
    print(results.climbers())
