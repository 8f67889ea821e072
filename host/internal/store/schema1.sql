-- What a group of runs has in common: the code, the school and the budget.
CREATE TABLE setups (
  id INTEGER PRIMARY KEY,
  fingerprint TEXT NOT NULL UNIQUE,
  version TEXT NOT NULL,
  core_digest TEXT NOT NULL,
  code_digest TEXT NOT NULL,
  code TEXT NOT NULL,
  school TEXT NOT NULL,
  school_digest TEXT NOT NULL,
  max_generations INTEGER,
  max_evaluations INTEGER,
  max_seconds REAL
);

-- One finished run.
CREATE TABLE outcomes (
  id INTEGER PRIMARY KEY,
  setup INTEGER NOT NULL REFERENCES setups,
  seed INTEGER NOT NULL,
  hard INTEGER NOT NULL,
  soft INTEGER NOT NULL,
  penalty REAL NOT NULL,
  evaluations INTEGER NOT NULL,
  generations INTEGER NOT NULL,
  seconds REAL NOT NULL,
  evaluations_to_feasible INTEGER,
  generations_to_feasible INTEGER,
  seconds_to_feasible REAL,
  finished TEXT NOT NULL,
  UNIQUE (setup, seed)
);

-- What experiments call an outcome. The same code may be entered under several names.
CREATE TABLE labels (
  outcome INTEGER NOT NULL REFERENCES outcomes,
  algorithm TEXT NOT NULL,
  run INTEGER NOT NULL,
  master_seed INTEGER NOT NULL,
  PRIMARY KEY (outcome, algorithm, run)
) WITHOUT ROWID;

CREATE TABLE timetables (
  outcome INTEGER PRIMARY KEY REFERENCES outcomes,
  timetable TEXT NOT NULL
);

CREATE TABLE violations (
  outcome INTEGER NOT NULL REFERENCES outcomes,
  position INTEGER NOT NULL,
  name TEXT NOT NULL,
  type TEXT NOT NULL,
  is_hard INTEGER NOT NULL,
  count INTEGER NOT NULL,
  PRIMARY KEY (outcome, position)
) WITHOUT ROWID;

CREATE TABLE trace (
  outcome INTEGER NOT NULL REFERENCES outcomes,
  position INTEGER NOT NULL,
  evaluations INTEGER NOT NULL,
  generation INTEGER NOT NULL,
  seconds REAL NOT NULL,
  hard INTEGER NOT NULL,
  soft INTEGER NOT NULL,
  penalty REAL NOT NULL,
  PRIMARY KEY (outcome, position)
) WITHOUT ROWID;

CREATE TABLE climbers (
  outcome INTEGER NOT NULL REFERENCES outcomes,
  position INTEGER NOT NULL,
  name TEXT NOT NULL,
  attempts INTEGER NOT NULL,
  successes INTEGER NOT NULL,
  PRIMARY KEY (outcome, position)
) WITHOUT ROWID;

CREATE TABLE samples (
  outcome INTEGER NOT NULL REFERENCES outcomes,
  position INTEGER NOT NULL,
  name TEXT NOT NULL,
  evaluations INTEGER NOT NULL,
  generation INTEGER NOT NULL,
  number REAL,
  json TEXT,
  PRIMARY KEY (outcome, position)
) WITHOUT ROWID;

-- A row for each run under each of its names.
CREATE VIEW runs AS
SELECT algorithm, school, run, seed, hard, soft, penalty, evaluations, seconds, generations, hard = 0 AS feasible,
  evaluations_to_feasible, generations_to_feasible, seconds_to_feasible, max_generations, max_evaluations, max_seconds,
  master_seed, version, core_digest, code_digest, school_digest, fingerprint, finished, outcome
FROM labels JOIN outcomes ON outcomes.id = outcome JOIN setups ON setups.id = setup;
