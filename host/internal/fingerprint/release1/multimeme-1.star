"""The thesis's multimeme algorithm with one meme a member (Tables 10.8 and 10.10)."""

load("@pstt/multimeme.star", "multimeme")

algorithm = multimeme(population = 50, memes_per_member = 1, inheritance = "sim")
