# Tunes the task of irace.star with irace, and prints the winner and the runs done as a row of CSV.
# Usage: Rscript irace.R PROGRAM SCRIPT SEED RUNS
arguments <- commandArgs(trailingOnly = TRUE)
seed <- arguments[3]

parameters <- irace::readParameters(text = '
population "" i,log (4, 100)
tournament "" i     (1, 8)
crossover  "" c     (COURSESECTION_UX, GRADE_UX, none)
rate       "" r,log (0.0005, 0.2)
improve    "" c     (vdhc, none)
failures   "" i,log (1, 50) | improve == "vdhc"
', digits = 6)

runs_done <- 0

# One process does all the runs of a step. The seed that irace draws for a block gives the run's number.
run_step <- function(experiments, ...) {
  runs_done <<- runs_done + length(experiments)
  rows <- lapply(experiments, function(e) {
    data.frame(school = e$instance, number = e$seed %% 10000L + 1L, e$configuration)
  })
  write.csv(do.call(rbind, rows), "step.csv", row.names = FALSE, na = "0")
  costs <- system2(arguments[1], c("run", arguments[2], "--step", "step.csv", "--seed", seed), stdout = TRUE)
  stopifnot(length(costs) == length(experiments))
  lapply(as.numeric(costs), function(cost) list(cost = cost, time = NA))
}

scenario <- irace::defaultScenario(list(
  instances = paste0("training-", 1:8),
  maxExperiments = as.integer(arguments[4]),
  seed = as.integer(seed),
  digits = 6,
  logFile = "",
  targetRunnerParallel = run_step
))
invisible(capture.output(elites <- irace::irace(scenario, parameters)))
winner <- irace::removeConfigurationsMetaData(elites[1, ])
write.csv(data.frame(winner, runs = runs_done), row.names = FALSE, na = "0")
