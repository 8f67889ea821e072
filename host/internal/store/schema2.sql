-- Schema 2 only adds to schema 1. What it adds is NULL for the runs that were stored before.

-- job is the fingerprint without the build, and parameters is a JSON object.
ALTER TABLE setups ADD COLUMN job TEXT;
ALTER TABLE setups ADD COLUMN parameters TEXT;
ALTER TABLE setups ADD COLUMN max_effort INTEGER;
ALTER TABLE setups ADD COLUMN observed INTEGER;

ALTER TABLE outcomes ADD COLUMN effort INTEGER;
ALTER TABLE outcomes ADD COLUMN effort_to_feasible INTEGER;
ALTER TABLE outcomes ADD COLUMN cpu_seconds REAL;
ALTER TABLE outcomes ADD COLUMN threads INTEGER;
ALTER TABLE outcomes ADD COLUMN processor TEXT;

ALTER TABLE trace ADD COLUMN effort INTEGER;

ALTER TABLE samples ADD COLUMN effort INTEGER;
ALTER TABLE samples ADD COLUMN seconds REAL;

-- A checksum covers its row. That of a timetable also covers the run's violations, trace, climbers and samples.
ALTER TABLE setups ADD COLUMN checksum INTEGER;
ALTER TABLE outcomes ADD COLUMN checksum INTEGER;
ALTER TABLE labels ADD COLUMN checksum INTEGER;
ALTER TABLE timetables ADD COLUMN checksum INTEGER;

-- A change that is made with SQL is no damage, so it takes the checksum away.
CREATE TRIGGER setups_updated AFTER UPDATE ON setups WHEN new.checksum = old.checksum
  BEGIN UPDATE setups SET checksum = NULL WHERE id = new.id; END;
CREATE TRIGGER outcomes_updated AFTER UPDATE ON outcomes WHEN new.checksum = old.checksum
  BEGIN UPDATE outcomes SET checksum = NULL WHERE id = new.id; END;
CREATE TRIGGER labels_updated AFTER UPDATE ON labels WHEN new.checksum = old.checksum
  BEGIN UPDATE labels SET checksum = NULL WHERE (outcome, algorithm, run) = (new.outcome, new.algorithm, new.run); END;
CREATE TRIGGER timetables_updated AFTER UPDATE ON timetables WHEN new.checksum = old.checksum
  BEGIN UPDATE timetables SET checksum = NULL WHERE outcome = new.outcome; END;
CREATE TRIGGER violations_updated AFTER UPDATE ON violations
  BEGIN UPDATE timetables SET checksum = NULL WHERE outcome = old.outcome; END;
CREATE TRIGGER violations_deleted AFTER DELETE ON violations
  BEGIN UPDATE timetables SET checksum = NULL WHERE outcome = old.outcome; END;
CREATE TRIGGER trace_updated AFTER UPDATE ON trace
  BEGIN UPDATE timetables SET checksum = NULL WHERE outcome = old.outcome; END;
CREATE TRIGGER trace_deleted AFTER DELETE ON trace
  BEGIN UPDATE timetables SET checksum = NULL WHERE outcome = old.outcome; END;
CREATE TRIGGER climbers_updated AFTER UPDATE ON climbers
  BEGIN UPDATE timetables SET checksum = NULL WHERE outcome = old.outcome; END;
CREATE TRIGGER climbers_deleted AFTER DELETE ON climbers
  BEGIN UPDATE timetables SET checksum = NULL WHERE outcome = old.outcome; END;
CREATE TRIGGER samples_updated AFTER UPDATE ON samples
  BEGIN UPDATE timetables SET checksum = NULL WHERE outcome = old.outcome; END;
CREATE TRIGGER samples_deleted AFTER DELETE ON samples
  BEGIN UPDATE timetables SET checksum = NULL WHERE outcome = old.outcome; END;

DROP VIEW runs;
CREATE VIEW runs AS
SELECT algorithm, school, run, seed, hard, soft, penalty, evaluations, seconds, generations, hard = 0 AS feasible,
  evaluations_to_feasible, generations_to_feasible, seconds_to_feasible, max_generations, max_evaluations, max_seconds,
  master_seed, version, core_digest, code_digest, school_digest, fingerprint, finished, outcome,
  cpu_seconds, threads, processor, job, parameters, effort, effort_to_feasible, max_effort,
  observed IS 1 AS observed
FROM labels JOIN outcomes ON outcomes.id = outcome JOIN setups ON setups.id = setup;

CREATE VIEW parameters AS
SELECT fingerprint, parameter.key AS name, parameter.value AS value
FROM setups, json_each(setups.parameters) AS parameter;
