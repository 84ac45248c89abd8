-- Release 0.1.0 put a hash of a plug-in's whole jar file into its versions. Later releases hash
-- only the jar's content. A jar whose file hash is listed here keeps that hash, so that its runs
-- are still reused. The list never changes, so every server and worker gives a jar the same version.
create table released_jar (
  file_hash text primary key
);

insert into released_jar
select distinct hash[1]
from (select version from configuration union select suite_version from run) used,
  regexp_matches(version, '\+([0-9a-f]{12})', 'g') hash;
