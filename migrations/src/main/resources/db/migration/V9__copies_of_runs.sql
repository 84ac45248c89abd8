-- A run that came in a bundle is a copy. This is its fingerprint in the lab that made it.
alter table run add column copy_of text;

alter table run disable trigger finished_run_is_final;
update run set copy_of = details ->> 'trialbook.fingerprint'
from imported_run where run_id = run.id and details ->> 'trialbook.fingerprint' is not null;
alter table run enable trigger finished_run_is_final;

create index run_copies on run (copy_of) where copy_of is not null;

-- All that the history reads of a run that is this lab's own, in the order of its cells.
drop index run_results;
create index run_results
  on run (suite, dimension, budget, function, configuration_id, origin, suite_version, target, is_error)
  include (id, result, finished_at, created_at)
  where status = 'finished' and copy_of is null;
