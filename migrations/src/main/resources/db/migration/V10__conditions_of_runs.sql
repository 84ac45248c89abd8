-- What decides how far a run's result and CPU time can be trusted. Null means "not known", as for
-- every run that was stored before.
alter table run
  add column outside_box bigint,  -- evaluations at points outside the bounds
  add column at_nan      bigint,  -- evaluations at points with a NaN coordinate
  add column noise       boolean, -- whether a logged run's evaluations included noise
  add column machine     text,    -- the processor and the JVM that cpu_seconds was taken on
  add column warm        boolean; -- whether cpu_seconds is free of the JVM's warm-up

-- The history warns of these few runs without reading the many others.
create index run_doubtful on run (suite, dimension, budget)
  where outside_box > 0 or at_nan > 0 or (origin = 'logged' and noise is not true);
