"""The thesis's multimeme algorithm with twelve memes a member (Tables 10.9 and 10.11)."""

load("@pstt/multimeme.star", "multimeme")

algorithm = multimeme(population = 50, memes_per_member = 12, inheritance = "sim")
