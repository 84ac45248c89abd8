-- A version of a lab's own algorithm, as configuration.algorithm and configuration.version name it.
-- These tables are a record to be read. Workers run programs from the plug-ins folder alone.
create table program (
  name       text  not null,
  version    text  not null,
  manifest   jsonb not null, -- how it is started, its parameters, and its libraries' versions
  same_bits  boolean,        -- whether a run that was computed twice gave the same bits; null until then
  created_at timestamptz not null default now(),
  primary key (name, version)
);

create table program_file (
  name    text  not null,
  version text  not null,
  path    text  not null,
  content bytea not null,
  primary key (name, version, path),
  foreign key (name, version) references program on delete cascade
);

-- What a program's run printed, and the versions of its interpreter and libraries.
create table program_run (
  run_id   bigint primary key references run on delete cascade,
  output   text   not null,
  software jsonb  not null
);
